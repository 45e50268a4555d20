import { typesetDocument } from '../press/typeset.js';
import { type Seal, type SealOccasion, sealPdf } from '../seal/seal-pdf.js';
import type { Document } from '../tree.js';
import { appendPages } from './append-pages.js';
import { digitalSignatures } from './form-fields.js';
import { loadPdf, pageAt, saveUpdate } from './objects.js';
import { openUpload } from './open-upload.js';
import { makeOverlays, type Overlay } from './overlays.js';
import { drawOver } from './page-content.js';
import type { Stamp } from './stamp.js';

export interface Stamping extends SealOccasion {
  stamps: Stamp[];
  /**
   * Pages to add at the end, such as the certificate of completion. A PDF that is digitally signed already
   * does not get them, because validators count a new page as tampering with the earlier signature.
   */
  appendix?: Document | undefined;
}

export async function stampAndSeal(
  original: Uint8Array,
  stamping: Stamping,
  seal: Seal,
): Promise<Uint8Array> {
  const { stamps, appendix, at } = stamping;
  const { file, pdf } = await openUpload(original);
  const overlays = await makeOverlays(pdf, stamps, at);
  if (digitalSignatures(pdf).length > 0) return countersign(file, overlays, stamping, seal);

  for (const overlay of overlays) drawOver(pdf, pageAt(pdf, overlay.pageNumber).dict, overlay.embedIn(pdf));
  if (appendix) appendPages(pdf, await loadPdf(typesetDocument(appendix, at)));

  return sealPdf(isHybrid(file) ? await pdf.save() : await saveUpdate(pdf), seal, stamping);
}

/**
 * The one thing that may be added to a signed PDF without invalidating it is another signature. So each
 * page's stamps become the visible face of a seal, and the pages themselves are not touched.
 */
async function countersign(
  original: Uint8Array,
  overlays: Overlay[],
  occasion: SealOccasion,
  seal: Seal,
): Promise<Uint8Array> {
  let file = original;

  // The last seal covers the others, so its timestamp is the only one needed.
  for (const overlay of overlays.slice(0, -1))
    file = await sealPdf(file, { identity: seal.identity }, occasion, overlay);
  return sealPdf(file, seal, occasion, overlays.at(-1));
}

/**
 * Word gives a PDF two indexes of its objects, one for old readers and one for new. The two could disagree,
 * so pyHanko will not judge a seal on such a file. Writing it anew leaves one.
 */
function isHybrid(file: Buffer): boolean {
  return file.includes('/XRefStm');
}
