import { isRefusal, Refused } from '../../domain/refusal.js';
import { bytesOfDataUrl, MOST_PICTURE_PIXELS, readPictureFile } from '../pictures.js';
import { countColumns, placeCells } from '../table-grid.js';
import type { Block, Numbering, TableCell } from '../tree.js';
import { Flow, type ParagraphShape, printable } from './flow.js';
import {
  attribute,
  type HtmlElement,
  type HtmlNode,
  isElement,
  textInside,
  tooComplex,
} from './parse-html.js';
import {
  alignmentOf,
  breaksPage,
  type Declarations,
  declarationsOf,
  type Emphasis,
  emphasisOf,
  readStyleSheet,
  type StyleSheet,
} from './styles.js';

const NEVER_SHOWN = new Set(
  'head title script style template iframe noembed noframes datalist xml'.split(' '),
);
const STARTS_A_PARAGRAPH = new Set(
  `address article aside blockquote caption center dd details div dl dt fieldset figcaption figure footer form
   h1 h2 h3 h4 h5 h6 header legend li main nav ol option p section summary table td text th tr ul`.split(
    /\s+/,
  ),
);

/** Lists, quotes and tables nested deeper than this keep their text and lose their indent. */
const DEEPEST_STRUCTURE = 6;
const MOST_COLUMNS = 40;
const MOST_DOCUMENT_PIXELS = 2 * MOST_PICTURE_PIXELS;

interface Reading {
  field: string;
  sheet: StyleSheet;
  pixels: number;
}

interface Context {
  reading: Reading;
  emphasis: Emphasis;
  shape: ParagraphShape;
  depth: number;
}

export function toBlocks(nodes: HtmlNode[], field: string): Block[] {
  const reading = { field, sheet: readStyleSheet(nodes), pixels: 0 };
  return blocksOf(nodes, { reading, emphasis: {}, shape: {}, depth: 0 });
}

function blocksOf(nodes: HtmlNode[], context: Context): Block[] {
  const flow = new Flow();
  for (const node of nodes) visit(node, flow, context);
  return flow.finish();
}

function visit(node: HtmlNode, flow: Flow, outer: Context): void {
  if (!isElement(node)) return flow.addText(textInside(node), outer.emphasis, outer.shape);

  const style = declarationsOf(node, outer.reading.sheet);
  if (NEVER_SHOWN.has(node.tagName) || style.get('display') === 'none') return;

  const isParagraph = STARTS_A_PARAGRAPH.has(node.tagName);
  if (breaksPage(style, 'before')) flow.addBlock({ type: 'pageBreak' });
  if (isParagraph) flow.endParagraph();
  visitElement(node, style, flow, {
    ...outer,
    emphasis: emphasisOf(node, style, outer.emphasis),
    shape: {
      ...outer.shape,
      align: alignmentOf(node, style) ?? outer.shape.align,
      ...(/^h[1-6]$/.test(node.tagName) ? { headingLevel: Number(node.tagName[1]) } : {}),
    },
  });
  if (isParagraph) flow.endParagraph();
}

function visitElement(element: HtmlElement, _style: Declarations, flow: Flow, context: Context): void {
  const nested = { ...context, depth: context.depth + 1 };
  const tag = element.tagName;
  const children = element.childNodes.filter(isElement);

  if (tag === 'br') return flow.addVerbatim('\n', context.emphasis, context.shape);
  if (tag === 'hr') return flow.addBlock({ type: 'rule' });
  if (tag === 'pre') return flow.addBlock({ type: 'preformatted', text: printable(textInside(element)) });
  if (tag === 'img') {
    const bytes = bytesOfDataUrl(attribute(element, 'src') ?? '');
    const alt = attribute(element, 'alt') ?? '';
    if (!bytes) return flow.addText(alt, context.emphasis, context.shape);
    const image = readPictureFile(bytes, context.reading.field);
    if (isRefusal(image)) throw new Refused(image);
    return flow.addBlock({ type: 'image', image, alt });
  }
  if (context.depth < DEEPEST_STRUCTURE) {
    if (tag === 'blockquote')
      return flow.addBlock({ type: 'quote', blocks: blocksOf(element.childNodes, nested) });
    if (tag === 'ul' || tag === 'ol') {
      return flow.addBlock({
        type: 'list',
        ordered: tag === 'ol',
        items: children.map((item) => blocksOf([item], nested)),
      });
    }
    if (tag === 'table') {
      const rows: TableCell[][] = children
        .flatMap((part) => part.childNodes.filter(isElement))
        .map((row) =>
          row.childNodes
            .filter(isElement)
            .map((cell) => ({ blocks: blocksOf([cell], nested), header: cell.tagName === 'th' })),
        );
      return flow.addBlock({ type: 'table', rows });
    }
  }
  for (const child of element.childNodes) visit(child, flow, context);
}
