import { printable } from '../plain-text.js';
import type { Block } from '../tree.js';
import type { Context } from './context.js';
import { Flow, type ParagraphShape } from './flow.js';
import { readImage } from './images.js';
import { readList, wordListDepth, wordListMarker } from './lists.js';
import { attribute, type HtmlElement, type HtmlNode, isElement, textInside } from './parse-html.js';
import {
  alignmentOf,
  breaksPage,
  type Declarations,
  declarationsOf,
  emphasisOf,
  readStyleSheet,
  whiteSpaceOf,
} from './styles.js';
import { readTable } from './tables.js';

const NEVER_SHOWN = new Set(
  'head title script style template iframe noembed noframes datalist xml desc metadata'.split(' '),
);

const STARTS_A_PARAGRAPH = new Set(
  `address article aside blockquote caption center dd details dir div dl dt fieldset figcaption figure footer
   form h1 h2 h3 h4 h5 h6 header legend li main menu nav ol option p pre section summary table td text
   textarea th tr ul`.split(/\s+/),
);

/** Lists, quotes and tables nested deeper than this keep their text and lose their indent. */
const DEEPEST_STRUCTURE = 8;

/** Throws `Refused` for a damaged picture, or when the document passes a limit. */
export function toBlocks(nodes: HtmlNode[], field: string): Block[] {
  const reading = { field, sheet: readStyleSheet(nodes), pixels: 0, tableCells: 0 };
  return blocksOf(nodes, { reading, emphasis: {}, shape: {}, whiteSpace: 'collapse', depth: 0 });
}

function blocksOf(nodes: HtmlNode[], context: Context): Block[] {
  const flow = new Flow();
  for (const node of nodes) visit(node, flow, context);
  return flow.finish();
}

function visit(node: HtmlNode, flow: Flow, outer: Context): void {
  if (!isElement(node)) {
    addText(textInside(node), flow, outer);
    return;
  }

  const style = declarationsOf(node, outer.reading.sheet);
  if (isHidden(node, style)) return;

  const isParagraph = STARTS_A_PARAGRAPH.has(node.tagName) || style.get('display') === 'block';
  if (breaksPage(style, 'before')) flow.addBlock({ type: 'pageBreak' });
  if (isParagraph) flow.endParagraph();

  addElement(node, style, flow, contextInside(node, style, outer));

  if (isParagraph) flow.endParagraph();
  if (breaksPage(style, 'after')) flow.addBlock({ type: 'pageBreak' });
}

function addElement(element: HtmlElement, style: Declarations, flow: Flow, context: Context): void {
  const marker = wordListMarker(element, style);
  const text = textStandingFor(element);
  const blocks = structureOf(element, style, context);

  if (marker !== undefined) flow.setNumber(marker, context.shape);
  else if (text !== undefined) flow.addVerbatim(text, context.emphasis, context.shape);
  else if (blocks) for (const block of blocks) flow.addBlock(block);
  else for (const child of element.childNodes) visit(child, flow, context);
}

function addText(text: string, flow: Flow, { whiteSpace, emphasis, shape }: Context): void {
  if (whiteSpace === 'collapse') flow.addText(text, emphasis, shape);
  else if (whiteSpace === 'keep') flow.addVerbatim(printable(text).replaceAll('\t', '    '), emphasis, shape);
  else
    flow.addVerbatim(
      printable(text)
        .replace(/[ \t]+/g, ' ')
        .replace(/ ?\n ?/g, '\n'),
      emphasis,
      shape,
    );
}

/** The blocks that an element stands for, unless it only wraps its children. */
function structureOf(element: HtmlElement, style: Declarations, context: Context): Block[] | undefined {
  const { tagName } = element;

  if (tagName === 'img') return readImage(element, style, context);
  if (tagName === 'hr') return style.get('display') === 'none' ? [] : [{ type: 'rule' }];
  if (tagName === 'pre') {
    const text = printable(textInside(element)).trimEnd();
    return text ? [{ type: 'preformatted', text }] : [];
  }
  if (context.depth >= DEEPEST_STRUCTURE) return undefined;

  const read = (nodes: HtmlNode[]): Block[] => blocksOf(nodes, { ...context, depth: context.depth + 1 });
  if (tagName === 'table') return readTable(element, context.reading, read);
  if (tagName === 'ul' || tagName === 'ol') return readList(element, context.reading.sheet, read);
  if (tagName !== 'blockquote') return undefined;

  const blocks = read(element.childNodes);
  return blocks.length > 0 ? [{ type: 'quote', blocks }] : [];
}

/** A form's controls cannot be filled in here, so they print as they stand. */
function textStandingFor(element: HtmlElement): string | undefined {
  if (element.tagName === 'br') return '\n';
  if (element.tagName !== 'input') return undefined;

  const type = attribute(element, 'type')?.toLowerCase();
  if (type === 'checkbox' || type === 'radio') return attribute(element, 'checked') === undefined ? '☐' : '☒';
  return type === 'hidden' || type === 'password'
    ? ''
    : printable(attribute(element, 'value') || '__________');
}

function isHidden(element: HtmlElement, style: Declarations): boolean {
  if (NEVER_SHOWN.has(element.tagName) || attribute(element, 'hidden') !== undefined) return true;

  // Google Docs writes a page break as a hidden rule.
  return style.get('display') === 'none' && element.tagName !== 'hr';
}

function contextInside(element: HtmlElement, style: Declarations, outer: Context): Context {
  return {
    ...outer,
    emphasis: emphasisOf(element, style, outer.emphasis),
    shape: STARTS_A_PARAGRAPH.has(element.tagName) ? shapeInside(element, style, outer.shape) : outer.shape,
    whiteSpace: whiteSpaceOf(style) ?? outer.whiteSpace,
  };
}

function shapeInside(element: HtmlElement, style: Declarations, outer: ParagraphShape): ParagraphShape {
  const headingLevel = /^h([1-6])$/.exec(element.tagName)?.[1];

  return {
    // A heading that was never closed swallows the paragraphs after it, which are no headings for that.
    headingLevel: headingLevel ? Number(headingLevel) : undefined,
    align: alignmentOf(element, style) ?? (element.tagName === 'table' ? undefined : outer.align),
    listDepth: wordListDepth(style),
  };
}
