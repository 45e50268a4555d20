import { readAuditTrail } from '../../db/cases/audit.js';
import { changeCase, type Occasion } from '../../db/cases/change.js';
import { readAllFiles } from '../../db/cases/files.js';
import { inTransaction } from '../../db/database.js';
import { listSealedFiles } from '../../db/proof/assertions.js';
import { UNCHANGED } from '../../domain/case.js';
import { decideRecordCheck } from '../../domain/envelope/completion.js';
import { ENVELOPE } from '../../domain/envelope/envelope.js';
import { checkIntegrity, type Integrity } from '../../domain/envelope/integrity.js';
import type { Services } from '../services.js';

/** Checks all that is stored of an envelope, and records the outcome in its audit trail. */
export function checkEnvelope(
  { db, signatureKey }: Services,
  id: string,
  { actor, at }: Occasion,
): Promise<Integrity> {
  return inTransaction(db, async (transaction) => {
    // Takes the lock. A signature that arrived between these reads would look like tampering.
    const { state } = await changeCase(transaction, ENVELOPE, id, { actor, at }, () => UNCHANGED);
    const stored = {
      files: await readAllFiles(transaction, id),
      trail: await readAuditTrail(transaction, id),
      assertedHashes: (await listSealedFiles(transaction, id)).map(({ documentHash }) => documentHash),
    };

    const integrity = checkIntegrity(state, stored, signatureKey);
    await changeCase(transaction, ENVELOPE, id, { actor, at }, (envelope) =>
      decideRecordCheck(envelope, integrity),
    );
    return integrity;
  });
}
