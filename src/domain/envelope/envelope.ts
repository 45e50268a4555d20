import type { CaseType } from '../case.js';
import { refuse } from '../refusal.js';
import type { Standing } from '../standing.js';
import type { Instant } from '../time.js';

export const ENVELOPE_STATUSES = ['pending', 'partial', 'completed', 'expired'] as const;
export const SIGNATURE_TYPES = ['typed', 'drawn', 'image'] as const;

export interface Envelope {
  id: string;
  status: (typeof ENVELOPE_STATUSES)[number];
  title: string;
  sender: { accountId: string; name: string };
  /** The SHA-256 of the content as it was sent. */
  contentHash: string;
  /** The SHA-256 of the content as signers are shown it, and as it is sealed. */
  displayHash: string;
  signers: Signer[];
  createdAt: Instant;
  expiresAt: Instant;
  completedAt: Instant | null;
  /** The SHA-256 of the sealed PDF, once it is made. */
  documentHash: string | null;
}

export interface Signer {
  /** Chosen by the sender. */
  id: string;
  name: string;
  email: string;
  linkToken: string;
  signature: Signature | null;
}

export interface Signature {
  type: (typeof SIGNATURE_TYPES)[number];
  /** The SHA-256 of the typed name or of the picture's data URL. */
  dataHash: string;
  channel: 'own-link' | 'sender-key';
  signedAt: Instant;
  consentVersion: string;
  consentedAt: Instant;
  ipAddress: string | null;
  userAgent: string | null;
  hmac: string;
}

export interface EnvelopeStanding extends Standing {
  phase: 'signing' | 'sealing' | 'completed' | 'expired';
  /** Signers by their place in the list, from 1. Their ids are the sender's own text, which stays out of Temporal. */
  awaitedSigners: number[];
}

export const ENVELOPE_FILES = {
  content: 'content.html',
  display: 'content.json',
  document: 'document.pdf',
  certificate: 'certificate.pdf',
  signatureOf: (signer: Pick<Signer, 'id'>): string => `signatures/${signer.id}`,
} as const;

export const ENVELOPE: CaseType<Envelope, EnvelopeStanding> = {
  kind: 'envelope',
  notFound: refuse('not_found', 'envelope_not_found', 'No envelope has this id.', 'id'),
  standingOf: (envelope, version) => ({
    id: envelope.id,
    accountId: envelope.sender.accountId,
    version,
    ...phaseOf(envelope),
    awaitedSigners: envelope.signers.flatMap(({ signature }, index) => (signature ? [] : [index + 1])),
  }),
  membersOf: ({ sender }) => [sender.accountId],
};

function phaseOf(envelope: Envelope): Pick<EnvelopeStanding, 'phase' | 'dueAt'> {
  if (envelope.status === 'expired') return { phase: 'expired', dueAt: null };
  if (envelope.status !== 'completed') return { phase: 'signing', dueAt: envelope.expiresAt };

  return envelope.documentHash
    ? { phase: 'completed', dueAt: null }
    : { phase: 'sealing', dueAt: envelope.completedAt };
}
