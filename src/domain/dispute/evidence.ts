import { type CaseEvent, type Decision, UNCHANGED } from '../case.js';
import { fee, linesFrom, type PaidDecision, type Posting } from '../ledger/ledger.js';
import type { Refusal } from '../refusal.js';
import type { Instant } from '../time.js';
import { DISPUTE_FILES, type Dispute, type Evidence, isParty, refuseIfOver } from './dispute.js';
import { happened } from './events.js';
import { disputeFault, misfit } from './faults.js';
import type { Person } from './people.js';

export const MOST_FILE_BYTES = 10 * 1024 * 1024;

export interface Upload {
  cid: string;
  name: string;
  bytes: Uint8Array;
  /** What the file says, where the server made it and so knows. */
  words?: string | undefined;
}

/** Evidence from the server. */
export interface Exhibit {
  description: string;
  file?: Omit<Upload, 'cid'>;
}

export interface EvidenceItem {
  description: string;
  attachmentHash: string | null;
}

interface Submission {
  submitter: Person;
  /** The setting `max_evidence_per_dispute`. */
  most: number;
  at: Instant;
}

/** Takes all of the items, or none. */
export function decideAddEvidence(
  dispute: Dispute,
  items: EvidenceItem[],
  { submitter, most, at }: Submission,
): PaidDecision<Dispute> {
  const refusal = refuseSubmitter(dispute, submitter, at);
  if (refusal) return refusal;

  for (const [index, { description }] of items.entries()) {
    const field = items.length > 1 ? `[${index}].description` : 'description';
    const complaint = misfit(field, description, 5, 1000);
    if (complaint) return disputeFault('EvidenceNotFound', complaint, field);
  }

  const room = roomForEvidence(dispute, submitter.id, most);
  if (items.length > room) {
    const message = `A dispute takes ${most} items of evidence, and has room for ${room} more of yours.`;
    return disputeFault('EvidenceLimitReached', message);
  }

  const added = items.map((item): Evidence => ({ ...item, submitter, at }));
  const [first, ...others] = added.map(evidenceAdded);
  if (!first) return disputeFault('EvidenceNotFound', 'A batch must have at least one item of evidence.');

  return {
    state: { ...dispute, evidence: [...dispute.evidence, ...added] },
    events: [first, ...others],
    posting: feeFor(dispute, submitter, added.length),
  };
}

export function decideKeepFile(
  dispute: Dispute,
  { cid, name, bytes }: Upload,
  { submitter, most, at }: Submission,
): Decision<Dispute> {
  const refusal = refuseSubmitter(dispute, submitter, at);
  if (refusal) return refusal;

  if (bytes.length === 0 || bytes.length > MOST_FILE_BYTES) {
    return disputeFault(
      'EvidenceNotFound',
      `A file must have 1 to ${MOST_FILE_BYTES.toLocaleString('en')} bytes.`,
    );
  }
  if (dispute.files.some((file) => file.cid === cid)) return UNCHANGED;
  if (dispute.files.filter(({ uploaderId }) => uploaderId === submitter.id).length >= most) {
    return disputeFault('EvidenceLimitReached', `A party may upload ${most} files to a dispute.`);
  }

  const size = bytes.length;
  return {
    state: { ...dispute, files: [...dispute.files, { cid, name, size, uploaderId: submitter.id }] },
    events: [happened('evidence_file_uploaded', { submitter: submitter.id, attachment_hash: cid, size })],
    files: [{ name: DISPUTE_FILES.evidence(cid), bytes }],
  };
}

/** Each party can always use half of the places. Otherwise one could silence the other by filling them all. */
export function roomForEvidence({ evidence }: Dispute, partyId: string, most: number): number {
  const submitted = evidence.filter(({ submitter }) => submitter !== null);
  const own = submitted.filter(({ submitter }) => submitter?.id === partyId);

  return Math.max(0, most - submitted.length, Math.ceil(most / 2) - own.length);
}

export function evidenceAdded({ submitter, description, attachmentHash }: Evidence): CaseEvent {
  return happened('evidence_added', {
    submitter: submitter?.id ?? null,
    description,
    attachment_hash: attachmentHash,
  });
}

function refuseSubmitter(dispute: Dispute, submitter: Person, at: Instant): Refusal | undefined {
  if (!isParty(dispute, submitter.id)) return disputeFault('Unauthorized', 'Only a party may add evidence.');
  return refuseIfOver(dispute, at);
}

function feeFor(dispute: Dispute, submitter: Person, items: number): Posting | undefined {
  const { id, jobId, token, terms, evidence } = dispute;
  const amount = BigInt(terms.evidenceFee) * BigInt(items);
  if (amount === 0n) return undefined;

  return {
    kind: 'evidence_fee',
    reference: `dispute/${id}/evidence/${evidence.length + 1}`,
    token,
    memo: `Evidence in dispute ${jobId}`,
    lines: linesFrom(submitter.id, fee(terms.feeManager, amount)),
  };
}
