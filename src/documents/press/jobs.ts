import type { Instant } from '../../domain/time.js';
import { readDocx } from '../docx/read-docx.js';
import { readHtml } from '../html/read-html.js';
import { readMarkdown } from '../markdown/read-markdown.js';
import { inspectPdf } from '../pdf/inspect-pdf.js';
import { type Stamping, stampAndSeal } from '../pdf/stamp-and-seal.js';
import type { SealIdentity } from '../seal/identity.js';
import { type Seal, type SealOccasion, sealPdf } from '../seal/seal-pdf.js';
import type { Document } from '../tree.js';
import { typesetDocument } from './typeset.js';

/** All that the press's thread can be asked to do. Other threads import only the types. */
export const JOBS = {
  async render(job: { document: Document; at: Instant }) {
    return typesetDocument(job.document, job.at);
  },

  seal(job: { document: Document; occasion: SealOccasion; seal: Seal }): Promise<Uint8Array> {
    return sealPdf(typesetDocument(job.document, job.occasion.at), job.seal, job.occasion);
  },

  inspect(job: { pdf: Uint8Array; identity: SealIdentity }) {
    return inspectPdf(job.pdf, job.identity);
  },

  async read(job: ({ docx: Uint8Array } | { markdown: string } | { html: string }) & { field: string }) {
    if ('html' in job) return readHtml(job.html, job.field);
    return 'docx' in job ? readDocx(job.docx, job.field) : readMarkdown(job.markdown, job.field);
  },

  stamp(job: { original: Uint8Array; stamping: Stamping; seal: Seal }) {
    return stampAndSeal(job.original, job.stamping, job.seal);
  },
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface JobRequest<Name extends JobName = JobName> {
  name: Name;
  input: JobInput<Name>;
}

export type JobReply<Name extends JobName> = { output: JobOutput<Name> } | { failure: string };
