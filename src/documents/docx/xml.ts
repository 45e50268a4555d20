/** WordprocessingML by local names, which are the same in its transitional and its strict namespace. */
import { DOMParser, type Document, Element, onErrorStopParsing } from '@xmldom/xmldom';
import { decodeText } from '../decode-text.js';

export function parseXml(part: Buffer): Document {
  return new DOMParser({ onError: onErrorStopParsing, locator: false }).parseFromString(
    decodeText(part),
    'text/xml',
  );
}

export function childrenOf(parent: Element | null | undefined, name?: string): Element[] {
  const children: Element[] = [];

  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (node instanceof Element && (name === undefined || node.localName === name)) children.push(node);
  }
  return children;
}

/** Follows a path of child elements, such as `pPr`, `numPr`, `numId`. */
export function childAt(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((element, name) => childrenOf(element, name)[0], parent);
}

export function attributeOf(element: Element | undefined, name: string): string | undefined {
  return element?.getAttributeNS(element.namespaceURI, name) ?? undefined;
}

export function valueAt(parent: Element | undefined, ...path: string[]): string | undefined {
  return attributeOf(childAt(parent, ...path), 'val');
}

/** A switch such as `<w:b/>` is on unless its value says otherwise. */
export function isOn(element: Element | undefined): boolean {
  return element !== undefined && !['0', 'false', 'off'].includes(attributeOf(element, 'val') ?? '');
}

/** Adds a new element as the first child of `parent`, in the parent's namespace. */
export function prepend(parent: Element, name: string, value?: string): Element {
  const { ownerDocument, namespaceURI, prefix } = parent;
  if (!ownerDocument) throw new Error('The element belongs to no document.');

  const element = ownerDocument.createElementNS(namespaceURI, prefix ? `${prefix}:${name}` : name);
  if (value !== undefined) element.setAttributeNS(namespaceURI, `${prefix ?? 'w'}:val`, value);
  parent.insertBefore(element, parent.firstChild);
  return element;
}
