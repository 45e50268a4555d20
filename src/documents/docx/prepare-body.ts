/**
 * mammoth drops things that a contract cannot lose: clause numbers, cross-references and alignment. This
 * writes them into the XML in forms that it keeps, and that come out as the HTML which Word itself pastes.
 */
import type { Document, Element } from '@xmldom/xmldom';
import type { ListNumbers } from './list-numbers.js';
import type { ParagraphStyles } from './paragraph-styles.js';
import { attributeOf, childAt, childrenOf, isOn, prepend } from './xml.js';

/** Elements whose text mammoth would drop with them. A `fldSimple` holds a cross-reference or a date. */
const WRAPPERS = new Set(['fldSimple', 'dir', 'bdo']);
const ALIGNMENTS = new Map<string | undefined, string>([
  ['center', 'center'],
  ['right', 'right'],
  ['end', 'right'],
]);

/** Law firms set whole clauses in heading styles, for the sake of their numbering. */
const LONGEST_HEADING = 120;
const EMU_PER_PIXEL = 9525;

/** mammoth passes on a picture's description but not its size, so the width travels in front of that. */
export const WIDTH_IN_DESCRIPTION = /^(\d+)px\|/;

export class BodyPreparer {
  readonly #styles: ParagraphStyles;
  readonly #numbers: ListNumbers;
  readonly #styleIds = new Map<string, string>();
  readonly #citedNotes = new Set<string>();

  constructor(styles: ParagraphStyles, numbers: ListNumbers) {
    this.#styles = styles;
    this.#numbers = numbers;
  }

  prepare(part: Document): void {
    if (part.documentElement) this.#visit(part.documentElement);
  }

  /** mammoth's rules for the styles that `prepare` has made up. */
  styleMap(): string[] {
    return [
      ...[...this.#styleIds].map(([html, id]) => `p.${id} => ${html}:fresh`),
      "r.ListNumber => span[style='mso-list:Ignore']",
      "br[type='page'] => br[style='page-break-before:always']",
      'u => u',
    ];
  }

  #visit(element: Element): void {
    const name = element.localName ?? '';

    // A text box is stored twice, and mammoth reads the fallback.
    if (
      name === 'Choice' ||
      this.#isNoteCitedAgain(element) ||
      (name === 'r' && isOn(childAt(element, 'rPr', 'vanish')))
    ) {
      element.parentNode?.removeChild(element);
      return;
    }

    if (name === 'p') this.#prepareParagraph(element);
    if (name === 'inline' || name === 'anchor') noteWidth(element);
    for (const child of childrenOf(element)) this.#visit(child);

    if (name === 'cr' || name === 'ptab') prepend(element, name === 'cr' ? 'br' : 'tab');
    if (name === 'cr' || name === 'ptab' || WRAPPERS.has(name)) unwrap(element);
  }

  /** mammoth prints a note once for each citation, so a small file could ask for gigabytes. Word never does. */
  #isNoteCitedAgain(element: Element): boolean {
    if (!element.localName?.endsWith('noteReference')) return false;

    const note = `${element.localName} ${attributeOf(element, 'id')}`;
    const isAgain = this.#citedNotes.has(note);
    this.#citedNotes.add(note);
    return isAgain;
  }

  #prepareParagraph(paragraph: Element): void {
    const isDeleted = childAt(paragraph, 'pPr', 'rPr', 'del') ?? childAt(paragraph, 'pPr', 'rPr', 'moveFrom');
    if (isDeleted) return;

    const number = this.#numbers.next(paragraph);
    const html = this.#htmlFor(paragraph, number?.depth);
    const styleId = this.#styleIds.get(html) ?? `Shape${this.#styleIds.size}`;
    this.#styleIds.set(html, styleId);

    if (number?.text) {
      const run = prepend(paragraph, 'r');
      prepend(run, 't').textContent = number.text;
      prepend(prepend(run, 'rPr'), 'rStyle', 'ListNumber');
    }
    // mammoth reads the first of each, so these hide the paragraph's own.
    prepend(prepend(paragraph, 'pPr'), 'pStyle', styleId);
  }

  #htmlFor(paragraph: Element, listDepth: number | undefined): string {
    const property = (...path: string[]): Element | undefined => this.#styles.property(paragraph, ...path);
    const level =
      (paragraph.textContent ?? '').length <= LONGEST_HEADING && this.#styles.headingLevel(paragraph);
    const alignment = ALIGNMENTS.get(attributeOf(property('pPr', 'jc'), 'val'));

    const style = [
      alignment && `text-align:${alignment}`,
      listDepth !== undefined && `mso-list:level${listDepth + 1}`,
      !level && isOn(property('rPr', 'b')) && 'font-weight:bold',
      isOn(property('rPr', 'i')) && 'font-style:italic',
      isOn(property('pPr', 'pageBreakBefore')) && 'page-break-before:always',
    ];
    return `${level ? `h${level}` : 'p'}[style='${style.filter(Boolean).join(';')};']`;
  }
}

function noteWidth(drawing: Element): void {
  const description = childAt(drawing, 'docPr');
  const width = Math.round(Number(childAt(drawing, 'extent')?.getAttribute('cx')) / EMU_PER_PIXEL);
  if (width > 0) description?.setAttribute('descr', `${width}px|${description.getAttribute('descr') ?? ''}`);
}

function unwrap(element: Element): void {
  for (const child of childrenOf(element)) element.parentNode?.insertBefore(child, element);
  element.parentNode?.removeChild(element);
}
