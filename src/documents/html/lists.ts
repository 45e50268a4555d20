import { printable } from '../plain-text.js';
import type { Block, Numbering } from '../tree.js';
import type { ReadBlocks } from './context.js';
import {
  attribute,
  type HtmlElement,
  type HtmlNode,
  isElement,
  textInside,
  wholeNumber,
} from './parse-html.js';
import { type Declarations, declarationsOf, type StyleSheet } from './styles.js';

type List = Extract<Block, { type: 'list' }>;

const NUMBERINGS: Record<string, Numbering> = {
  'lower-alpha': 'a',
  'lower-latin': 'a',
  'upper-alpha': 'A',
  'upper-latin': 'A',
  'lower-roman': 'i',
  'upper-roman': 'I',
};

/** Word's bullets are letters of the Symbol and Wingdings fonts. */
const WORD_BULLET = /^[·o§ØüvqnlŸ¨\p{Co}]$/u;

/** One list, or several where an item sets its own number. */
export function readList(element: HtmlElement, sheet: StyleSheet, read: ReadBlocks): Block[] {
  const ordered = element.tagName === 'ol';
  const numbering = ordered ? numberingOf(element, sheet) : undefined;
  const lists: List[] = [];
  const beforeFirstItem: Block[][] = [];
  let next = wholeNumber(element, 'start') ?? 1;

  for (const child of element.childNodes) {
    const blocks = read([child]);

    // Google Docs puts a nested list beside its item, not inside it.
    if (!isItem(child)) {
      const previousItem = lists.at(-1)?.items.at(-1);
      if (previousItem) for (const block of blocks) previousItem.push(block);
      else beforeFirstItem.push(blocks);
      continue;
    }

    const number = (ordered ? wholeNumber(child, 'value') : undefined) ?? next;
    if (lists.length === 0 || number !== next) {
      const start = ordered && number !== 1 ? { start: number } : {};
      lists.push({ type: 'list', ordered, ...start, ...(numbering ? { numbering } : {}), items: [] });
    }
    lists.at(-1)?.items.push(blocks);
    next = number + 1;
  }
  return [...beforeFirstItem.flat(), ...lists];
}

/** Word pastes a list as paragraphs, each with its level in a style and its number spelt out in a span. */
export function wordListDepth(style: Declarations): number | undefined {
  const level = /\blevel([1-9])\b/.exec(style.get('mso-list') ?? '')?.[1];
  return level ? Number(level) - 1 : undefined;
}

export function wordListMarker(element: HtmlElement, style: Declarations): string | undefined {
  if (style.get('mso-list') !== 'ignore') return undefined;

  const marker = printable(textInside(element)).replace(/\s+/g, ' ').trim();
  return WORD_BULLET.test(marker) ? '•' : marker;
}

function isItem(node: HtmlNode): node is HtmlElement {
  return isElement(node) && node.tagName === 'li';
}

function numberingOf(list: HtmlElement, sheet: StyleSheet): Numbering | undefined {
  const styled = [list.childNodes.find(isItem), list]
    .map((element) => element && declarationsOf(element, sheet))
    .map((style) => style?.get('list-style-type') ?? style?.get('list-style'))
    .find((name) => name !== undefined);

  const [, numbering] =
    Object.entries(NUMBERINGS).find(([name, type]) =>
      styled ? styled.includes(name) : type === attribute(list, 'type'),
    ) ?? [];
  return numbering;
}
