import type { CaseType } from '../case.js';
import { refuse } from '../refusal.js';
import type { Standing } from '../standing.js';
import { comparable } from '../text.js';
import type { Instant } from '../time.js';
import type { Language } from './languages.js';

/** A deleted envelope is kept for its audit trail, and shown to nobody. */
export const VISIBLE_STATUSES = [
  'draft',
  'pending',
  'partial',
  'completed',
  'declined',
  'voided',
  'expired',
] as const;
export type EnvelopeStatus = (typeof VISIBLE_STATUSES)[number] | 'deleted';

export const SIGNATURE_TYPES = ['typed', 'drawn', 'image'] as const;
export const SIGNING_ORDERS = ['parallel', 'sequential'] as const;
export const CHANNELS = ['own-link', 'shared-link', 'sender-key', 'party-key'] as const;

export interface Envelope {
  id: string;
  status: EnvelopeStatus;
  title: string;
  /** The sender's note, which goes into the invitation. */
  message: string | null;
  tags: string[];
  language: Language;
  sender: { accountId: string; name: string; email?: string | null };
  /** Of an uploaded PDF, which keeps its own pages. Null for a text, which is typeset when it is sealed. */
  pdfPages: number | null;
  /** Rises when a draft's document is replaced, since a stored file never changes. */
  revision: number;
  /** The SHA-256 of the content as it was sent. */
  contentHash: string;
  /** The SHA-256 of the content as signers are shown it, and as it is sealed. */
  displayHash: string;
  signers: Signer[];
  signingOrder: (typeof SIGNING_ORDERS)[number];
  /** The one short link that serves all parties. An envelope that has one is a contract to CanUSign. */
  sharedToken: string | null;
  createdAt: Instant;
  /** Null only in a draft, whose days begin to count when it is sent. */
  expiresAt: Instant | null;
  daysToSign: number;
  reminders: { everyDays: number; sent: number; nextAt: Instant | null };
  completedAt: Instant | null;
  /** Why it was declined or voided. */
  ending: { at: Instant; reason: string | null; signerId: string | null } | null;
  /** The SHA-256 of the sealed PDF, once it is made. */
  documentHash: string | null;
  /** The accounts whose signature is still to be reported to MIR. */
  owedReports: string[];
}

export interface Signer {
  /** Chosen by the sender. */
  id: string;
  /** Until a party on a shared link has signed, this is their role. */
  name: string;
  role: string | null;
  email: string | null;
  /** The address in the form in which an account holds it. Postgres finds a signer's envelopes by it. */
  mailbox: string | null;
  linkToken: string | null;
  /** Where a party on a shared link wants their copy. Nobody has checked that the address is theirs. */
  copyTo: string | null;
  placements: Placement[];
  viewedAt: Instant | null;
  signature: Signature | null;
}

/** A box on an uploaded PDF, in percent of the page as it is seen, from its top left corner. */
export interface Placement {
  /** From 1. */
  page: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Signature {
  type: (typeof SIGNATURE_TYPES)[number];
  /** The hand in which a typed name is written. */
  font: string | null;
  /** The SHA-256 of the typed name or of the picture's data URL. */
  dataHash: string;
  channel: (typeof CHANNELS)[number];
  signedAt: Instant;
  consentVersion: string;
  consentedAt: Instant;
  ipAddress: string | null;
  userAgent: string | null;
  hmac: string;
}

export interface EnvelopeStanding extends Standing {
  phase: 'signing' | 'sealing' | 'reporting' | Exclude<EnvelopeStatus, 'pending' | 'partial'>;
  /** Signers by their place in the list, from 1. Their ids are the sender's own text, which stays out of Temporal. */
  awaitedSigners: number[];
  /** Whether `dueAt` is the time of a reminder, and not yet the expiry. */
  isReminderNext: boolean;
}

export const ENVELOPE_FILES = {
  contentOf: ({ revision }: Pick<Envelope, 'revision'>): string => `content-${revision}`,
  displayOf: ({ revision }: Pick<Envelope, 'revision'>): string => `display-${revision}.json`,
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
    awaitedSigners: awaitedSigners(envelope).map((signer) => envelope.signers.indexOf(signer) + 1),
    isReminderNext: isOpen(envelope) && envelope.reminders.nextAt !== null,
  }),
  // Signers are not members: they need no account, and a member may sign for everyone.
  membersOf: ({ sender }) => [sender.accountId],
};

/** Whether it is out for signing. */
export function isOpen({ status }: Envelope): boolean {
  return status === 'pending' || status === 'partial';
}

/** Whether signers may read it. A draft may still change, and what was withdrawn may have gone to the wrong person. */
export function isReadable({ status }: Envelope): boolean {
  return status !== 'draft' && status !== 'voided';
}

/** True from the deadline on, whether or not the workflow's timer has fired yet. */
export function hasExpired(envelope: Envelope, at: Instant): boolean {
  const { status, expiresAt } = envelope;
  return status === 'expired' || (isOpen(envelope) && expiresAt !== null && at >= expiresAt);
}

/** Those who may sign now. */
export function awaitedSigners(envelope: Envelope): Signer[] {
  const unsigned = isOpen(envelope) ? envelope.signers.filter(({ signature }) => !signature) : [];
  return envelope.signingOrder === 'sequential' ? unsigned.slice(0, 1) : unsigned;
}

/** The signers that an account stands for: those with its e-mail address. Nobody stands in a draft. */
export function signersAt(envelope: Envelope, email: string | null): Signer[] {
  if (email === null || envelope.status === 'draft' || envelope.status === 'deleted') return [];
  return envelope.signers.filter(({ mailbox }) => mailbox === comparable(email));
}

export function withSigner(envelope: Envelope, changed: Signer): Envelope {
  return { ...envelope, signers: envelope.signers.map((each) => (each.id === changed.id ? changed : each)) };
}

function phaseOf(envelope: Envelope): Pick<EnvelopeStanding, 'phase' | 'dueAt'> {
  const { status, reminders, expiresAt, completedAt, documentHash, owedReports } = envelope;

  if (status === 'pending' || status === 'partial')
    return { phase: 'signing', dueAt: reminders.nextAt ?? expiresAt };
  if (status === 'completed' && documentHash === null) return { phase: 'sealing', dueAt: completedAt };
  if (owedReports.length > 0) return { phase: 'reporting', dueAt: completedAt };
  return { phase: status, dueAt: null };
}
