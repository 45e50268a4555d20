/** The little of CSS that carries meaning in a contract: emphasis, alignment, numbering and page breaks. */
import type { Alignment, Inline } from '../tree.js';
import { safeLink } from './links.js';
import { attribute, type HtmlElement, type HtmlNode, isElement, textInside } from './parse-html.js';

export type Declarations = Map<string, string>;
export type Emphasis = Omit<Inline, 'text'>;

/** Declarations by the selector that they stand under, for the selectors `tag`, `.class` and `tag.class`. */
export type StyleSheet = Map<string, Declarations>;

const MEANINGFUL_PROPERTY =
  /^(font-(weight|style)|text-(align|decoration(-line)?)|vertical-align|display|white-space|width|list-style(-type)?|(page-)?break-(before|after)|mso-list)$/;

const EMPHASIS_OF_TAG = new Map<string, Emphasis>([
  ...tags('b strong dt summary legend', { bold: true }),
  ...tags('i em cite dfn var', { italic: true }),
  ...tags('u ins', { underline: true }),
  ...tags('s strike del', { strike: true }),
  ...tags('code kbd samp tt', { code: true }),
  ...tags('sup', { script: 'super' }),
  ...tags('sub', { script: 'sub' }),
]);

const ALIGNMENTS: Alignment[] = ['left', 'center', 'right', 'justify'];

/** A file saved from Google Docs or Word keeps its bold and italics in classes. */
export function readStyleSheet(nodes: HtmlNode[]): StyleSheet {
  const sheet: StyleSheet = new Map();

  for (const [selectors, body] of styleTexts(nodes).flatMap(topLevelRules)) {
    const declarations = readDeclarations(body);
    for (const selector of selectors.split(',').map((text) => text.trim().toLowerCase())) {
      sheet.set(selector, new Map([...(sheet.get(selector) ?? []), ...declarations]));
    }
  }

  // A rule that this reader does not understand might show the text again, so only an element hides itself.
  for (const declarations of sheet.values()) declarations.delete('display');
  return sheet;
}

export function declarationsOf(element: HtmlElement, sheet: StyleSheet): Declarations {
  const classes = attribute(element, 'class')?.toLowerCase().split(/\s+/) ?? [];
  const selectors = [
    element.tagName,
    ...classes.flatMap((name) => [`.${name}`, `${element.tagName}.${name}`]),
  ];

  return new Map([
    ...selectors.flatMap((selector) => [...(sheet.get(selector) ?? [])]),
    ...readDeclarations(attribute(element, 'style') ?? ''),
  ]);
}

export function emphasisOf(element: HtmlElement, style: Declarations, inherited: Emphasis): Emphasis {
  const emphasis = { ...inherited, ...EMPHASIS_OF_TAG.get(element.tagName) };

  // Google Docs wraps all that is copied in <b style="font-weight:normal">.
  const weight = style.get('font-weight');
  if (weight && /^(bold|[6-9]00)/.test(weight)) emphasis.bold = true;
  else if (weight && weight !== 'inherit') delete emphasis.bold;

  const slant = style.get('font-style');
  if (slant === 'italic' || slant === 'oblique') emphasis.italic = true;
  else if (slant === 'normal') delete emphasis.italic;

  const decoration = style.get('text-decoration-line') ?? style.get('text-decoration');
  if (decoration?.includes('underline')) emphasis.underline = true;
  if (decoration?.includes('line-through')) emphasis.strike = true;

  const position = style.get('vertical-align');
  if (position === 'super' || position === 'sub') emphasis.script = position;

  const href = element.tagName === 'a' ? safeLink(attribute(element, 'href')) : undefined;
  return href ? { ...emphasis, href } : emphasis;
}

export function alignmentOf(element: HtmlElement, style: Declarations): Alignment | undefined {
  if (element.tagName === 'center') return 'center';

  // On a table, the attribute places the table and not its text.
  const attributed = element.tagName === 'table' ? undefined : attribute(element, 'align')?.toLowerCase();
  const wanted = style.get('text-align') ?? attributed;
  return ALIGNMENTS.find((alignment) => alignment === wanted);
}

export function whiteSpaceOf(style: Declarations): 'collapse' | 'keep-lines' | 'keep' | undefined {
  const value = style.get('white-space');
  if (value === undefined) return undefined;
  if (value === 'pre-line') return 'keep-lines';
  return value.startsWith('pre') || value === 'break-spaces' ? 'keep' : 'collapse';
}

export function breaksPage(style: Declarations, side: 'before' | 'after'): boolean {
  return style.get(`page-break-${side}`) === 'always' || style.get(`break-${side}`) === 'page';
}

function readDeclarations(text: string): Declarations {
  const declarations: Declarations = new Map();

  for (const declaration of text.toLowerCase().split(';')) {
    const [property = '', value = ''] = declaration.split(':').map((part) => part.trim());
    if (MEANINGFUL_PROPERTY.test(property))
      declarations.set(property, value.replace('!important', '').trim().slice(0, 100));
  }
  return declarations;
}

function styleTexts(nodes: HtmlNode[]): string[] {
  return nodes
    .filter(isElement)
    .flatMap((element) =>
      element.tagName === 'style' ? element.childNodes.map(textInside) : styleTexts(element.childNodes),
    );
}

/** Rules inside `@media` and its like are left out, since they hold only sometimes. */
function topLevelRules(css: string): [selectors: string, body: string][] {
  const rules: [string, string][] = [];
  const parts = css.replace(/\/\*.*?(?:\*\/|$)|<!--|-->/gs, '').split(/([{}])/);
  let depth = 0;

  for (const [index, part] of parts.entries()) {
    if (part === '}') depth = Math.max(0, depth - 1);
    if (part !== '{') continue;

    const selectors = parts[index - 1]?.split(';').at(-1) ?? '';
    if (depth === 0 && parts[index + 2] === '}') rules.push([selectors, parts[index + 1] ?? '']);
    depth += 1;
  }
  return rules;
}

function tags(names: string, emphasis: Emphasis): [string, Emphasis][] {
  return names.split(' ').map((name) => [name, emphasis]);
}
