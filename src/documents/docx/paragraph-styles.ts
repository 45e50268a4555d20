import type { Element } from '@xmldom/xmldom';
import { attributeOf, childAt, childrenOf, valueAt } from './xml.js';

const LONGEST_INHERITANCE = 12;

/** Looks a paragraph's properties up as Word does: on the paragraph, then along its styles. */
export class ParagraphStyles {
  readonly #styles: Map<string | undefined, Element>;

  constructor(styles: Element | undefined) {
    this.#styles = new Map(
      childrenOf(styles, 'style').map((style) => [attributeOf(style, 'styleId'), style]),
    );
  }

  property(paragraph: Element, ...path: string[]): Element | undefined {
    return [paragraph, ...this.lineage(paragraph)].map((owner) => childAt(owner, ...path)).find(Boolean);
  }

  /** The paragraph's style, then the one that it is based on, and so on. */
  lineage(paragraph: Element): Element[] {
    const lineage: Element[] = [];
    let id = valueAt(paragraph, 'pPr', 'pStyle');

    while (id !== undefined && lineage.length < LONGEST_INHERITANCE) {
      const style = this.#styles.get(id);
      if (!style) break;

      lineage.push(style);
      id = valueAt(style, 'basedOn');
    }
    return lineage;
  }

  headingLevel(paragraph: Element): number | undefined {
    const names = [
      ...this.lineage(paragraph).map((style) => valueAt(style, 'name')),
      valueAt(paragraph, 'pPr', 'pStyle'),
    ];
    const match = names.map((name) => /^(?:title|heading ?([1-6]))$/i.exec(name ?? '')).find(Boolean);
    return match ? Number(match[1] ?? 1) : undefined;
  }
}
