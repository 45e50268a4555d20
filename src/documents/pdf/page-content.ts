import { type PDF, PdfArray, PdfDict, type PdfObject, type PdfRef, PdfStream } from '@libpdf/core';
import { inherited, resolved, resolverOf } from './objects.js';

/** Inline pictures, strings, comments and names, in which a `q` is no operator; or else the operator. */
const STATE_TOKENS =
  /\sID\s.*?(?:\sEI(?=\s)|$)|\((?:\\.|[^\\()])*\)?|%[^\r\n]*|\/[^\s/[\]()<>]*|(?<![A-Za-z])([qQ])(?![A-Za-z])/gs;

/** The page's drawing operators. Throws if they are missing or cannot be unpacked. */
export function readContent(pdf: PDF, page: PdfDict): Buffer {
  const parts = contentStreams(pdf, page).flatMap((part) => {
    const stream = resolved(pdf, part);
    if (!(stream instanceof PdfStream)) throw new Error('A page’s content is missing.');
    return stream.data.length > 0 ? [stream.getDecodedData(), Buffer.from('\n')] : [];
  });
  return Buffer.concat(parts);
}

/** Draws a form XObject over all that the page shows. */
export function drawOver(pdf: PDF, page: PdfDict, drawing: PdfRef): void {
  const name = addXObject(pdf, page, drawing);
  const streamOf = (operators: string): PdfRef => pdf.createStream({}, Buffer.from(operators));

  // A page may end with its coordinates still scaled or flipped, which would carry over to the drawing.
  const saved = unrestoredStates(readContent(pdf, page));
  const restoreAndDraw = `\n${'Q\n'.repeat(saved + 1)}/${name} Do\n`;
  page.set(
    'Contents',
    new PdfArray([streamOf('q\n'), ...contentStreams(pdf, page), streamOf(restoreAndDraw)]),
  );
}

function contentStreams(pdf: PDF, page: PdfDict): PdfObject[] {
  const contents = page.get('Contents');
  if (!contents || contents.type === 'null') return [];

  const target = resolved(pdf, contents);
  return target instanceof PdfArray ? target.toArray() : [contents];
}

function unrestoredStates(content: Buffer): number {
  let depth = 0;

  for (const [, operator] of content.toString('latin1').matchAll(STATE_TOKENS)) {
    if (operator) depth = operator === 'q' ? depth + 1 : Math.max(0, depth - 1);
  }
  return depth;
}

/** Works on copies, since other pages may share the resources. */
function addXObject(pdf: PDF, page: PdfDict, xObject: PdfRef): string {
  const shared = inherited(pdf, page, 'Resources');
  const resources = shared instanceof PdfDict ? shared.clone() : new PdfDict();
  const xObjects = resources.getDict('XObject', resolverOf(pdf))?.clone() ?? new PdfDict();

  let name = 'Signatures';
  while (xObjects.has(name)) name += 'X';

  xObjects.set(name, xObject);
  resources.set('XObject', xObjects);
  page.set('Resources', resources);
  return name;
}
