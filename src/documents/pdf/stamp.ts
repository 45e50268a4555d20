import type { Mark } from '../tree.js';

/** A signature on a page of an uploaded PDF. Lengths are percentages of the page as a reader shows it. */
export interface Stamp {
  /** The first page is 1. */
  page: number;
  /** From the page's left edge to the box's. A box that would overhang the page is moved back onto it. */
  x: number;
  /** From the page's top edge to the box's. */
  y: number;
  width: number;
  height: number;
  mark: Mark;
  /** One line of small print under the mark, inside the box. */
  caption?: string;
}
