import type { Instant } from '../../domain/time.js';
import type { SealIdentity } from '../seal/identity.js';
import { type SealOccasion, sealPdf } from '../seal/seal-pdf.js';
import type { Document } from '../tree.js';
import { typesetDocument } from './typeset.js';

/** All that the press's thread can be asked to do. Other threads import only the types. */
export const JOBS = {
  render: async ({ document, at }: { document: Document; at: Instant }) => typesetDocument(document, at),
  seal: ({ pdf, identity, occasion }: { pdf: Uint8Array; identity: SealIdentity; occasion: SealOccasion }) =>
    sealPdf(pdf, identity, occasion),
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface JobRequest<Name extends JobName = JobName> {
  name: Name;
  input: JobInput<Name>;
}

export type JobReply<Name extends JobName> = { output: JobOutput<Name> } | { failure: string };
