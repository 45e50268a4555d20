import { type PDF, PdfArray, type PdfDict, PdfNumber } from '@libpdf/core';
import { type Box, inherited, resolved } from './objects.js';

export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

/** A page as a reader shows it: cropped, then turned. */
export interface VisiblePage {
  width: number;
  height: number;
  /** From coordinates on the visible page, whose origin is its bottom left corner, to the page's own. */
  matrix: Matrix;
}

/** What readers assume of a page that states no size. */
const US_LETTER: Box = [0, 0, 612, 792];

export function visiblePage(pdf: PDF, page: PdfDict): VisiblePage {
  const media = readBox(pdf, page, 'MediaBox') ?? US_LETTER;
  const [left, bottom, right, top] = overlap(readBox(pdf, page, 'CropBox') ?? media, media) ?? media;
  const upright = { width: right - left, height: top - bottom };
  const sideways = { width: upright.height, height: upright.width };

  const rotate = inherited(pdf, page, 'Rotate');
  switch (rotate instanceof PdfNumber ? ((rotate.value % 360) + 360) % 360 : 0) {
    case 90:
      return { ...sideways, matrix: [0, 1, -1, 0, right, bottom] };
    case 180:
      return { ...upright, matrix: [-1, 0, 0, -1, right, top] };
    case 270:
      return { ...sideways, matrix: [0, -1, 1, 0, left, top] };
    default:
      return { ...upright, matrix: [1, 0, 0, 1, left, bottom] };
  }
}

export function transformed([left, bottom, right, top]: Box, [a, b, c, d, e, f]: Matrix): Box {
  return ordered([
    a * left + c * bottom + e,
    b * left + d * bottom + f,
    a * right + c * top + e,
    b * right + d * top + f,
  ]);
}

function readBox(pdf: PDF, page: PdfDict, key: string): Box | undefined {
  const array = inherited(pdf, page, key);
  if (!(array instanceof PdfArray)) return undefined;

  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = array.toArray().map((item) => {
    const number = resolved(pdf, item);
    return number instanceof PdfNumber ? number.value : 0;
  });
  return withArea(ordered([x1, y1, x2, y2]));
}

/** A PDF may give any two opposite corners. */
function ordered([x1, y1, x2, y2]: Box): Box {
  return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
}

function overlap(one: Box, other: Box): Box | undefined {
  return withArea([
    Math.max(one[0], other[0]),
    Math.max(one[1], other[1]),
    Math.min(one[2], other[2]),
    Math.min(one[3], other[3]),
  ]);
}

function withArea(box: Box): Box | undefined {
  return box[2] > box[0] && box[3] > box[1] ? box : undefined;
}
