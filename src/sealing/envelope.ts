import { changeCase, type Occasion, type StoredCase } from '../db/cases/change.js';
import { readFile } from '../db/cases/files.js';
import { readCase } from '../db/cases/read.js';
import type { Database } from '../db/database.js';
import { listLinkedAccounts } from '../db/signing/mir-links.js';
import {
  certificateDocument,
  type SignedEnvelope,
  signedDocument,
  stampsOf,
} from '../documents/envelope/signed-document.js';
import { decideKeepSealed } from '../domain/envelope/completion.js';
import { ENVELOPE, ENVELOPE_FILES, type Envelope } from '../domain/envelope/envelope.js';
import { sha256 } from '../domain/hashing.js';
import type { Instant } from '../domain/time.js';
import type { Sealer } from './sealer.js';

const REASON = 'Signed by all parties';

/** Makes a completed envelope's PDF and certificate, unless they are made already. */
export async function sealEnvelope(
  sealer: Sealer,
  id: string,
  occasion: Occasion,
): Promise<StoredCase<Envelope>> {
  const { db, press } = sealer;
  const stored = await readCase(db, ENVELOPE, id);
  const envelope = stored.state;
  if (envelope.status !== 'completed' || envelope.documentHash !== null) return stored;

  const { at } = occasion;
  const signed = await readSignatures(db, envelope);
  const document = await makeDocument(sealer, signed, at);
  const certificate = await press.renderSealed(certificateDocument(signed), { at, reason: REASON });

  // Only a signer's own link shows that the address's owner signed. A sender could name anybody.
  const mailboxes = envelope.signers.flatMap(({ mailbox, signature }) =>
    mailbox && signature?.channel === 'own-link' ? [mailbox] : [],
  );
  const owedReports = await listLinkedAccounts(db, mailboxes);

  return changeCase(db, ENVELOPE, id, occasion, (current) =>
    decideKeepSealed(current, { document, certificate }, owedReports),
  );
}

async function makeDocument({ db, press }: Sealer, signed: SignedEnvelope, at: Instant): Promise<Buffer> {
  const { envelope } = signed;
  const seal = { at, reason: REASON };

  if (envelope.pdfPages !== null) {
    const original = await readUnchanged(
      db,
      envelope,
      ENVELOPE_FILES.contentOf(envelope),
      envelope.contentHash,
    );
    return press.stampAndSeal(original, {
      ...seal,
      stamps: stampsOf(signed),
      appendix: certificateDocument(signed),
    });
  }

  const display = await readUnchanged(db, envelope, ENVELOPE_FILES.displayOf(envelope), envelope.displayHash);
  return press.renderSealed(signedDocument(signed, JSON.parse(display.toString())), seal);
}

async function readSignatures(db: Database, envelope: Envelope): Promise<SignedEnvelope> {
  const data = new Map<string, string>();

  for (const { id, signature } of envelope.signers) {
    if (!signature) continue;
    const file = await readUnchanged(db, envelope, ENVELOPE_FILES.signatureOf({ id }), signature.dataHash);
    data.set(id, file.toString());
  }
  return { envelope, signatureDataOf: ({ id }) => data.get(id) ?? '' };
}

/** A seal on something that the signers never saw would be worse than none. */
async function readUnchanged(db: Database, { id }: Envelope, name: string, hash: string): Promise<Buffer> {
  const bytes = await readFile(db, id, name);
  if (sha256(bytes) === hash) return bytes;

  throw new Error(
    `A file of envelope ${id} was changed in the database. Restore it, and the seal will follow.`,
  );
}
