import { verify } from 'node:crypto';
import type { Instant } from '../../domain/time.js';
import { type CertificateSummary, summarise } from './certificates.js';
import { bytesToSign, decodeSeal, encodeSeal, type SealParts, sha256 } from './cms.js';
import { roomFor, writtenSeal } from './seal-pdf.js';
import { readTimestampToken } from './timestamp-token.js';

export type SealVerdict = IntactSeal | BrokenSeal;

/** No byte has changed since the holder of this certificate sealed the file. Trusting it is up to the reader. */
export interface IntactSeal {
  valid: true;
  certificate: CertificateSummary;
  /** By the sealing server's own clock. */
  sealedAt: Instant;
  timestamp?: { at: Instant; authority: CertificateSummary };
}

export interface BrokenSeal {
  valid: false;
  fault: keyof typeof FAULTS;
  message: string;
}

const FAULTS = {
  not_sealed: 'The file carries no seal by Pacta.',
  changed: 'The file was changed after it was sealed.',
  appended: 'Something was added to the file after it was sealed.',
  damaged_seal: 'The seal itself was changed or damaged.',
  bad_timestamp: 'The seal’s timestamp is damaged or belongs to another file.',
};

const SEAL_HEAD =
  /\/M \(D:(\d{14})Z\)\s*\/ByteRange \[0 (\d{1,10}) (\d{1,10}) (\d{1,10}) *\]\s*\/Contents </g;

/** Checks the last seal on a PDF, with no network. It reads bytes and never parses the PDF, so any file is safe. */
export function verifySeal(pdf: Uint8Array): SealVerdict {
  const file = Buffer.from(pdf.buffer, pdf.byteOffset, pdf.length);
  const head = [...file.toString('latin1').matchAll(SEAL_HEAD)].at(-1);
  if (!head) return broken('not_sealed');

  const [time = '', ...range] = head.slice(1);
  const [gapStart = 0, gapEnd = 0, tailLength = 0] = range.map(Number);
  const end = gapEnd + tailLength;
  if (gapStart !== head.index + head[0].length - 1 || end > file.length) return broken('changed');

  const parts = readGap(file.toString('latin1', gapStart, gapEnd));
  if (!parts) return broken('damaged_seal');
  if (!parts.digest.equals(sha256(file.subarray(0, gapStart), file.subarray(gapEnd, end))))
    return broken('changed');
  if (end < file.length) return broken('appended');

  const sealedAt = time.replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6.000Z');
  return withTimestamp({ valid: true, certificate: summarise(parts.chain[0]), sealedAt }, parts);
}

/** The seal's parts, if they are signed and the gap holds exactly them, down to its padding. */
function readGap(gap: string): SealParts | undefined {
  try {
    const parts = decodeSeal(Buffer.from(gap.slice(1, -1), 'hex'));
    const { chain, digest, signature, timestampToken } = parts;

    const isExact = writtenSeal(encodeSeal(parts), roomFor(chain, timestampToken !== undefined)) === gap;
    return isExact && verify('sha256', bytesToSign(chain, digest), chain[0].publicKey, signature)
      ? parts
      : undefined;
  } catch {
    return undefined;
  }
}

function withTimestamp(seal: IntactSeal, { timestampToken, signature }: SealParts): SealVerdict {
  if (!timestampToken) return seal;

  try {
    const { at, authority } = readTimestampToken(timestampToken, signature);
    return { ...seal, timestamp: { at, authority: summarise(authority) } };
  } catch {
    return broken('bad_timestamp');
  }
}

function broken(fault: BrokenSeal['fault']): BrokenSeal {
  return { valid: false, fault, message: FAULTS[fault] };
}
