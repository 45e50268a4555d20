import type { Block, Inline } from './tree.js';

const UNPRINTABLE = /[^\P{Cc}\n\t]|[\ufeff\ufffe\uffff]/gu;

/** No language puts more than 30 marks on a letter, and shaping thousands takes gigabytes. */
const PILE_OF_ACCENTS = /([\p{M}\p{Cf}]{30})[\p{M}\p{Cf}]+/gu;

/** Without control characters and broken surrogates, and with `\n` for every kind of line break. */
export function printable(text: string): string {
  return text
    .toWellFormed()
    .replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, '\n')
    .replace(UNPRINTABLE, '')
    .replace(PILE_OF_ACCENTS, '$1');
}

/** The words of some blocks without their formatting, a line to each paragraph. */
export function plainText(blocks: Block[]): string {
  return blocks.map(textOfBlock).filter(Boolean).join('\n');
}

export function textOfRuns(content: Inline[]): string {
  return content.map(({ text }) => text).join('');
}

function textOfBlock(block: Block): string {
  switch (block.type) {
    case 'title':
      return block.subtitle ? `${block.text}\n${block.subtitle}` : block.text;
    case 'heading':
    case 'paragraph':
      return textOfRuns(block.content);
    case 'numbered':
      return `${block.number} ${textOfRuns(block.content)}`;
    case 'list':
      return plainText(block.items.flat());
    case 'quote':
      return plainText(block.blocks);
    case 'preformatted':
      return block.text;
    case 'table':
      return plainText(block.rows.flat().flatMap((cell) => cell.blocks));
    case 'facts':
      return block.facts.map(({ label, value }) => `${label} ${value}`).join('\n');
    case 'signatures':
      return block.signatures.flatMap(({ captions }) => captions).join('\n');
    case 'image':
    case 'rule':
    case 'pageBreak':
      return '';
  }
}
