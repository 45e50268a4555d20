import { changeCase, type Occasion, type StoredCase } from '../db/cases/change.js';
import { readAllFiles } from '../db/cases/files.js';
import { readCase } from '../db/cases/read.js';
import { certificateDocument, signedDocument } from '../documents/envelope/signed-document.js';
import { ENVELOPE, ENVELOPE_FILES, type Envelope } from '../domain/envelope/envelope.js';
import { decideKeepSealed } from '../domain/envelope/rules.js';
import type { Sealer } from './sealer.js';

/** Makes a completed envelope's PDF and certificate, unless they are made already. */
export async function sealEnvelope(
  { db, press }: Sealer,
  id: string,
  occasion: Occasion,
): Promise<StoredCase<Envelope>> {
  const stored = await readCase(db, ENVELOPE, id);
  const envelope = stored.state;
  if (envelope.status !== 'completed' || envelope.documentHash !== null) return stored;

  const files = await readAllFiles(db, id);
  const textOf = (name: string): string => files.get(name)?.toString() ?? '';
  const signed = signedDocument({
    envelope,
    content: JSON.parse(textOf(ENVELOPE_FILES.display)),
    signatureDataOf: (signer) => textOf(ENVELOPE_FILES.signatureOf(signer)),
  });

  const seal = { at: occasion.at, reason: 'Signed by all parties' };
  const document = await press.renderSealed(signed, seal);
  const certificate = await press.renderSealed(certificateDocument(envelope), seal);

  return changeCase(db, ENVELOPE, id, occasion, (current) =>
    decideKeepSealed(current, { document, certificate }),
  );
}
