/** An assertion is a MIR Protocol claim that a file with some hash was sealed, and its place in the log. */
import { canonicalJson, hmacSha256 } from '../hashing.js';
import type { CaseKind } from '../standing.js';
import type { Instant } from '../time.js';
import { readCheckpoint } from './checkpoint.js';
import { fingerprintOf, isSignedBy, type LogKey, signWith } from './log-key.js';
import { isIncluded } from './merkle.js';

/** Anybody may read it, so it names no case and no person: an envelope's id alone opens its PDF. */
export interface Claim {
  mir: 1;
  type: string;
  domain: string;
  subject: string;
  timestamp: Instant;
  metadata: { assertionId: string; kind: CaseKind; sha256: string };
  keyFingerprint: string;
  sig: string;
}

/** All that is needed to check an assertion, beside the log's public key. */
export interface ProvenAssertion {
  claim: Claim;
  index: number;
  /** The hashes that lead from the claim to the checkpoint's root. */
  path: string[];
  checkpoint: string;
}

export interface Sealing extends Pick<Claim, 'domain' | 'metadata'> {
  accountId: string;
  at: Instant;
}

export function issueClaim(key: LogKey, { domain, metadata, accountId, at }: Sealing): Claim {
  const claim = {
    mir: 1,
    type: `${domain}:document.sealed`,
    domain,
    // Keyed, so that somebody who knows an account's id cannot pick its documents out of the log.
    subject: hmacSha256(key.privateKey, `${domain}:${accountId}`).toString('hex'),
    timestamp: at,
    metadata,
    keyFingerprint: fingerprintOf(key.publicKey),
  } as const;

  return { ...claim, sig: signWith(key, canonicalJson(claim)).toString('base64url') };
}

export function leafOf(claim: Claim): string {
  return canonicalJson(claim);
}

/** Whether the key's holder claimed this hash, and put the claim into a log that they signed. */
export function provesHash(proven: ProvenAssertion, hash: string, publicKey: string): boolean {
  const { sig, ...claimed } = proven.claim;
  const head = readCheckpoint(proven.checkpoint, publicKey);

  return (
    claimed.metadata.sha256 === hash &&
    isSignedBy(publicKey, canonicalJson(claimed), Buffer.from(sig, 'base64url')) &&
    head !== undefined &&
    isIncluded(leafOf(proven.claim), proven, head)
  );
}
