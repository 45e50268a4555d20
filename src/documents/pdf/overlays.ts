import { type PDF, PdfDict, PdfName, type PdfObject, type PdfRef } from '@libpdf/core';
import type { Instant } from '../../domain/time.js';
import { typesetStamps } from '../press/typeset.js';
import type { PlacedStamp } from '../press/typst-input.js';
import { type Box, copier, loadPdf, numberArray, pageAt } from './objects.js';
import { readContent } from './page-content.js';
import type { Stamp } from './stamp.js';
import { transformed, type VisiblePage, visiblePage } from './visible-page.js';

/** The stamps of one page as one drawing. Typst sets them, since libpdf cannot shape Arabic or Hindi. */
export interface Overlay {
  pageNumber: number;
  /** Where the stamps lie, in the page's own coordinates. */
  area: Box;
  /** Adds the drawing to a file, as a form XObject in the page's own coordinates. */
  embedIn(pdf: PDF): PdfRef;
}

const SMALLEST_PERCENTAGE = 0.5;

export async function makeOverlays(pdf: PDF, stamps: Stamp[], at: Instant): Promise<Overlay[]> {
  const pageNumbers = [...new Set(stamps.map(({ page }) => page))];
  const sheets = pageNumbers.map((pageNumber) => {
    const page = visiblePage(pdf, pageAt(pdf, pageNumber).dict);
    const own = stamps.filter((stamp) => stamp.page === pageNumber);
    return { ...page, pageNumber, stamps: own.map((stamp) => inPoints(stamp, page)) };
  });

  const drawings = await loadPdf(typesetStamps(sheets, at));
  const copiers = new WeakMap<PDF, (object: PdfObject) => PdfObject>();

  return sheets.map((sheet, index) => {
    const drawing = pageAt(drawings, index + 1).dict;
    const bounds = boundsOf(sheet.stamps, sheet.height);

    const embedIn = (target: PDF): PdfRef => {
      const copy = copiers.get(target) ?? copier(drawings, target);
      copiers.set(target, copy);

      const entries = {
        Type: PdfName.of('XObject'),
        Subtype: PdfName.of('Form'),
        BBox: numberArray(bounds),
        Matrix: numberArray(sheet.matrix),
        Resources: copy(drawing.get('Resources') ?? new PdfDict()),
      };
      return target.createStream(entries, readContent(drawings, drawing));
    };
    return { pageNumber: sheet.pageNumber, area: transformed(bounds, sheet.matrix), embedIn };
  });
}

function inPoints(stamp: Stamp, page: VisiblePage): PlacedStamp {
  const width = clamp(stamp.width, SMALLEST_PERCENTAGE, 100);
  const height = clamp(stamp.height, SMALLEST_PERCENTAGE, 100);

  return {
    left: (clamp(stamp.x, 0, 100 - width) * page.width) / 100,
    top: (clamp(stamp.y, 0, 100 - height) * page.height) / 100,
    width: (width * page.width) / 100,
    height: (height * page.height) / 100,
    mark: stamp.mark,
    caption: stamp.caption,
  };
}

function boundsOf(stamps: PlacedStamp[], pageHeight: number): Box {
  return [
    Math.min(...stamps.map(({ left }) => left)),
    pageHeight - Math.max(...stamps.map(({ top, height }) => top + height)),
    Math.max(...stamps.map(({ left, width }) => left + width)),
    pageHeight - Math.min(...stamps.map(({ top }) => top)),
  ];
}

function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}
