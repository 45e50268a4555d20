import type { Element } from '@xmldom/xmldom';
import { spellNumber } from '../numbering.js';
import type { Numbering } from '../tree.js';
import type { ParagraphStyles } from './paragraph-styles.js';
import { attributeOf, childAt, childrenOf, isOn, valueAt } from './xml.js';

export interface ListNumber {
  /** As Word shows it: `4.2`, `(b)`, `Article IV`, or a bullet. */
  text: string;
  depth: number;
}

interface List {
  levels: (Element | undefined)[];
  /** The current number at each level. Lists with one definition share it, and so continue each other. */
  counters: (number | undefined)[];
  /** Numbers to restart from, each used by the first paragraph at its level. */
  restarts: Map<number, number>;
}

const LEVELS = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const LONGEST_PATTERN = 100;
const NUMBERINGS = new Map<string | undefined, Numbering>([
  ['lowerLetter', 'a'],
  ['upperLetter', 'A'],
  ['lowerRoman', 'i'],
  ['upperRoman', 'I'],
]);

/** A DOCX does not store its clause numbers: Word counts them as it goes, and so does this. */
export class ListNumbers {
  readonly #lists = new Map<string | undefined, List>();
  readonly #styles: ParagraphStyles;

  constructor(numbering: Element | undefined, styles: ParagraphStyles) {
    this.#styles = styles;
    const definitions = readDefinitions(numbering);

    for (const list of childrenOf(numbering, 'num')) {
      const definition = definitions.get(valueAt(list, 'abstractNumId'));
      if (definition) this.#lists.set(attributeOf(list, 'numId'), withOverrides(definition, list));
    }
  }

  /** Call this once for every paragraph, in order. */
  next(paragraph: Element): ListNumber | undefined {
    const list = this.#lists.get(
      attributeOf(this.#styles.property(paragraph, 'pPr', 'numPr', 'numId'), 'val'),
    );
    const depth = list ? this.#depthOf(paragraph, list) : 0;
    const level = list?.levels[depth];
    if (!list || !level) return undefined;

    const { counters, restarts, levels } = list;
    for (const outer of LEVELS.slice(0, depth)) counters[outer] ??= startOf(levels[outer]);

    counters[depth] = restarts.get(depth) ?? (counters[depth] ?? startOf(level) - 1) + 1;
    restarts.delete(depth);
    for (const inner of LEVELS.slice(depth + 1)) {
      if (valueAt(levels[inner], 'lvlRestart') !== '0') counters[inner] = undefined;
    }

    return { text: spell(level, list), depth };
  }

  #depthOf(paragraph: Element, { levels }: List): number {
    const stated = attributeOf(this.#styles.property(paragraph, 'pPr', 'numPr', 'ilvl'), 'val');
    if (stated !== undefined) return Number(stated);

    const style = valueAt(paragraph, 'pPr', 'pStyle');
    return Math.max(0, style ? levels.findIndex((level) => valueAt(level, 'pStyle') === style) : 0);
  }
}

function readDefinitions(numbering: Element | undefined): Map<string | undefined, List> {
  const definitions = new Map<string | undefined, List>();
  const ofListStyle = new Map<string | undefined, List>();
  const elements = childrenOf(numbering, 'abstractNum');

  for (const element of elements) {
    const definition = { levels: byLevel(childrenOf(element, 'lvl')), counters: [], restarts: new Map() };
    definitions.set(attributeOf(element, 'abstractNumId'), definition);
    if (childAt(element, 'styleLink')) ofListStyle.set(valueAt(element, 'styleLink'), definition);
  }

  // A definition may only point to a list style, whose own definition holds the levels.
  for (const element of elements) {
    const linked = ofListStyle.get(valueAt(element, 'numStyleLink'));
    if (linked) definitions.set(attributeOf(element, 'abstractNumId'), linked);
  }
  return definitions;
}

function withOverrides({ levels, counters }: List, list: Element): List {
  const overrides = byLevel(childrenOf(list, 'lvlOverride'));
  const restarts = new Map<number, number>();

  for (const depth of LEVELS) {
    const start = valueAt(overrides[depth], 'startOverride');
    if (start !== undefined) restarts.set(depth, Number(start) || 0);
  }
  return {
    levels: LEVELS.map((depth) => childAt(overrides[depth], 'lvl') ?? levels[depth]),
    counters,
    restarts,
  };
}

function byLevel(elements: Element[]): (Element | undefined)[] {
  return LEVELS.map((depth) => elements.find((element) => attributeOf(element, 'ilvl') === String(depth)));
}

function startOf(level: Element | undefined): number {
  return Number(valueAt(level, 'start')) || 0;
}

function spell(level: Element, { levels, counters }: List): string {
  if (valueAt(level, 'numFmt') === 'bullet') return '•';

  const isAllDigits = isOn(childAt(level, 'isLgl'));
  const pattern = valueAt(level, 'lvlText')?.slice(0, LONGEST_PATTERN) ?? '';

  return pattern.replace(/%([1-9])/g, (_placeholder, position: string) => {
    const depth = Number(position) - 1;
    const number = counters[depth] ?? startOf(levels[depth]);
    const format = valueAt(levels[depth], 'numFmt');

    if (format === 'none') return '';
    if (format === 'decimalZero') return String(number).padStart(2, '0');
    return spellAsWordDoes(number, isAllDigits ? undefined : NUMBERINGS.get(format));
  });
}

/** After z, Word counts aa, bb, cc. */
function spellAsWordDoes(number: number, numbering: Numbering | undefined): string {
  const isPastZ = numbering?.toLowerCase() === 'a' && number > 26 && number <= 780;
  return isPastZ
    ? spellNumber(((number - 1) % 26) + 1, numbering).repeat(Math.ceil(number / 26))
    : spellNumber(number, numbering);
}
