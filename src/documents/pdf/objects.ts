/** Small helpers over libpdf's object model. */
import {
  PDF,
  type PDFPage,
  PdfArray,
  PdfDict,
  PdfNumber,
  type PdfObject,
  PdfRef,
  PdfStream,
} from '@libpdf/core';

export type Box = [left: number, bottom: number, right: number, top: number];

const DEEPEST_PAGE_TREE = 64;

export async function loadPdf(bytes: Uint8Array): Promise<PDF> {
  const pdf = await PDF.load(bytes);

  // libpdf rewrites a linearised file in full, which would break its signatures. An update is valid PDF
  // there too: it only costs the file its fast web view.
  Reflect.set(pdf, '_isLinearized', false);
  return pdf;
}

/** The loaded bytes, unchanged, with the changes appended. */
export async function saveUpdate(pdf: PDF): Promise<Buffer> {
  const obstacle = pdf.canSaveIncrementally();
  if (obstacle) throw new Error(`The PDF cannot be updated in place: ${obstacle}.`);

  const bytes = await pdf.save({ incremental: true });
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function resolverOf(pdf: PDF): (reference: PdfRef) => PdfObject | null {
  return (reference) => pdf.getObject(reference);
}

export function resolved(pdf: PDF, object: PdfObject | undefined): PdfObject | undefined {
  return object instanceof PdfRef ? (pdf.getObject(object) ?? undefined) : object;
}

export function pageAt(pdf: PDF, pageNumber: number): PDFPage {
  const page = pdf.getPage(pageNumber - 1);
  if (!page) throw new Error(`The PDF has no page ${pageNumber}.`);
  return page;
}

/** A page's size, rotation and resources may stand on any of its ancestors. libpdf reads only the page. */
export function inherited(pdf: PDF, page: PdfDict, key: string): PdfObject | undefined {
  let node: PdfDict | undefined = page;

  for (let depth = 0; node && depth < DEEPEST_PAGE_TREE; depth += 1) {
    const value = resolved(pdf, node.get(key));
    if (value && value.type !== 'null') return value;
    node = node.getDict('Parent', resolverOf(pdf));
  }
  return undefined;
}

export function numberArray(numbers: number[]): PdfArray {
  return new PdfArray(numbers.map((number) => PdfNumber.of(number)));
}

/** Copies objects between files. What several of them share, such as a font, is copied once. */
export function copier(source: PDF, target: PDF): (object: PdfObject) => PdfObject {
  const copies = new Map<number, PdfRef>();

  function copy(object: PdfObject): PdfObject {
    if (object instanceof PdfRef) return copies.get(object.objectNumber) ?? copyIndirect(object);
    if (object instanceof PdfArray) return new PdfArray(object.toArray().map(copy));
    if (!(object instanceof PdfDict)) return object;

    const entries = new PdfDict([...object].map(([key, value]) => [key, copy(value)]));
    return object instanceof PdfStream ? new PdfStream(entries, object.data) : entries;
  }

  function copyIndirect(reference: PdfRef): PdfRef {
    const { registry } = target.context;
    const copied = registry.allocateRef();
    copies.set(reference.objectNumber, copied);
    registry.registerAt(copied, copy(source.getObject(reference) ?? new PdfDict()));
    return copied;
  }

  return copy;
}
