import { z } from 'zod';
import {
  CHANNELS,
  type Envelope,
  SIGNATURE_TYPES,
  SIGNING_ORDERS,
  type Signer,
  VISIBLE_STATUSES,
} from '../../domain/envelope/envelope.js';
import { LANGUAGES } from '../../domain/envelope/languages.js';
import { presentProof, proofFields } from '../signing/proof-wire.js';

const signer = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string().nullable(),
  role: z.string().nullable(),
  status: z.enum(['pending', 'signed', 'declined']),
  viewedAt: z.string().nullable(),
  signedAt: z.string().nullable(),
  signatureType: z.enum(SIGNATURE_TYPES).nullable(),
  channel: z.enum(CHANNELS).nullable(),
});

export const envelopeReply = z.object({
  id: z.string(),
  title: z.string(),
  status: z.enum([...VISIBLE_STATUSES, 'deleted']),
  language: z.enum(LANGUAGES),
  contentHash: z.string(),
  signers: z.array(signer),
  signingOrder: z.enum(SIGNING_ORDERS),
  createdAt: z.string(),
  expiresAt: z.string().nullable(),
  completedAt: z.string().nullable(),
  reason: z.string().nullable().describe('Why it was declined or voided'),
  ...proofFields,
});

export function presentEnvelope(envelope: Envelope, publicUrl: string): z.input<typeof envelopeReply> {
  const { id, title, status, language, contentHash, signingOrder, createdAt, expiresAt, completedAt } =
    envelope;

  return {
    id,
    title,
    status,
    language,
    contentHash,
    signers: envelope.signers.map((each) => presentSigner(envelope, each)),
    signingOrder,
    createdAt,
    expiresAt,
    completedAt,
    reason: envelope.ending?.reason ?? null,
    ...presentProof(envelope, publicUrl),
  };
}

// A signer's link is left out: a signature that arrives by it must not be one that the sender could have made.
function presentSigner(
  { ending }: Envelope,
  { id, name, email, role, viewedAt, signature }: Signer,
): z.input<typeof signer> {
  const unsigned = ending?.signerId === id ? 'declined' : 'pending';

  return {
    id,
    name,
    email,
    role,
    status: signature ? 'signed' : unsigned,
    viewedAt,
    signedAt: signature?.signedAt ?? null,
    signatureType: signature?.type ?? null,
    channel: signature?.channel ?? null,
  };
}
