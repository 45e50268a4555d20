/** Turns the tree into what the templates in assets/pdf walk. Decisions are made here, looks are set there. */
import { closeOffRightToLeft, isRightToLeft } from '../direction.js';
import { plainText, printable, textOfRuns } from '../plain-text.js';
import { layOutTable } from '../table-grid.js';
import {
  type Block,
  type Document,
  type Inline,
  type Mark,
  type Picture,
  SIGNATURE_FONTS,
  type TableCell,
} from '../tree.js';
import { SIGNATURE_FAMILIES } from './fonts.js';
import { breakablePieces } from './long-words.js';

/** About how many letters of a hash fit on a full line, and how many a nested block gives up. */
const LINE_ROOM = 72;
const INDENT_ROOM = 4;

/** Tables are set smaller. Too low a figure here would let ordinary words break in the middle. */
const TABLE_ROOM_GAIN = 1.25;
const CELL_PADDING_ROOM = 2;

const POINTS_PER_PIXEL = 0.75;

/** Names each distinct picture, so that the template can load it as a file. */
export class PictureFiles {
  readonly #names = new Map<string, string>();

  nameOf({ base64, mediaType }: Picture): string {
    const name =
      this.#names.get(base64) ?? `picture-${this.#names.size}.${mediaType === 'image/png' ? 'png' : 'jpg'}`;
    this.#names.set(base64, name);
    return name;
  }

  files(): [name: string, bytes: Buffer][] {
    return [...this.#names].map(([base64, name]) => [name, Buffer.from(base64, 'base64')]);
  }
}

/** The visible size of an uploaded page and the stamps on it, all in points from its top left corner. */
export interface StampSheet {
  width: number;
  height: number;
  stamps: PlacedStamp[];
}

export interface PlacedStamp {
  left: number;
  top: number;
  width: number;
  height: number;
  mark: Mark;
  caption: string | undefined;
}

interface Place {
  pictures: PictureFiles;
  /** The width that is left, in letters. */
  room: number;
  isNested: boolean;
}

export function documentInput({ title, language, footer, blocks }: Document, pictures: PictureFiles): object {
  return {
    title,
    language: /^[a-z]{2,3}\b/i.exec(language)?.[0].toLowerCase() ?? 'en',
    footer: lineInput(footer, LINE_ROOM),
    blocks: blocksInput(blocks, { pictures, room: LINE_ROOM, isNested: false }),
  };
}

export function stampsInput(sheets: StampSheet[], pictures: PictureFiles): object {
  return {
    sheets: sheets.map(({ width, height, stamps }) => ({
      width,
      height,
      stamps: stamps.map((stamp) => ({
        ...stamp,
        mark: markInput(stamp.mark, pictures),
        caption: stamp.caption ? closeOffRightToLeft(stamp.caption) : null,
      })),
    })),
  };
}

function markInput(mark: Mark, pictures: PictureFiles): object {
  if ('picture' in mark) return { file: pictures.nameOf(mark.picture) };

  return {
    typed: printable(mark.typed).replace(/\s+/g, ' '),
    family: SIGNATURE_FAMILIES[mark.font ?? SIGNATURE_FONTS[0]],
    rtl: isRightToLeft(mark.typed),
  };
}

function blocksInput(blocks: Block[], place: Place): object[] {
  // Typst refuses a page break inside a list, a quote or a table.
  return blocks
    .filter(({ type }) => !(place.isNested && type === 'pageBreak'))
    .map((block) => blockInput(block, place));
}

function blockInput(block: Block, place: Place): object {
  const { type } = block;
  const { pictures, room } = place;
  const indented = { pictures, room: room - INDENT_ROOM, isNested: true };

  switch (type) {
    case 'title':
      return {
        type,
        text: lineInput(block.text, room / 2),
        subtitle: block.subtitle ? lineInput(block.subtitle, room / 1.5) : null,
      };
    case 'heading':
      return {
        ...block,
        level: Math.min(Math.max(block.level, 1), 6),
        content: runsInput(block.content, room / 1.5),
      };
    case 'paragraph':
      return { ...block, content: runsInput(block.content, room) };
    case 'numbered':
      return { ...block, content: runsInput(block.content, room - INDENT_ROOM * (block.depth + 1)) };
    case 'list':
      return {
        ...block,
        rtl: isRightToLeft(plainText([block])),
        items: block.items.map((item) => blocksInput(item, indented)),
      };
    case 'quote':
      return { type, rtl: isRightToLeft(plainText([block])), blocks: blocksInput(block.blocks, indented) };
    case 'preformatted':
      return { type, content: lineInput(block.text.replaceAll('\t', '    '), room) };
    case 'table':
      return { type, rtl: isRightToLeft(plainText([block])), ...tableInput(block.rows, place) };
    case 'facts':
      return {
        type,
        facts: block.facts.map(({ label, value }) => [lineInput(label, room / 4), lineInput(value, room)]),
      };
    case 'image':
      return {
        type,
        file: pictures.nameOf(block.image),
        alt: block.alt,
        align: block.align,
        width: (block.width ?? block.image.width) * POINTS_PER_PIXEL,
        aspect: block.image.width / block.image.height,
      };
    case 'signatures':
      return {
        type,
        signatures: block.signatures.map(({ mark, captions }) => ({
          mark: mark ? markInput(mark, pictures) : null,
          captions: captions.map((caption) => lineInput(caption, room / 2)),
        })),
      };
    case 'rule':
    case 'pageBreak':
      return { type };
  }
}

function tableInput(source: TableCell[][], { pictures, room }: Place): object {
  const { widths, rows, repeatsHeader } = layOutTable(source);

  const cells = rows.flat().map((cell) => {
    const share = widths
      .slice(cell.column, cell.column + cell.colspan)
      .reduce((sum, width) => sum + width, 0);
    return {
      ...cell,
      blocks: blocksInput(cell.blocks, {
        pictures,
        room: room * TABLE_ROOM_GAIN * share - CELL_PADDING_ROOM,
        isNested: true,
      }),
    };
  });
  return { widths, cells, headerCells: repeatsHeader ? (rows[0]?.length ?? 0) : 0 };
}

function lineInput(text: string, room: number): object {
  return runsInput([{ text }], room);
}

function runsInput(runs: Inline[], room: number): object {
  const cut = runs.map(({ text, ...style }) => ({ style, pieces: breakablePieces(printable(text), room) }));

  return {
    rtl: isRightToLeft(textOfRuns(runs)),
    hasLongWord: cut.some(({ pieces }) => pieces.length > 1),
    // Most runs are bare text, which the template need not look into.
    runs: cut.map(({ style, pieces }) =>
      pieces.length === 1 && Object.keys(style).length === 0 ? pieces[0] : { ...style, pieces },
    ),
  };
}
