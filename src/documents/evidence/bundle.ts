/**
 * An evidence bundle is a ZIP file whose comment holds an Ed25519 signature of every byte before it.
 * A signed manifest alone would let the bytes of the ZIP's own headers change unnoticed.
 */
import { zipSync } from 'fflate';
import type { AuditEvent } from '../../domain/audit.js';
import { sha256 } from '../../domain/hashing.js';
import type { ProvenAssertion } from '../../domain/proof/assertion.js';
import { isSignedBy, type LogKey, signWith } from '../../domain/proof/log-key.js';
import type { Instant } from '../../domain/time.js';

export interface Evidence {
  case: { id: string; kind: string; status: string; createdAt: Instant };
  events: AuditEvent[];
  documents: { name: string; bytes: Uint8Array; proof: ProvenAssertion }[];
  issuedAt: Instant;
  issuer: string;
}

export const BUNDLE_FORMAT = 'pacta-evidence-1';
export const BUNDLE_FILES = {
  manifest: 'manifest.json',
  audit: 'audit.json',
  documentOf: (name: string): string => `documents/${name}`,
  proofOf: (name: string): string => `proofs/${name}.json`,
} as const;

const SIGNATURE_DIGITS = 128;
const COMMENT = new RegExp(`${BUNDLE_FORMAT} ([\\w-]{43}) ([0-9a-f]{${SIGNATURE_DIGITS}})$`);

const README = `This is the evidence of one case, from a Pacta server.

manifest.json  the case, the end of its audit chain, and the hash of each document
audit.json     every event of the case; each holds the hash of the one before it
documents/     the sealed PDFs
proofs/        for each PDF, its MIR claim and the proof that it is in the server's public log

The ZIP file as a whole is signed. Keep it as it is, and check it, with no server, by running:

  pacta verify FILE --trust KEYS

KEYS is a copy of what the server publishes at /api/v1/log/keys.
`;

export function packBundle(evidence: Evidence, key: LogKey): Buffer {
  const { events, documents, issuedAt, issuer } = evidence;
  const manifest = {
    format: BUNDLE_FORMAT,
    issuer,
    issuedAt,
    case: evidence.case,
    auditHead: { length: events.length, hash: events.at(-1)?.hash },
    documents: documents.map(({ name, bytes }) => ({ name, sha256: sha256(bytes) })),
  };

  const entries = [
    ['README.txt', Buffer.from(README)],
    [BUNDLE_FILES.manifest, asJson(manifest)],
    [BUNDLE_FILES.audit, asJson(events)],
    ...documents.flatMap(({ name, bytes, proof }) => [
      [BUNDLE_FILES.documentOf(name), bytes],
      [BUNDLE_FILES.proofOf(name), asJson(proof)],
    ]),
  ];
  // PDFs are compressed already, and deflating them again would only hold up the event loop.
  return signZip(zipSync(Object.fromEntries(entries), { level: 0, mtime: issuedAt }), key);
}

/** The public key that the bundle names, if it signed exactly these bytes. */
export function signerOfBundle(bundle: Buffer): string | undefined {
  const [, publicKey, signature] = COMMENT.exec(bundle.subarray(-256).toString('latin1')) ?? [];
  if (!publicKey || !signature) return undefined;

  const signed = bundle.subarray(0, -SIGNATURE_DIGITS);
  return isSignedBy(publicKey, signed, Buffer.from(signature, 'hex')) ? publicKey : undefined;
}

function signZip(zip: Uint8Array, key: LogKey): Buffer {
  const label = `${BUNDLE_FORMAT} ${key.publicKey} `;
  const signed = Buffer.concat([zip, Buffer.from(label)]);
  // A ZIP file without a comment ends in the comment's length.
  signed.writeUInt16LE(label.length + SIGNATURE_DIGITS, zip.length - 2);

  return Buffer.concat([signed, Buffer.from(signWith(key, signed).toString('hex'))]);
}

function asJson(value: unknown): Buffer {
  return Buffer.from(`${JSON.stringify(value, null, 2)}\n`);
}
