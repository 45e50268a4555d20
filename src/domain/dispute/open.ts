import type { CaseFile, Opening } from '../case.js';
import { sha256 } from '../hashing.js';
import { isRefusal, type Refusal } from '../refusal.js';
import type { Instant } from '../time.js';
import type { Config } from './config.js';
import { DISPUTE_FILES, type Dispute, type Terms } from './dispute.js';
import { happened } from './events.js';
import { evidenceAdded, type Upload } from './evidence.js';
import { disputeFault, misfit } from './faults.js';
import { openingNotices } from './letters.js';
import type { Person } from './people.js';
import { scheduleFrom } from './schedule.js';

const LARGEST_CLAIM = 10n ** 9n;

type Sides = Pick<Dispute, 'client' | 'freelancer'>;

interface OpenDispute
  extends Sides,
    Pick<
      Dispute,
      'id' | 'jobId' | 'initiator' | 'reason' | 'category' | 'token' | 'escrowId' | 'origin' | 'seed'
    > {
  amount: bigint | null;
  /** Raises the contract's limit on the amount, or a part of a large escrow could never be disputed. */
  largestAmount?: bigint | undefined;
  /** Evidence from the server. It is free, and counts against nobody's allowance. */
  supplied: { description: string; upload: Upload | null }[];
  config: Config;
  at: Instant;
}

export function decideOpen(command: OpenDispute): Opening<Dispute> | Refusal {
  const { amount, largestAmount = 0n, supplied, config, at, ...given } = command;
  const most = largestAmount > LARGEST_CLAIM ? largestAmount : LARGEST_CLAIM;

  const complaint = misfit('reason', command.reason, 10, 500);
  if (complaint) return disputeFault('InvalidDisputeLevel', complaint, 'reason');
  if (amount === null ? command.escrowId !== null : amount < 1n || amount > most) {
    return disputeFault('InvalidDisputeLevel', `dispute_amount must be 1 to ${most}.`, 'dispute_amount');
  }
  const sides = sidesOf(command.initiator, command);
  if (isRefusal(sides)) return sides;

  const uploads = [
    ...new Map(supplied.flatMap(({ upload }) => (upload ? [[upload.cid, upload]] : []))).values(),
  ];
  const dispute: Dispute = {
    ...given,
    ...sides,
    status: 'Open',
    level: 'Mediation',
    amount: amount === null ? null : String(amount),
    terms: termsOf(config, amount),
    schedule: scheduleFrom(at, config),
    evidence: supplied.map(({ description, upload }) => ({
      submitter: null,
      description,
      attachmentHash: upload?.cid ?? null,
      at,
    })),
    files: uploads.map(({ cid, name, bytes }) => ({ cid, name, size: bytes.length, uploaderId: null })),
    sittings: [],
    session: null,
    draws: [],
    openedAt: at,
    resolution: null,
    awardHash: null,
  };

  const opened = happened('dispute_opened', {
    initiator: dispute.initiator.id,
    reason: dispute.reason,
    dispute_amount: dispute.amount,
    escrow_contract: dispute.escrowId,
    origin: dispute.origin,
    draw_commitment: sha256(dispute.seed),
  });
  return {
    state: dispute,
    events: [opened, ...dispute.evidence.map(evidenceAdded)],
    files: uploads.flatMap(filesOf),
    letters: openingNotices(dispute),
  };
}

function filesOf({ cid, bytes, words }: Upload): CaseFile[] {
  const file = { name: DISPUTE_FILES.evidence(cid), bytes };
  return words ? [file, { name: DISPUTE_FILES.wordsOf(cid), bytes: Buffer.from(words) }] : [file];
}

/** Whoever names only the other side takes the side that is left. */
function sidesOf(initiator: Person, { client, freelancer }: Sides): Sides | Refusal {
  if (client && client.id === freelancer?.id) {
    return disputeFault('InvalidAddress', 'freelancer must be another account than client.', 'freelancer');
  }
  if ((!client && !freelancer) || [client?.id, freelancer?.id].includes(initiator.id)) {
    return { client, freelancer };
  }
  if (client && freelancer) {
    return disputeFault('Unauthorized', 'Only the client or the freelancer may open a dispute between them.');
  }
  return { client: client ?? initiator, freelancer: freelancer ?? initiator };
}

function termsOf(config: Config, amount: bigint | null): Terms {
  const isLarge =
    amount !== null && config.panel_threshold !== null && amount > BigInt(config.panel_threshold);

  return {
    feeManager: config.fee_manager,
    mediationFeeBps: config.mediation_fee_bps,
    arbitrationFeeBps: config.arbitration_fee_bps,
    timeoutPenaltyBps: config.timeout_penalty_bps,
    evidenceFee: config.evidence_fee,
    arbitratorSeats: isLarge ? 3 : 1,
  };
}
