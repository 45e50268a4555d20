import { type Refusal, refuse } from '../domain/refusal.js';
import type { Instant } from '../domain/time.js';
import { readHtml } from './html/read-html.js';
import type { InspectedPdf } from './pdf/inspect-pdf.js';
import type { Stamping } from './pdf/stamp-and-seal.js';
import { LARGEST_PDF_BYTES, refusePdf } from './pdf/upload-limits.js';
import type { JobInput } from './press/jobs.js';
import { PressThread, ThreadOverrun, UPLOAD_LIMITS } from './press/thread.js';
import type { SealIdentity } from './seal/identity.js';
import type { Seal, SealOccasion } from './seal/seal-pdf.js';
import type { Block, Document } from './tree.js';

// HTML of this many characters is read sooner than the thread, which may be busy printing, could take it.
const SHORT_HTML = 50_000;

/** Makes PDFs on a thread of its own, since typesetting and sealing would block the event loop. */
export interface Press {
  /** The same document and time give the same bytes. */
  render(document: Document, at: Instant): Promise<Buffer>;
  renderSealed(document: Document, occasion: SealOccasion): Promise<Buffer>;
  /** Accepts an upload only if `stampAndSeal` will work on it. A refusal names `field`, by default `document`. */
  inspectPdf(pdf: Uint8Array, field?: string): Promise<InspectedPdf | Refusal>;
  /** Puts signatures on an uploaded PDF and seals it. Its forms, comments and earlier signatures are kept. */
  stampAndSeal(original: Uint8Array, stamping: Stamping): Promise<Buffer>;
  /** The readers, off the event loop and with limits of time and memory. */
  readHtml(html: string, field: string): Promise<Block[] | Refusal>;
  readDocx(docx: Uint8Array, field: string): Promise<Block[] | Refusal>;
  readMarkdown(markdown: string, field: string): Promise<Block[] | Refusal>;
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
    readHtml: async (html, field) =>
      html.length <= SHORT_HTML ? readHtml(html, field) : read(thread, { html, field }),
    readDocx: (docx, field) => read(thread, { docx, field }),
    readMarkdown: (markdown, field) => read(thread, { markdown, field }),
    close: () => thread.close(),
  };
}

async function inspect(
  thread: PressThread,
  job: { pdf: Uint8Array; identity: SealIdentity },
  field: string,
): Promise<InspectedPdf | Refusal> {
  if (job.pdf.length > LARGEST_PDF_BYTES) return refusePdf('pdf_too_large', field);

  const outcome = await unlessOverrun(thread.run('inspect', job, UPLOAD_LIMITS));
  if (outcome === undefined) return refusePdf('pdf_too_complex', field);
  return typeof outcome === 'string' ? refusePdf(outcome, field) : outcome;
}

async function read(thread: PressThread, job: JobInput<'read'>): Promise<Block[] | Refusal> {
  const message = `${job.field} takes too much time or memory to read. Upload it as a PDF.`;
  const outcome = await unlessOverrun(thread.run('read', job, UPLOAD_LIMITS));
  return outcome ?? refuse('invalid', 'document_too_complex', message, job.field);
}

async function unlessOverrun<Output>(job: Promise<Output>): Promise<Output | undefined> {
  try {
    return await job;
  } catch (error) {
    if (error instanceof ThreadOverrun) return undefined;
    throw error;
  }
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
