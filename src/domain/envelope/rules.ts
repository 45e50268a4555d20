import { type Change, type Decision, type Opening, UNCHANGED } from '../case.js';
import { chooseExpiry } from '../expiry.js';
import { sha256 } from '../hashing.js';
import { isRefusal, type Refusal, refuse } from '../refusal.js';
import type { Instant } from '../time.js';
import type { Announcement, WebhookEvent } from '../webhooks/events.js';
import { ENVELOPE_FILES, type Envelope, type Signature, type Signer } from './envelope.js';
import { type Integrity, signatureHmac } from './integrity.js';
import { invitations, signedCopies } from './letters.js';

const DAYS_TO_SIGN = 30;

export interface CreateEnvelope extends Pick<Envelope, 'id' | 'title' | 'sender'> {
  /** The HTML as it was sent. */
  content: string;
  /** The document's blocks, as JSON. */
  display: string;
  signers: Omit<Signer, 'signature'>[];
  expiresAt?: Instant | undefined;
  at: Instant;
}

export interface Sign
  extends Pick<Signature, 'type' | 'channel' | 'consentVersion' | 'ipAddress' | 'userAgent'> {
  signerId: string;
  /** The typed name, or the picture's data URL. */
  data: string;
  consentedAt?: Instant | undefined;
  hmacKey: string;
  at: Instant;
}

export function decideCreate(command: CreateEnvelope): Opening<Envelope> | Refusal {
  const { id, title, sender, content, display, signers, at } = command;
  const expiresAt = chooseExpiry(command.expiresAt, at, DAYS_TO_SIGN);
  if (isRefusal(expiresAt)) return expiresAt;

  const repeated = signers.findIndex(
    (signer, index) => signers.findIndex(({ id }) => id === signer.id) < index,
  );
  if (repeated >= 0) {
    const field = `signers[${repeated}].id`;
    return refuse('invalid', 'repeated_signer', `${field} is already the id of another signer.`, field);
  }

  const envelope: Envelope = {
    id,
    status: 'pending',
    title,
    sender,
    contentHash: sha256(content),
    displayHash: sha256(display),
    signers: signers.map((signer) => ({ ...signer, signature: null })),
    createdAt: at,
    expiresAt,
    completedAt: null,
    documentHash: null,
  };

  return {
    state: envelope,
    events: [{ type: 'envelopeCreated', data: { contentHash: envelope.contentHash, expiresAt } }],
    tokens: signers.map((signer) => ({ token: signer.linkToken, holder: signer.id })),
    files: [
      { name: ENVELOPE_FILES.content, bytes: Buffer.from(content) },
      { name: ENVELOPE_FILES.display, bytes: Buffer.from(display) },
    ],
    letters: invitations(envelope),
    announcements: [announce(envelope, 'document.created')],
  };
}

export function decideSign(envelope: Envelope, command: Sign): Decision<Envelope> {
  const { signerId, at } = command;
  const signer = envelope.signers.find(({ id }) => id === signerId);
  if (!signer)
    return refuse(
      'invalid',
      'unknown_signer',
      `signerId "${signerId}" is no signer of this envelope.`,
      'signerId',
    );
  if (signer.signature)
    return refuse('conflict', 'already_signed', `${signer.name} has already signed.`, 'signerId');
  if (hasExpired(envelope, at)) {
    return refuse('conflict', 'envelope_expired', `The envelope expired at ${envelope.expiresAt}.`);
  }

  const signature = signatureOf(envelope, signer, command);
  const signers = envelope.signers.map((other) => (other === signer ? { ...signer, signature } : other));
  const isLast = signers.every((each) => each.signature !== null);
  const signed: Envelope = {
    ...envelope,
    signers,
    status: isLast ? 'completed' : 'partial',
    completedAt: isLast ? at : null,
  };

  const { type, channel, consentVersion, dataHash, hmac } = signature;
  const data = {
    signerId,
    signerName: signer.name,
    type,
    channel,
    consentVersion,
    dataHash,
    signatureHash: hmac,
  };
  return {
    state: signed,
    events: [{ type: 'signerSigned', data }, ...(isLast ? [{ type: 'envelopeCompleted' }] : [])],
    files: [{ name: ENVELOPE_FILES.signatureOf(signer), bytes: Buffer.from(command.data) }],
    announcements: [
      announce(signed, 'document.signed', { signerId, signerName: signer.name }),
      ...(isLast ? [announce(signed, 'document.completed')] : []),
    ],
  };
}

/** True from the deadline on, whether or not the workflow's timer has fired yet. */
export function hasExpired({ status, expiresAt }: Envelope, at: Instant): boolean {
  return status === 'expired' || (status !== 'completed' && at >= expiresAt);
}

export function decideExpire(envelope: Envelope, at: Instant): Decision<Envelope> {
  if (envelope.status === 'expired' || !hasExpired(envelope, at)) return UNCHANGED;

  const expired: Envelope = { ...envelope, status: 'expired' };
  return {
    state: expired,
    events: [{ type: 'envelopeExpired' }],
    announcements: [announce(expired, 'document.expired')],
  };
}

/** The first PDFs to arrive are the record. Any others that were made at the same time are dropped. */
export function decideKeepSealed(
  envelope: Envelope,
  pdfs: { document: Uint8Array; certificate: Uint8Array },
): Decision<Envelope> {
  if (envelope.status !== 'completed' || envelope.documentHash !== null) return UNCHANGED;

  const documentHash = sha256(pdfs.document);
  return {
    state: { ...envelope, documentHash },
    events: [{ type: 'documentSealed', data: { sha256: documentHash } }],
    files: [
      { name: ENVELOPE_FILES.document, bytes: pdfs.document },
      { name: ENVELOPE_FILES.certificate, bytes: pdfs.certificate },
    ],
    letters: signedCopies(envelope),
  };
}

export function decideRecordCheck(envelope: Envelope, { isIntact }: Integrity): Change<Envelope> {
  return {
    events: [{ type: isIntact ? 'integrityVerified' : 'integrityCheckFailed' }],
    announcements: isIntact ? [announce(envelope, 'document.verified')] : [],
  };
}

function signatureOf(envelope: Envelope, signer: Signer, command: Sign): Signature {
  const { type, channel, consentVersion, ipAddress, userAgent, at } = command;
  const facts = {
    type,
    dataHash: sha256(command.data),
    channel,
    signedAt: at,
    consentVersion,
    consentedAt: command.consentedAt ?? at,
    ipAddress,
    userAgent,
  };
  return { ...facts, hmac: signatureHmac(command.hmacKey, envelope, signer, facts) };
}

function announce(envelope: Envelope, event: WebhookEvent, more: Record<string, unknown> = {}): Announcement {
  const { id, title, status } = envelope;
  return { accountId: envelope.sender.accountId, event, data: { id, title, status, ...more } };
}
