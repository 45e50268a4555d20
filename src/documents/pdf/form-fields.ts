import { type PDF, PdfDict } from '@libpdf/core';
import { resolved, resolverOf } from './objects.js';

/** Every node of the form's tree of fields. */
export function formFields(pdf: PDF): PdfDict[] {
  const resolve = resolverOf(pdf);
  const fields = new Set<PdfDict>();

  const addChildren = (parent: PdfDict | undefined, key: string): void => {
    for (const child of parent?.getArray(key, resolve) ?? []) {
      const field = resolved(pdf, child);
      if (field instanceof PdfDict) fields.add(field);
    }
  };

  addChildren(pdf.getCatalog().getDict('AcroForm', resolve), 'Fields');
  // A set visits what is added while it is being walked, and never twice, so a cycle does no harm.
  for (const field of fields) addChildren(field, 'Kids');
  return [...fields];
}

export function digitalSignatures(pdf: PDF): PdfDict[] {
  return formFields(pdf).flatMap((field) => {
    const value = field.getDict('V', resolverOf(pdf));
    return value?.has('ByteRange') ? [value] : [];
  });
}
