import { type IParagraphOptions, PageBreak, Paragraph, Tab, type Table, TextRun } from 'docx';
import { isRightToLeft } from '../direction.js';
import { spellNumber } from '../numbering.js';
import { plainText } from '../plain-text.js';
import type { Alignment, Block, Inline } from '../tree.js';
import { COLOURS, HAIRLINE, INDENT } from './look.js';
import { factsTable, gridTable, signaturesTable } from './write-tables.js';
import { paragraph, pictureRun, textRuns } from './write-text.js';

type Written = Paragraph | Table;

/** Where blocks stand: on the page, in a cell, or indented in either. */
export interface Frame {
  width: number;
  indent: number;
  style: 'Body' | 'Cell' | 'HeaderCell';
  isQuoted?: boolean;
}

const HEADINGS = ['Heading1', 'Heading2', 'Heading3', 'Heading4', 'Heading5', 'Heading6'] as const;
const ALIGNMENTS = { left: 'left', center: 'center', right: 'right', justify: 'both' } as const;
const LIST_INDENT = 440;
const TWIPS_PER_PIXEL = 15;
const TALLEST_PICTURE_PIXELS = 820;

export function writeBlocks(blocks: Block[], frame: Frame): Written[] {
  return blocks.flatMap((block, index) => writeBlock(block, frame, blocks[index + 1]));
}

function writeBlock(block: Block, frame: Frame, next: Block | undefined): Written[] {
  const room = frame.width - frame.indent;

  switch (block.type) {
    case 'title':
      return title(block.text, block.subtitle);
    case 'heading':
      return [
        paragraph(block.content, {
          heading: HEADINGS[block.level - 1] ?? 'Heading6',
          ...placed(frame, block.align),
        }),
      ];
    case 'paragraph': {
      // Signatures alone on a page could be attached to any contract.
      const keepNext = next?.type === 'signatures' || undefined;
      return [
        paragraph(block.content, {
          style: block.small ? 'Small' : frame.style,
          keepNext,
          ...placed(frame, block.align),
        }),
      ];
    }
    case 'numbered':
      return [
        hanging(
          block.number,
          block.content,
          { ...frame, indent: frame.indent + INDENT * (block.depth + 1) },
          INDENT,
        ),
      ];
    case 'list':
      return block.items.flatMap((item, index) => {
        const marker = block.ordered ? `${spellNumber((block.start ?? 1) + index, block.numbering)}.` : '•';
        return listItem(marker, item, { ...frame, indent: frame.indent + LIST_INDENT });
      });
    case 'quote':
      return writeBlocks(block.blocks, { ...frame, indent: frame.indent + LIST_INDENT / 2, isQuoted: true });
    case 'preformatted':
      return [
        paragraph([{ text: block.text }], {
          style: 'Code',
          shading: { fill: COLOURS.wash },
          ...placed(frame),
        }),
      ];
    case 'table':
      return block.rows.length === 0
        ? []
        : spaced(gridTable(block.rows, room, isRightToLeft(plainText([block])), writeCell));
    case 'facts':
      return block.facts.length === 0 ? [] : spaced(factsTable(block.facts, room));
    case 'image': {
      const widest = Math.min(block.width ?? block.image.width, Math.max(room / TWIPS_PER_PIXEL, 1));
      const children = [pictureRun(block.image, block.alt, widest, TALLEST_PICTURE_PIXELS)];
      return [new Paragraph({ children, ...placed(frame, block.align) })];
    }
    case 'signatures':
      return block.signatures.length === 0 ? [] : spaced(signaturesTable(block.signatures, room));
    case 'rule':
      return [new Paragraph({ border: { bottom: HAIRLINE } })];
    case 'pageBreak':
      return [new Paragraph({ children: [new PageBreak()] })];
  }
}

function title(text: string, subtitle: string | undefined): Paragraph[] {
  const ruled = {
    border: { bottom: { ...HAIRLINE, size: 6, color: COLOURS.accent, space: 12 } },
    spacing: { after: 360 },
  };

  if (!subtitle) return [paragraph([{ text }], { heading: 'Title', ...ruled })];
  return [
    paragraph([{ text }], { heading: 'Title' }),
    paragraph([{ text: subtitle }], { style: 'Subtitle', ...ruled }),
  ];
}

/** The number is text, not a Word list. The clauses cite each other, so an edit must not renumber them unseen. */
function hanging(number: string, content: Inline[], frame: Frame, width: number): Paragraph {
  const options = { ...placed(frame), style: frame.style, indent: { left: frame.indent, hanging: width } };
  return paragraph(content, options, [...textRuns(number), new TextRun({ children: [new Tab()] })]);
}

function listItem(marker: string, blocks: Block[], frame: Frame): Written[] {
  const [first, ...rest] = blocks;

  if (first?.type !== 'paragraph')
    return [hanging(marker, [], frame, LIST_INDENT), ...writeBlocks(blocks, frame)];
  return [hanging(marker, first.content, frame, LIST_INDENT), ...writeBlocks(rest, frame)];
}

function writeCell(blocks: Block[], width: number, isHeader: boolean): Written[] {
  return writeBlocks(blocks, { width, indent: 0, style: isHeader ? 'HeaderCell' : 'Cell' });
}

function placed({ indent, isQuoted }: Frame, align?: Alignment): IParagraphOptions {
  return {
    alignment: align && ALIGNMENTS[align],
    indent: indent > 0 ? { left: indent } : undefined,
    border: isQuoted ? { left: { ...HAIRLINE, size: 16, space: 8 } } : undefined,
  };
}

/** Word has no space after a table, and joins two tables that touch. */
function spaced(table: Table): Written[] {
  return [table, new Paragraph({ spacing: { after: 0, line: 140, lineRule: 'exact' } })];
}
