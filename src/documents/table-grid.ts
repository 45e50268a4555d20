import { plainText } from './plain-text.js';
import type { TableCell } from './tree.js';

export interface PlacedCell extends Required<TableCell> {
  column: number;
  row: number;
}

export interface TableGrid {
  /** Each column's share of the table's width. The shares add up to 1. */
  widths: number[];
  /** The cells that start in each row. Together they cover the grid exactly once. */
  rows: PlacedCell[][];
  /** Whether the first row is a header that can be repeated on every page. */
  repeatsHeader: boolean;
}

/** About how many characters of table text fit across a page. */
const CHARACTERS_ACROSS = 88;
const PADDING_CHARACTERS = 3;
const LONGEST_UNBROKEN_WORD = 24;
const LONGEST_REPEATED_HEADER = 400;

/** Browsers forgive ragged rows and spans that overlap or overrun. Typst and Word need a true grid. */
export function layOutTable(source: TableCell[][]): TableGrid {
  const rows = fillGaps(placeCells(source));
  const [first = []] = rows;

  const repeatsHeader =
    rows.length > 1 &&
    first.every((cell) => cell.rowspan === 1 && (cell.header || cell.blocks.length === 0)) &&
    first.some((cell) => cell.header) &&
    first.every((cell) => cell.blocks.length <= 2 && cell.blocks.every(({ type }) => type === 'paragraph')) &&
    plainText(first.flatMap((cell) => cell.blocks)).length <= LONGEST_REPEATED_HEADER;

  return { widths: columnWidths(rows), rows, repeatsHeader };
}

export function placeCells(source: TableCell[][]): PlacedCell[][] {
  const firstFreeRow: number[] = [];

  return source.map((cells, row) => {
    const isTaken = (column: number): boolean => (firstFreeRow[column] ?? 0) > row;
    let column = 0;

    return cells.map((cell) => {
      while (isTaken(column)) column += 1;

      let colspan = 1;
      while (colspan < (cell.colspan ?? 1) && !isTaken(column + colspan)) colspan += 1;

      const rowspan = Math.min(cell.rowspan ?? 1, source.length - row);
      for (let offset = 0; offset < colspan; offset += 1) firstFreeRow[column + offset] = row + rowspan;

      return { blocks: cell.blocks, header: cell.header ?? false, column, row, colspan, rowspan };
    });
  });
}

export function countColumns(rows: PlacedCell[][]): number {
  return rows.flat().reduce((most, { column, colspan }) => Math.max(most, column + colspan), 1);
}

function fillGaps(rows: PlacedCell[][]): PlacedCell[][] {
  const firstFreeRow = new Array<number>(countColumns(rows)).fill(0);

  return rows.map((cells, row) => {
    for (const { column, colspan, rowspan } of cells)
      firstFreeRow.fill(row + rowspan, column, column + colspan);

    const blanks = firstFreeRow.flatMap((free, column) =>
      free > row ? [] : [{ blocks: [], header: false, column, row, colspan: 1, rowspan: 1 }],
    );
    return [...cells, ...blanks].sort((left, right) => left.column - right.column);
  });
}

/** As in a browser: every column gets room for its longest word, and the rest goes where the text is. */
function columnWidths(rows: PlacedCell[][]): number[] {
  const columns = Array.from({ length: countColumns(rows) }, () => ({ word: 1, line: 1 }));

  for (const { blocks, column, colspan } of rows.flat()) {
    const text = plainText(blocks);
    const holdsPicture = blocks.some(({ type }) => type === 'image');
    const word = holdsPicture
      ? LONGEST_UNBROKEN_WORD
      : Math.min(longest(text.split(/\s/)), LONGEST_UNBROKEN_WORD);
    const line = Math.min(Math.max(word, longest(text.split('\n'))), CHARACTERS_ACROSS);

    for (const needs of columns.slice(column, column + colspan)) {
      needs.word = Math.max(needs.word, word / colspan);
      needs.line = Math.max(needs.line, line / colspan);
    }
  }

  const spare = Math.max(0, CHARACTERS_ACROSS - sum(columns.map(({ word }) => word + PADDING_CHARACTERS)));
  const wanted = sum(columns.map(({ word, line }) => line - word));
  const granted = wanted > spare ? spare / wanted : 1;

  const widths = columns.map(({ word, line }) => word + PADDING_CHARACTERS + (line - word) * granted);
  return widths.map((width) => width / sum(widths));
}

function longest(texts: string[]): number {
  return texts.reduce((most, text) => Math.max(most, text.length), 0);
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
