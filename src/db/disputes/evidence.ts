import type { Account } from '../../domain/accounts.js';
import { SERVER } from '../../domain/audit.js';
import { DISPUTE_FILES, type Dispute, isInvolved, NOT_INVOLVED } from '../../domain/dispute/dispute.js';
import {
  decideAddEvidence,
  decideKeepFile,
  type EvidenceItem,
  type Upload,
} from '../../domain/dispute/evidence.js';
import { disputeFault } from '../../domain/dispute/faults.js';
import { personOf } from '../../domain/dispute/people.js';
import { Refused } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import { findFile } from '../cases/files.js';
import type { Database } from '../database.js';
import { applyToDispute, type DisputeRequest } from './change.js';
import { cidOf } from './cid.js';
import { atOpenDesk } from './desk.js';
import { reportOnce } from './pause.js';

export async function uploadOf(file: Omit<Upload, 'cid'>): Promise<Upload> {
  return { ...file, cid: await cidOf(file.bytes) };
}

/** Stores the file and the items together, or neither. Without `items`, the file waits to be cited by its hash. */
export function submitEvidence(
  db: Database,
  request: DisputeRequest,
  { upload, items }: { upload?: Upload | undefined; items?: EvidenceItem[] | undefined },
): Promise<Dispute> {
  return atOpenDesk(db, disputeFault, async (transaction, { config }) => {
    const submission = {
      submitter: personOf(request.account),
      most: config.max_evidence_per_dispute,
      at: request.at,
    };

    if (upload) {
      const kept = await applyToDispute(transaction, request, (dispute) =>
        decideKeepFile(dispute, upload, submission),
      );
      if (!items) return kept.state;
    }
    const added = await applyToDispute(transaction, request, (dispute) =>
      decideAddEvidence(dispute, items ?? [], submission),
    );
    return added.state;
  });
}

/** Hands out a file only while its bytes still have the hash under which it was submitted. */
export async function readEvidenceFile(
  db: Database,
  dispute: Dispute,
  { cid, reader, at }: { cid: string; reader: Account; at: Instant },
): Promise<Upload> {
  if (!reader.isAdmin && !isInvolved(dispute, reader.id)) throw new Refused(NOT_INVOLVED);

  const file = dispute.files.find((each) => each.cid === cid);
  if (!file)
    throw new Refused(disputeFault('FileNotFound', 'No file with this hash was uploaded to the dispute.'));

  const bytes = await findFile(db, dispute.id, DISPUTE_FILES.evidence(cid));
  if (bytes && (await cidOf(bytes)) === cid) return { cid, name: file.name, bytes };

  const finding = `File ${cid} of dispute ${dispute.jobId} no longer matches its hash.`;
  await reportOnce(db, finding, { actor: SERVER, at });
  throw new Refused(disputeFault('FileCorrupted', finding));
}
