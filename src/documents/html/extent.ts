import { plainText, textOfRuns } from '../plain-text.js';
import type { Block, Inline, TableCell } from '../tree.js';
import { tooComplex } from './parse-html.js';

/**
 * Typst needs memory for every piece that it places, however little text is in it: 100,000 paragraphs of one
 * letter took more than a gigabyte. What cannot be sealed must be refused before anybody signs it.
 */
const MOST_PIECES = 40_000;
const PIECES_PER_PAGE_BREAK = 40;

/** A long word is placed in pieces so that it can wrap, and so is most text in a table of many columns. */
const LONG_WORD = /[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{25,}/gu;
const LETTERS_PER_PIECE = 8;
const MANY_COLUMNS = 8;

/** The time to break a paragraph into lines grows faster than its length. */
const LONGEST_PARAGRAPH = 100_000;

/** Throws `Refused` for a document with too many paragraphs, lines, cells and changes of style. */
export function checkExtent(blocks: Block[], field: string): void {
  if (piecesIn(blocks) > MOST_PIECES) {
    throw tooComplex(
      field,
      'is too long to print, as a whole or in one paragraph. Split it up, or upload it as a PDF',
    );
  }
}

function piecesIn(blocks: Block[]): number {
  return blocks.reduce((sum, block) => sum + 1 + piecesInside(block), 0);
}

function piecesInside(block: Block): number {
  switch (block.type) {
    case 'heading':
    case 'paragraph':
    case 'numbered':
      return piecesOfText(block.content);
    case 'preformatted':
      return piecesOfText([block]);
    case 'list':
      return block.items.length + piecesIn(block.items.flat());
    case 'quote':
      return piecesIn(block.blocks);
    case 'table':
      return piecesOfTable(block.rows);
    case 'pageBreak':
      return PIECES_PER_PAGE_BREAK;
    default:
      return 0;
  }
}

function piecesOfTable(rows: TableCell[][]): number {
  const blocks = rows.flat().flatMap((cell) => cell.blocks);
  const isNarrow = rows.some((cells) => cells.length > MANY_COLUMNS);
  return (
    rows.flat().length + piecesIn(blocks) + (isNarrow ? plainText(blocks).length / LETTERS_PER_PIECE : 0)
  );
}

function piecesOfText(runs: Inline[]): number {
  const text = textOfRuns(runs);
  if (text.length > LONGEST_PARAGRAPH) return Number.POSITIVE_INFINITY;

  const lettersInLongWords = text.length - text.replace(LONG_WORD, '').length;
  return runs.length + text.split('\n').length - 1 + lettersInLongWords / LETTERS_PER_PIECE;
}
