import type { Refusal } from '../domain/refusal.js';
import type { Instant } from '../domain/time.js';
import type { InspectedPdf } from './pdf/inspect-pdf.js';
import type { Stamping } from './pdf/stamp-and-seal.js';
import { LARGEST_PDF_BYTES, refusePdf } from './pdf/upload-limits.js';
import { PressThread, ThreadOverrun } from './press/thread.js';
import type { SealIdentity } from './seal/identity.js';
import type { Seal, SealOccasion } from './seal/seal-pdf.js';
import type { Block, Document } from './tree.js';

/** Makes PDFs on a thread of its own, since typesetting and sealing would block the event loop. */
export interface Press {
  /** The same document and time give the same bytes. */
  render(document: Document, at: Instant): Promise<Buffer>;
  renderSealed(document: Document, occasion: SealOccasion): Promise<Buffer>;
  /** Accepts an upload only if `stampAndSeal` will work on it. A refusal names `field`, by default `document`. */
  inspectPdf(pdf: Uint8Array, field?: string): Promise<InspectedPdf | Refusal>;
  /** Puts signatures on an uploaded PDF and seals it. The original is the first part of the result, unchanged. */
  stampAndSeal(original: Uint8Array, stamping: Stamping): Promise<Buffer>;
  readDocx(docx: Uint8Array, field: string): Promise<Block[] | Refusal>;
  close(): Promise<void>;
}

/** Costs nothing until the first job, which starts the thread. */
export function openPress(identity: SealIdentity, { timestampUrl }: Pick<Seal, 'timestampUrl'> = {}): Press {
  const thread = new PressThread();
  const seal = { identity, timestampUrl };

  return {
    render: async (document, at) => asBuffer(await thread.run('render', { document, at })),
    renderSealed: async (document, occasion) =>
      asBuffer(await thread.run('seal', { document, occasion, seal })),
    inspectPdf: (pdf, field = 'document') => inspect(thread, { pdf, identity }, field),
    stampAndSeal: async (original, stamping) =>
      asBuffer(await thread.run('stamp', { original, stamping, seal })),
    readDocx: (docx, field) => thread.run('read', { docx, field }),
    close: () => thread.close(),
  };
}

async function inspect(
  thread: PressThread,
  job: { pdf: Uint8Array; identity: SealIdentity },
  field: string,
): Promise<InspectedPdf | Refusal> {
  if (job.pdf.length > LARGEST_PDF_BYTES) return refusePdf('pdf_too_large', field);

  try {
    const outcome = await thread.run('inspect', job);
    return typeof outcome === 'string' ? refusePdf(outcome, field) : outcome;
  } catch (error) {
    if (error instanceof ThreadOverrun) return refusePdf('pdf_too_complex', field);
    throw error;
  }
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
