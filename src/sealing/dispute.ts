import type { Occasion, StoredCase } from '../db/cases/change.js';
import { readFile } from '../db/cases/files.js';
import { readCase } from '../db/cases/read.js';
import { inTransaction } from '../db/database.js';
import { applyToDispute } from '../db/disputes/change.js';
import { awardDocument } from '../documents/award/award-document.js';
import { SERVER } from '../domain/audit.js';
import { DISPUTE, DISPUTE_FILES, type Dispute } from '../domain/dispute/dispute.js';
import { disputeFault } from '../domain/dispute/faults.js';
import { decideKeepAward } from '../domain/dispute/resolve.js';
import { Refused } from '../domain/refusal.js';
import type { Instant } from '../domain/time.js';
import type { Sealer } from './sealer.js';

/** Makes a resolved dispute's award, unless it is made already. It decides nothing, so a pause does not stop it. */
export async function sealDispute(
  { db, press }: Sealer,
  id: string,
  occasion: Occasion,
): Promise<StoredCase<Dispute>> {
  const stored = await readCase(db, DISPUTE, id);
  const dispute = stored.state;
  if (!dispute.resolution || dispute.awardHash !== null) return stored;

  const seal = { at: occasion.at, reason: `Award in dispute ${dispute.jobId}` };
  const pdf = await press.renderSealed(awardDocument(dispute, dispute.resolution), seal);

  return inTransaction(db, (transaction) =>
    applyToDispute(transaction, { disputeId: id, ...occasion }, (current) => decideKeepAward(current, pdf)),
  );
}

export async function readAward(sealer: Sealer, { id, resolution }: Dispute, at: Instant): Promise<Buffer> {
  if (!resolution)
    throw new Refused(disputeFault('DisputeNotResolved', 'The award is made once the dispute ends.'));

  await sealDispute(sealer, id, { actor: SERVER, at });
  return readFile(sealer.db, id, DISPUTE_FILES.award);
}
