import { printable } from '../plain-text.js';
import type { Alignment, Block, Inline } from '../tree.js';
import type { Emphasis } from './styles.js';

/** What a run of text becomes when its paragraph ends. */
export interface ParagraphShape {
  headingLevel?: number;
  align?: Alignment;
  /** Set inside a paragraph that is an item of one of Word's lists. */
  listDepth?: number;
}

/** Gathers text into paragraphs, with white space collapsed as a browser would. */
export class Flow {
  readonly #blocks: Block[] = [];
  #runs: Inline[] = [];
  #shape: ParagraphShape = {};
  #number: string | undefined;
  #isAfterSpace = true;

  addText(text: string, emphasis: Emphasis, shape: ParagraphShape): void {
    const collapsed = printable(text).replace(/[ \t\n]+/g, ' ');
    this.addVerbatim(this.#isAfterSpace ? collapsed.replace(/^ /, '') : collapsed, emphasis, shape);
  }

  addVerbatim(text: string, emphasis: Emphasis, shape: ParagraphShape): void {
    if (text === '') return;

    if (this.#runs.length === 0) this.#shape = shape;
    this.#isAfterSpace = text.endsWith(' ') || text.endsWith('\n');

    const last = this.#runs.at(-1);
    if (last && looksAlike(last, emphasis)) last.text += text;
    else this.#runs.push({ text, ...emphasis });
  }

  /** The number or bullet that a paragraph starts with. Anywhere else it is only text. */
  setNumber(number: string, shape: ParagraphShape): void {
    if (this.#number !== undefined || this.#runs.length > 0) {
      this.addText(`${number} `, {}, shape);
      return;
    }

    this.#number = number;
    this.#shape = shape;
  }

  addBlock(block: Block): void {
    this.endParagraph();
    this.#blocks.push(block);
  }

  endParagraph(): void {
    const content = trimmed(this.#runs);
    if (content.length > 0 || this.#number)
      this.#blocks.push(paragraphOf(content, this.#shape, this.#number));

    this.#runs = [];
    this.#shape = {};
    this.#number = undefined;
    this.#isAfterSpace = true;
  }

  finish(): Block[] {
    this.endParagraph();
    return this.#blocks;
  }
}

function paragraphOf(content: Inline[], shape: ParagraphShape, number: string | undefined): Block {
  const alignment = shape.align ? { align: shape.align } : {};

  if (shape.headingLevel) {
    const numbered = number ? [{ text: `${number} ` }, ...content] : content;
    return { type: 'heading', level: shape.headingLevel, content: numbered, ...alignment };
  }
  if (number) return { type: 'numbered', number, depth: shape.listDepth ?? 0, content };
  return { type: 'paragraph', content, ...alignment };
}

/** Word spaces its paragraphs with others that hold one no-break space. Those come out empty here. */
function trimmed(runs: Inline[]): Inline[] {
  // An underlined stretch of spaces is a blank to fill in.
  const shows = (run: Inline): boolean =>
    run.text.trim() !== '' || (run.underline === true && run.text.includes('\u00a0'));
  const kept = runs.slice(Math.max(0, runs.findIndex(shows)), runs.findLastIndex(shows) + 1);

  const [first, last] = [kept[0], kept.at(-1)];
  if (first) first.text = first.text.replace(/^\n+/, '');
  if (last && !last.underline) last.text = last.text.trimEnd();
  return kept;
}

function looksAlike(run: Inline, emphasis: Emphasis): boolean {
  const traits = ['bold', 'italic', 'underline', 'strike', 'code', 'script', 'href'] as const;
  return traits.every((trait) => run[trait] === emphasis[trait]);
}
