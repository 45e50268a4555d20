import type { AuditEvent } from '../audit.js';
import { canonicalJson, hmacSha256, sha256 } from '../hashing.js';
import {
  ENVELOPE_FILES,
  type Envelope,
  type EnvelopeStatus,
  type Signature,
  type Signer,
} from './envelope.js';

export interface Integrity {
  isIntact: boolean;
  isContentIntact: boolean;
  /** Null until the PDF is made. */
  isDocumentIntact: boolean | null;
  isAuditTrailIntact: boolean;
  /** Whether the title, the signers and the status are what the audit trail says they became. */
  isRecordIntact: boolean;
  signatures: { signerId: string; name: string; isIntact: boolean }[];
}

export interface StoredEnvelope {
  files: Map<string, Uint8Array>;
  trail: { events: AuditEvent[]; isIntact: boolean };
  /** The hashes that the public log holds for this envelope. */
  assertedHashes: string[];
}

const STATUS_AFTER: Record<string, EnvelopeStatus> = {
  signerSigned: 'partial',
  envelopeCompleted: 'completed',
  signerDeclined: 'declined',
  envelopeVoided: 'voided',
  envelopeExpired: 'expired',
  envelopeDeleted: 'deleted',
};

/** Binds a signature to its signer, and to the title and content that they saw. */
export function signatureHmac(
  key: string,
  { id, title, contentHash, displayHash }: Envelope,
  { id: signerId, name, email, role, placements }: Signer,
  signature: Omit<Signature, 'hmac'>,
): string {
  const document = { id, title, contentHash, displayHash };
  const signer = { signerId, name, email, role, placements };

  return hmacSha256(key, canonicalJson({ ...document, ...signer, ...signature, hmac: undefined })).toString(
    'hex',
  );
}

/** Covers what the sender chose. It goes into the audit trail, which the database refuses to alter. */
export function termsHashOf(envelope: Envelope): string {
  const { title, message, sender, pdfPages, contentHash, displayHash, signingOrder, expiresAt } = envelope;
  // A party on a shared link gives their own name, which their signature covers.
  const signers = envelope.signers.map(({ id, name, email, mailbox, role, placements }) => [
    [id, email && name, email, mailbox, role],
    placements,
  ]);

  return sha256(
    canonicalJson({
      title,
      message,
      sender,
      pdfPages,
      contentHash,
      displayHash,
      signingOrder,
      expiresAt,
      signers,
    }),
  );
}

/** Holds what is stored now against the hashes that were taken at the time. */
export function checkIntegrity(envelope: Envelope, stored: StoredEnvelope, key: string): Integrity {
  const { files, trail, assertedHashes } = stored;
  const hashOf = (file: string): string => sha256(files.get(file) ?? '');

  const signatures = envelope.signers.flatMap((signer) => {
    const { id: signerId, name, signature } = signer;
    if (!signature) return [];

    const isIntact =
      hashOf(ENVELOPE_FILES.signatureOf(signer)) === signature.dataHash &&
      signature.hmac === signatureHmac(key, envelope, signer, signature);
    return [{ signerId, name, isIntact }];
  });

  const isContentIntact =
    hashOf(ENVELOPE_FILES.contentOf(envelope)) === envelope.contentHash &&
    hashOf(ENVELOPE_FILES.displayOf(envelope)) === envelope.displayHash;
  const isDocumentIntact =
    envelope.documentHash === null
      ? null
      : hashOf(ENVELOPE_FILES.document) === envelope.documentHash &&
        assertedHashes.includes(envelope.documentHash) &&
        assertedHashes.includes(hashOf(ENVELOPE_FILES.certificate));
  const isRecordIntact = agreesWithTrail(envelope, trail.events);

  const isIntact =
    isContentIntact &&
    isDocumentIntact !== false &&
    trail.isIntact &&
    isRecordIntact &&
    signatures.every((each) => each.isIntact);
  return {
    isIntact,
    isContentIntact,
    isDocumentIntact,
    isAuditTrailIntact: trail.isIntact,
    isRecordIntact,
    signatures,
  };
}

function agreesWithTrail(envelope: Envelope, events: AuditEvent[]): boolean {
  const first = (type: string): AuditEvent | undefined => events.find((event) => event.type === type);
  const terms = events.findLast(({ data }) => 'termsHash' in data)?.data;
  const status = events.flatMap(({ type }) => STATUS_AFTER[type] ?? []).at(-1) ?? terms?.status;

  const signedThen = events
    .filter(({ type }) => type === 'signerSigned')
    .map(({ data }) => data.signatureHash);
  const signedNow = envelope.signers.flatMap(({ signature }) => signature?.hmac ?? []);

  return (
    terms?.termsHash === termsHashOf(envelope) &&
    status === envelope.status &&
    signedThen.sort().join() === signedNow.sort().join() &&
    (first('envelopeCompleted')?.at ?? null) === envelope.completedAt &&
    (first('documentSealed')?.data.sha256 ?? null) === envelope.documentHash
  );
}
