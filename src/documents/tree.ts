/**
 * The one form that every document takes between its source (a template, pasted HTML) and its output
 * (a page, a PDF). Text in it is only ever text, so no output has markup to sanitise.
 */
export interface Document {
  title: string;
  /** A BCP 47 tag, such as `en`. */
  language: string;
  /** Small print at the foot of every page, beside the page number. */
  footer: string;
  blocks: Block[];
}

export type Block =
  | { type: 'title'; text: string; subtitle?: string }
  | { type: 'heading'; level: number; content: Inline[]; align?: Alignment }
  | { type: 'paragraph'; content: Inline[]; align?: Alignment; small?: boolean }
  /** A paragraph of a contract with its number hanging in the margin: `4.2` at depth 0, `(a)` at depth 1. */
  | { type: 'numbered'; number: string; depth: number; content: Inline[] }
  | { type: 'list'; ordered: boolean; start?: number; items: Block[][] }
  | { type: 'quote'; blocks: Block[] }
  | { type: 'preformatted'; text: string }
  | { type: 'table'; rows: TableCell[][] }
  /** Labels and their values in two columns, without a grid. */
  | { type: 'facts'; facts: { label: string; value: string }[] }
  | { type: 'image'; image: Picture; alt: string }
  | { type: 'signatures'; signatures: SignatureBox[] }
  | { type: 'rule' }
  | { type: 'pageBreak' };

export type Alignment = 'left' | 'center' | 'right' | 'justify';

/** A run of text. A `\n` in it is a line break. */
export interface Inline {
  text: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strike?: boolean;
  code?: boolean;
  script?: 'super' | 'sub';
  /** Only ever an `http:`, `https:` or `mailto:` address. */
  href?: string;
}

export interface TableCell {
  blocks: Block[];
  header?: boolean;
  colspan?: number;
  rowspan?: number;
}

export interface Picture {
  mediaType: 'image/png' | 'image/jpeg';
  base64: string;
  width: number;
  height: number;
}

export interface SignatureBox {
  /** What stands above the line. Without a mark the line stays blank. */
  mark?: { typed: string } | { picture: Picture };
  /** Printed below the line, one to a row: who signs, in which role, and when. */
  captions: string[];
}
