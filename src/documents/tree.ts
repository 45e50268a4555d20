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
  | { type: 'list'; ordered: boolean; start?: number; numbering?: Numbering; items: Block[][] }
  | { type: 'quote'; blocks: Block[] }
  | { type: 'preformatted'; text: string }
  | { type: 'table'; rows: TableCell[][] }
  /** Labels and their values in two columns, without a grid. */
  | { type: 'facts'; facts: { label: string; value: string }[] }
  /** `width` is in CSS pixels, where the source shows the picture at another size than its own. */
  | { type: 'image'; image: Picture; alt: string; width?: number; align?: Alignment }
  | { type: 'signatures'; signatures: SignatureBox[] }
  | { type: 'rule' }
  | { type: 'pageBreak' };

export type Alignment = 'left' | 'center' | 'right' | 'justify';

/** How an ordered list counts, where not in digits. A text that cites "item (b)" depends on it. */
export type Numbering = 'a' | 'A' | 'i' | 'I';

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
  mark?: Mark;
  /** Printed below the line, one to a row: who signs, in which role, and when. */
  captions: string[];
}

export type Mark = { typed: string; font?: SignatureFont } | { picture: Picture };

/** The hands in which a typed signature can be written. The first is the default. */
export const SIGNATURE_FONTS = ['dancing-script', 'great-vibes', 'caveat'] as const;

export type SignatureFont = (typeof SIGNATURE_FONTS)[number];
