import {
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes,
  defaultTreeAdapter,
  Parser,
  Tokenizer,
  type TreeAdapter,
} from 'parse5';
import { Refused, refuse } from '../../domain/refusal.js';

export type HtmlNode = DefaultTreeAdapterTypes.ChildNode;
export type HtmlElement = DefaultTreeAdapterTypes.Element;

// The parser's work grows with the square of each of these, and it runs on the API's event loop.
const DEEPEST_NESTING = 400;
const MOST_ATTRIBUTES = 200;
const MOST_ELEMENTS = 60_000;

class FewAttributesTokenizer extends Tokenizer {
  protected override _leaveAttrName(): void {
    const tag = this.currentToken;
    if (tag && 'attrs' in tag && tag.attrs.length < MOST_ATTRIBUTES) super._leaveAttrName();
  }
}

/** Parses as a browser does, unclosed tags and all. Throws `Refused` when the markup passes a limit. */
export function parseHtml(html: string, field: string): HtmlNode[] {
  // Without scripting, the text inside <noscript> is parsed as markup, as a signer would see it.
  const parser = new Parser({ treeAdapter: boundedAdapter(field), scriptingEnabled: false });
  parser.tokenizer = new FewAttributesTokenizer(parser.options, parser);
  parser.tokenizer.write(html, true);
  return parser.document.childNodes;
}

export function isElement(node: HtmlNode): node is HtmlElement {
  return 'tagName' in node;
}

export function attribute(element: HtmlElement, name: string): string | undefined {
  return element.attrs.find((candidate) => candidate.name === name)?.value;
}

export function wholeNumber(element: HtmlElement, name: string): number | undefined {
  const digits = /^\s*(\d{1,6})(?!\d)/.exec(attribute(element, name) ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export function textInside(node: HtmlNode): string {
  if (!isElement(node)) return 'value' in node ? node.value : '';
  if (node.tagName === 'br') return '\n';
  return node.tagName === 'script' || node.tagName === 'style'
    ? ''
    : node.childNodes.map(textInside).join('');
}

export function tooComplex(field: string, fault: string): Refused {
  return new Refused(refuse('invalid', 'document_too_complex', `${field} ${fault}.`, field));
}

function boundedAdapter(field: string): TreeAdapter<DefaultTreeAdapterMap> {
  let depth = 0;
  let elements = 0;

  const adapter: TreeAdapter<DefaultTreeAdapterMap> = {
    ...defaultTreeAdapter,
    createElement(...description) {
      elements += 1;
      if (elements > MOST_ELEMENTS)
        throw tooComplex(field, `has more than ${MOST_ELEMENTS} elements. Split it up`);
      return defaultTreeAdapter.createElement(...description);
    },
    onItemPush() {
      depth += 1;
      if (depth > DEEPEST_NESTING) {
        throw tooComplex(
          field,
          `nests more than ${DEEPEST_NESTING} elements deep. Close the tags that it opens`,
        );
      }
    },
    onItemPop() {
      depth -= 1;
    },
    // What strays inside a table is moved in front of it. The table is the last child, so search from the end.
    insertBefore(parent, node, reference) {
      parent.childNodes.splice(parent.childNodes.lastIndexOf(reference), 0, node);
      node.parentNode = parent;
    },
    insertTextBefore(parent, text, reference) {
      adapter.insertBefore(parent, defaultTreeAdapter.createTextNode(text), reference);
    },
    // Attributes of a repeated <html> or <body> tag, which would pile up without bound.
    adoptAttributes() {},
  };
  return adapter;
}
