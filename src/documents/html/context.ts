import type { Block } from '../tree.js';
import type { ParagraphShape } from './flow.js';
import type { HtmlNode } from './parse-html.js';
import type { Emphasis, StyleSheet } from './styles.js';

/** What holds for a whole document while it is read. */
export interface Reading {
  field: string;
  sheet: StyleSheet;
  /** Running totals, each of which has a limit. */
  pixels: number;
  tableCells: number;
}

/** What an element hands down to its children. */
export interface Context {
  reading: Reading;
  emphasis: Emphasis;
  shape: ParagraphShape;
  whiteSpace: 'collapse' | 'keep-lines' | 'keep';
  /** How many lists, quotes and tables are open. */
  depth: number;
}

export type ReadBlocks = (nodes: HtmlNode[]) => Block[];
