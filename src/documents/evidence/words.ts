import type { Block } from '../tree.js';

/** What a document says, without its look. */
export function wordsOf(blocks: Block[]): string {
  return blocks.flatMap(linesOf).join('\n');
}

function linesOf(block: Block): string[] {
  switch (block.type) {
    case 'title':
    case 'preformatted':
      return [block.text];
    case 'heading':
    case 'paragraph':
      return [block.content.map(({ text }) => text).join('')];
    case 'numbered':
      return [`${block.number} ${block.content.map(({ text }) => text).join('')}`];
    case 'list':
      return block.items.map((item) => `- ${wordsOf(item)}`);
    case 'quote':
      return block.blocks.flatMap(linesOf);
    case 'table':
      return block.rows.map((cells) => cells.map(({ blocks }) => wordsOf(blocks)).join(' | '));
    case 'facts':
      return block.facts.map(({ label, value }) => `${label}: ${value}`);
    default:
      return [];
  }
}
