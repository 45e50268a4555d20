import { type PDF, PdfArray, PdfDict, PdfName, PdfNumber } from '@libpdf/core';
import { copier, numberArray, resolverOf } from './objects.js';
import { visiblePage } from './visible-page.js';

/**
 * Adds pages that Typst made to the end of a file. libpdf's `copyPagesFrom` flattens the page tree on the
 * way, and with it go the sizes, rotations and fonts that the file's own pages inherit.
 */
export function appendPages(pdf: PDF, appendix: PDF): void {
  const resolve = resolverOf(pdf);
  const rootReference = pdf.getCatalog().getRef('Pages');
  const root = pdf.getCatalog().getDict('Pages', resolve);
  if (!rootReference || !root) throw new Error('The PDF has no page tree.');

  const copy = copier(appendix, pdf);
  const added = appendix.getPages().map(({ dict }) => {
    const { width, height } = visiblePage(appendix, dict);

    return pdf.createDict({
      Type: PdfName.of('Page'),
      Parent: rootReference,
      MediaBox: numberArray([0, 0, width, height]),
      // Stated, because the root may hand down others.
      CropBox: numberArray([0, 0, width, height]),
      Rotate: PdfNumber.of(0),
      Resources: copy(dict.get('Resources') ?? new PdfDict()),
      Contents: copy(dict.get('Contents') ?? new PdfArray()),
    });
  });

  root.set('Kids', new PdfArray([...(root.getArray('Kids', resolve) ?? []), ...added]));
  root.set('Count', PdfNumber.of(pdf.getPageCount() + added.length));
}
