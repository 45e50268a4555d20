import { countColumns, placeCells } from '../table-grid.js';
import type { Block, TableCell } from '../tree.js';
import type { ReadBlocks, Reading } from './context.js';
import { attribute, type HtmlElement, isElement, tooComplex, wholeNumber } from './parse-html.js';
import { declarationsOf } from './styles.js';

const MOST_COLUMNS = 30;
const MOST_CELLS = 12_000;

export function readTable(table: HtmlElement, reading: Reading, read: ReadBlocks): Block[] {
  const shown = (parent: HtmlElement, ...tags: string[]): HtmlElement[] =>
    parent.childNodes
      .filter(isElement)
      .filter((child) => tags.includes(child.tagName) && attribute(child, 'hidden') === undefined)
      .filter((child) => declarationsOf(child, reading.sheet).get('display') !== 'none');

  const sections = ['thead', 'tbody', 'tfoot'].flatMap((tag) => shown(table, tag));
  const cellElements = sections
    .flatMap((section) => shown(section, 'tr'))
    .map((row) => shown(row, 'td', 'th'));
  const widestRow = cellElements.reduce((most, cells) => Math.max(most, cells.length), 0);
  if (widestRow > MOST_COLUMNS) throw tooWide(reading);

  const caption = read(shown(table, 'caption'));
  const rows = cellElements.map((cells) => cells.map((cell) => readCell(cell, widestRow, read)));
  if (widestRow === 0) return caption;

  // Mail programs and Google Docs wrap whole documents in a table of one cell.
  if (rows.length === 1 && widestRow === 1) return [...caption, ...(rows[0]?.[0]?.blocks ?? [])];

  checkSize(rows, reading);
  return [...caption, { type: 'table', rows }];
}

function readCell(cell: HtmlElement, widestRow: number, read: ReadBlocks): TableCell {
  const section = cell.parentNode && 'parentNode' in cell.parentNode ? cell.parentNode.parentNode : undefined;
  const wantedColumns = wholeNumber(cell, 'colspan') ?? 1;
  // People write colspan="100" to mean "the whole row".
  const colspan = wantedColumns > MOST_COLUMNS ? widestRow : wantedColumns;
  const rowspan = wholeNumber(cell, 'rowspan') ?? 1;

  return {
    blocks: read([cell]),
    ...(cell.tagName === 'th' || section?.nodeName === 'thead' ? { header: true } : {}),
    ...(colspan > 1 ? { colspan } : {}),
    ...(rowspan > 1 ? { rowspan } : {}),
  };
}

function checkSize(rows: TableCell[][], reading: Reading): void {
  // Spans can push every row further right than the last, so the width is checked as the table grows.
  for (let count = 32; count < 2 * rows.length + 32; count *= 2) {
    if (countColumns(placeCells(rows.slice(0, count))) > MOST_COLUMNS) throw tooWide(reading);
  }

  reading.tableCells += rows.length * countColumns(placeCells(rows));
  if (reading.tableCells > MOST_CELLS) {
    throw tooComplex(reading.field, `has more than ${MOST_CELLS} table cells. Upload it as a PDF`);
  }
}

function tooWide({ field }: Reading): Error {
  return tooComplex(field, `has a table of more than ${MOST_COLUMNS} columns. Upload it as a PDF`);
}
