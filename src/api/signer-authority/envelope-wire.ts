import { z } from 'zod';
import {
  ENVELOPE_STATUSES,
  type Envelope,
  SIGNATURE_TYPES,
  type Signer,
} from '../../domain/envelope/envelope.js';

const signer = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  status: z.enum(['pending', 'signed']),
  signedAt: z.string().nullable(),
  signatureType: z.enum(SIGNATURE_TYPES).nullable(),
});

export const envelopeReply = z.object({
  id: z.string(),
  title: z.string(),
  status: z.enum(ENVELOPE_STATUSES),
  contentHash: z.string(),
  signers: z.array(signer),
  createdAt: z.string(),
  expiresAt: z.string(),
  completedAt: z.string().nullable(),
  documentHash: z.string().nullable(),
  pdfUrl: z.string().nullable(),
  certificateUrl: z.string().nullable(),
});

export function presentEnvelope(envelope: Envelope, publicUrl: string): z.input<typeof envelopeReply> {
  const { id, title, status, contentHash, createdAt, expiresAt, completedAt, documentHash } = envelope;
  const link = (file: string): string | null =>
    status === 'completed' ? `${publicUrl}/api/v1/envelopes/${id}/${file}` : null;

  return {
    id,
    title,
    status,
    contentHash,
    signers: envelope.signers.map(presentSigner),
    createdAt,
    expiresAt,
    completedAt,
    documentHash,
    pdfUrl: link('pdf'),
    certificateUrl: link('certificate'),
  };
}

// A signer's link is left out: a signature that arrives by it must not be one that the sender could have made.
function presentSigner({ id, name, email, signature }: Signer): z.input<typeof signer> {
  return {
    id,
    name,
    email,
    status: signature ? 'signed' : 'pending',
    signedAt: signature?.signedAt ?? null,
    signatureType: signature?.type ?? null,
  };
}
