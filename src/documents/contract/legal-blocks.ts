import type { Paragraph, Span } from '../../domain/deal/wording.js';
import type { Block, Inline } from '../tree.js';
import { letter } from './draft.js';

export function heading(level: number, text: string): Block {
  return { type: 'heading', level, content: [{ text }] };
}

/** A paragraph, with its number in the margin if it has one, and its lettered items below it. */
export function paragraphBlocks(
  { spans, items }: Paragraph,
  number: string | undefined,
  fill: (spans: Span[]) => Inline[],
): Block[] {
  const content = fill(spans);

  return [
    number ? { type: 'numbered', number, depth: 0, content } : { type: 'paragraph', content },
    ...items.map(
      (item, index): Block => ({
        type: 'numbered',
        number: `(${letter(index)})`,
        depth: 1,
        content: fill(item.spans),
      }),
    ),
  ];
}
