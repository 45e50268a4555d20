import { type PDF, PdfArray, PdfDict, PdfName, PdfNumber, type PdfRef, PdfString } from '@libpdf/core';
import { formFields } from '../pdf/form-fields.js';
import { type Box, numberArray, pageAt, resolverOf } from '../pdf/objects.js';

/** What a visible seal shows, and where. */
export interface SealAppearance {
  pageNumber: number;
  area: Box;
  /** Adds the picture to the file as a form XObject. */
  embedIn(pdf: PDF): PdfRef;
}

const PRINTED_AND_LOCKED = 4 + 128;
const SIGNED_AND_APPEND_ONLY = 1 + 2;

/** Gives the seal a field of its own, so that a form's own signature fields stay as they are. */
export function addSealField(pdf: PDF, signature: PdfRef, appearance: SealAppearance | undefined): void {
  const page = pageAt(pdf, appearance?.pageNumber ?? 1);

  const field = PdfDict.of({
    Type: PdfName.of('Annot'),
    Subtype: PdfName.of('Widget'),
    FT: PdfName.of('Sig'),
    T: PdfString.fromString(unusedName(pdf)),
    V: signature,
    F: PdfNumber.of(PRINTED_AND_LOCKED),
    P: page.ref,
    Rect: numberArray(appearance?.area ?? [0, 0, 0, 0]),
  });
  if (appearance) field.set('AP', PdfDict.of({ N: appearance.embedIn(pdf) }));

  const reference = pdf.register(field);
  const form = formOf(pdf);
  form.set('SigFlags', PdfNumber.of(SIGNED_AND_APPEND_ONLY));
  append(pdf, form, 'Fields', reference);
  append(pdf, page.dict, 'Annots', reference);
}

function unusedName(pdf: PDF): string {
  const taken = new Set(formFields(pdf).map((field) => field.getString('T', resolverOf(pdf))?.asString()));

  let number = 1;
  while (taken.has(`Seal${number}`)) number += 1;
  return `Seal${number}`;
}

function formOf(pdf: PDF): PdfDict {
  const existing = pdf.getCatalog().getDict('AcroForm', resolverOf(pdf));
  if (existing) return existing;

  const form = new PdfDict();
  pdf.getCatalog().set('AcroForm', pdf.register(form));
  return form;
}

/** Makes a new array, since several pages may share the old one. */
function append(pdf: PDF, owner: PdfDict, key: string, item: PdfRef): void {
  owner.set(key, new PdfArray([...(owner.getArray(key, resolverOf(pdf)) ?? []), item]));
}
