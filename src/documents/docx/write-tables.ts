import {
  BorderStyle,
  type ITableOptions,
  Paragraph,
  Table,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableRow,
  WidthType,
} from 'docx';
import { layOutTable } from '../table-grid.js';
import type { Block, TableCell as Cell, Mark, SignatureBox } from '../tree.js';
import { COLOURS, FONTS, HAIRLINE } from './look.js';
import { paragraph, pictureRun, textRuns } from './write-text.js';

export type WriteCell = (blocks: Block[], width: number, isHeader: boolean) => (Paragraph | Table)[];

const CELL_MARGIN = 110;
const SIGNATURE_GAP = 640;
const SIGNATURE_PIXELS = { width: 270, height: 64 };

export function gridTable(
  source: Cell[][],
  width: number,
  isRightToLeft: boolean,
  writeCell: WriteCell,
): Table {
  const { widths, rows, repeatsHeader } = layOutTable(source);
  const columns = widths.map((share) => Math.round(share * width));

  const tableRows = rows.map((cells, index) => {
    const children = cells.map(({ blocks, header, column, colspan, rowspan }) => {
      const size = sum(columns.slice(column, column + colspan));
      return new TableCell({
        width: { size, type: WidthType.DXA },
        columnSpan: colspan,
        rowSpan: rowspan,
        shading: header ? { fill: COLOURS.wash } : undefined,
        children: writeCell(blocks, size - 2 * CELL_MARGIN, header),
      });
    });
    return new TableRow({ children, tableHeader: (index === 0 && repeatsHeader) || undefined });
  });

  return table(columns, {
    rows: tableRows,
    visuallyRightToLeft: isRightToLeft,
    margins: { left: CELL_MARGIN, right: CELL_MARGIN },
    borders: {
      top: HAIRLINE,
      bottom: HAIRLINE,
      left: HAIRLINE,
      right: HAIRLINE,
      insideHorizontal: HAIRLINE,
      insideVertical: HAIRLINE,
    },
  });
}

export function factsTable(facts: { label: string; value: string }[], width: number): Table {
  const rows = facts.map(({ label, value }) => {
    const labelParagraph = new Paragraph({
      style: 'Detail',
      children: textRuns(label, { color: COLOURS.muted }),
    });
    const paragraphs = [labelParagraph, paragraph([{ text: value }], { style: 'Detail' })];
    return new TableRow({
      cantSplit: true,
      children: paragraphs.map((child) => new TableCell({ children: [child] })),
    });
  });

  const borders = { ...TableBorders.NONE, bottom: HAIRLINE, insideHorizontal: HAIRLINE };
  return table([Math.round(width * 0.24), Math.round(width * 0.76)], { rows, borders });
}

/** Two to a row. The marks have a row of their own, so that both lines stand level whatever is on them. */
export function signaturesTable(signatures: SignatureBox[], width: number): Table {
  const rows: TableRow[] = [];
  const across = (cells: TableCell[]): TableCell[] => [cells[0] ?? blank(), blank(), cells[1] ?? blank()];

  for (let first = 0; first < signatures.length; first += 2) {
    const pair = signatures.slice(first, first + 2);
    rows.push(
      new TableRow({
        cantSplit: true,
        height: { value: 1150, rule: 'atLeast' },
        children: across(pair.map(markCell)),
      }),
      new TableRow({ cantSplit: true, children: across(pair.map(captionsCell)) }),
    );
  }

  const column = Math.round((width - SIGNATURE_GAP) / 2);
  return table([column, SIGNATURE_GAP, column], { rows, borders: TableBorders.NONE });
}

function markCell({ mark }: SignatureBox): TableCell {
  return new TableCell({
    verticalAlign: 'bottom',
    borders: { bottom: { style: BorderStyle.SINGLE, size: 6, color: COLOURS.ink } },
    children: [
      new Paragraph({ keepNext: true, spacing: { after: 40 }, children: mark ? markRuns(mark) : [] }),
    ],
  });
}

function markRuns(mark: Mark) {
  if ('picture' in mark)
    return [pictureRun(mark.picture, 'Signature', SIGNATURE_PIXELS.width, SIGNATURE_PIXELS.height)];
  return textRuns(mark.typed, { font: FONTS.hand, italics: true, size: 32, color: COLOURS.accent });
}

function captionsCell({ captions }: SignatureBox): TableCell {
  return new TableCell({
    children: captions.map((text, index) => paragraph([{ text, bold: index === 0 }], { style: 'Detail' })),
  });
}

function blank(): TableCell {
  return new TableCell({ children: [new Paragraph({ keepNext: true })] });
}

function table(columnWidths: number[], options: ITableOptions): Table {
  return new Table({
    ...options,
    columnWidths,
    layout: TableLayoutType.FIXED,
    width: { size: sum(columnWidths), type: WidthType.DXA },
  });
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
