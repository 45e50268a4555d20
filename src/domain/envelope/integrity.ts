import { canonicalJson, hmacSha256, sha256 } from '../hashing.js';
import { ENVELOPE_FILES, type Envelope, type Signature, type Signer } from './envelope.js';

export interface Integrity {
  isIntact: boolean;
  isContentIntact: boolean;
  /** Null until the PDF is made. */
  isDocumentIntact: boolean | null;
  isAuditTrailIntact: boolean;
  signatures: { signerId: string; name: string; isIntact: boolean }[];
}

/** Binds a signature to its signer, and to the title and content that they saw. */
export function signatureHmac(
  key: string,
  { id, title, contentHash, displayHash }: Envelope,
  { id: signerId, name, email }: Signer,
  signature: Omit<Signature, 'hmac'>,
): string {
  const signed = {
    id,
    title,
    contentHash,
    displayHash,
    signerId,
    name,
    email,
    ...signature,
    hmac: undefined,
  };
  return hmacSha256(key, canonicalJson(signed)).toString('hex');
}

/** Holds what is stored now against the hashes that were taken at the time. */
export function checkIntegrity(
  envelope: Envelope,
  stored: { files: Map<string, Uint8Array>; isAuditTrailIntact: boolean },
  key: string,
): Integrity {
  const hasHash = (file: string, hash: string): boolean => sha256(stored.files.get(file) ?? '') === hash;

  const signatures = envelope.signers.flatMap((signer) => {
    const { id: signerId, name, signature } = signer;
    if (!signature) return [];

    const isIntact =
      hasHash(ENVELOPE_FILES.signatureOf(signer), signature.dataHash) &&
      signature.hmac === signatureHmac(key, envelope, signer, signature);
    return [{ signerId, name, isIntact }];
  });

  const { isAuditTrailIntact } = stored;
  const isContentIntact =
    hasHash(ENVELOPE_FILES.content, envelope.contentHash) &&
    hasHash(ENVELOPE_FILES.display, envelope.displayHash);
  const isDocumentIntact =
    envelope.documentHash === null ? null : hasHash(ENVELOPE_FILES.document, envelope.documentHash);
  const isIntact =
    isContentIntact &&
    isDocumentIntact !== false &&
    isAuditTrailIntact &&
    signatures.every((each) => each.isIntact);

  return { isIntact, isContentIntact, isDocumentIntact, isAuditTrailIntact, signatures };
}
