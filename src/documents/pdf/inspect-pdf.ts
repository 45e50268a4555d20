import { type PDF, PdfDict } from '@libpdf/core';
import type { SealIdentity } from '../seal/identity.js';
import { digitalSignatures } from './form-fields.js';
import { resolved, resolverOf } from './objects.js';
import { openUpload } from './open-upload.js';
import { readContent } from './page-content.js';
import { stampAndSeal } from './stamp-and-seal.js';
import { MOST_PDF_PAGES, type PdfFault } from './upload-limits.js';
import { visiblePage } from './visible-page.js';

export interface InspectedPdf {
  /** In points, as a reader shows each page: cropped, then turned. */
  pages: { width: number; height: number }[];
  /** Whether it carries a digital signature already. */
  signed: boolean;
}

/** Readers look this far from either end of a file for its header and its end marker. */
const MARKER_WINDOW = 1024;
const NO_CHANGES_ALLOWED = 1;

export async function inspectPdf(
  bytes: Uint8Array,
  identity: SealIdentity,
): Promise<InspectedPdf | PdfFault> {
  const upload = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!upload.subarray(0, MARKER_WINDOW).includes('%PDF-')) return 'not_a_pdf';

  try {
    const { file, pdf } = await openUpload(upload);
    const fault = faultOf(pdf, file);
    if (fault) return fault;

    await rehearse(pdf, file, identity);
    const pages = pdf.getPages().map(({ dict }) => visiblePage(pdf, dict));
    return {
      pages: pages.map(({ width, height }) => ({ width, height })),
      signed: digitalSignatures(pdf).length > 0,
    };
  } catch {
    // Without the password, even the list of pages may be unreadable.
    return /\/Encrypt\s*(\d|<<)/.test(upload.toString('latin1')) ? 'pdf_encrypted' : 'pdf_broken';
  }
}

function faultOf(pdf: PDF, file: Buffer): PdfFault | undefined {
  const resolve = resolverOf(pdf);
  const catalog = pdf.getCatalog();
  const statedPages = catalog.getDict('Pages', resolve)?.getNumber('Count', resolve)?.value;

  if (pdf.isEncrypted) return 'pdf_encrypted';
  // Readers repair such a file each in their own way, so two signers might not see the same pages.
  if (pdf.recoveredViaBruteForce || !file.subarray(-MARKER_WINDOW).includes('%%EOF')) return 'pdf_broken';
  if (pdf.getPageCount() === 0 || pdf.getPageCount() !== statedPages) return 'pdf_broken';
  if (pdf.getPageCount() > MOST_PDF_PAGES) return 'pdf_too_many_pages';
  if (catalog.getBool('NeedsRendering', resolve)?.value) return 'pdf_dynamic_form';
  if (digitalSignatures(pdf).some((signature) => forbidsNewSignatures(pdf, signature)))
    return 'pdf_certified';
  return undefined;
}

/** A certified PDF allows at most that its own fields be filled in. An ordinary signature can lock one too. */
function forbidsNewSignatures(pdf: PDF, signature: PdfDict): boolean {
  const resolve = resolverOf(pdf);

  return [...(signature.getArray('Reference', resolve) ?? [])].some((entry) => {
    const rule = resolved(pdf, entry);
    if (!(rule instanceof PdfDict)) return false;

    const permissions = rule.getDict('TransformParams', resolve)?.getNumber('P', resolve)?.value;
    return rule.getName('TransformMethod', resolve)?.value === 'DocMDP' || permissions === NO_CHANGES_ALLOWED;
  });
}

/** A file that cannot be sealed must fail now, and not after everybody has signed it. */
async function rehearse(pdf: PDF, file: Buffer, identity: SealIdentity): Promise<void> {
  for (const { dict } of pdf.getPages()) readContent(pdf, dict);

  const stamp = { page: 1, x: 0, y: 0, width: 10, height: 10, mark: { typed: 'Rehearsal' } };
  await stampAndSeal(
    file,
    { stamps: [stamp], at: new Date(0).toISOString(), reason: 'Rehearsal' },
    { identity },
  );
}
