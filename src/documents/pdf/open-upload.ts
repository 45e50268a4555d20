import type { PDF } from '@libpdf/core';
import { loadPdf } from './objects.js';

/**
 * Web applications put blank lines in front of a PDF, and databases pad it with zeros. Readers overlook
 * both, so both are cut away, unless the file's index counts what stands in front.
 */
export async function openUpload(bytes: Uint8Array): Promise<{ file: Buffer; pdf: PDF }> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.findLastIndex((byte) => byte !== 0) + 1);
  const pdf = await loadPdf(file);

  const header = file.indexOf('%PDF-');
  return pdf.recoveredViaBruteForce && header > 0 ? openUpload(file.subarray(header)) : { file, pdf };
}
