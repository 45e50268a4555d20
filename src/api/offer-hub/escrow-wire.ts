import { z } from 'zod';
import { unixSeconds } from '../../domain/dispute/events.js';
import { DISPUTE_RESULTS, ESCROW_STATUSES, type Escrow, type Milestone } from '../../domain/escrow/escrow.js';
import { ORIGIN_KINDS } from '../../domain/matter/origin.js';
import type { Instant } from '../../domain/time.js';

const time = z.number().nullable();

const milestoneWire = z.object({
  id: z.number(),
  description: z.string(),
  amount: z.string(),
  approved: z.boolean(),
  released: z.boolean(),
  created_at: z.number(),
  approved_at: time,
  released_at: time,
});

const historyWire = z.object({ milestone: milestoneWire, action: z.string(), timestamp: z.number() });

export const escrowWire = z.object({
  id: z.string(),
  client: z.string(),
  freelancer: z.string(),
  arbitrator: z.string().nullable(),
  origin: z.object({ kind: z.enum(ORIGIN_KINDS), id: z.string() }).nullable(),
  token: z.string(),
  amount: z.string(),
  state: z.enum(ESCROW_STATUSES),
  dispute_result: z.number().describe('0 none, 1 client, 2 freelancer, 3 split'),
  job_id: z.number().nullable().describe('Of the latest dispute that was opened on it'),
  timeout_secs: z.number().nullable(),
  auto_release_at: time,
  milestones: z.array(milestoneWire),
  milestone_history: z.array(historyWire),
  released_amount: z.string(),
  fee_manager: z.string(),
  fee_collected: z.string(),
  net_amount: z.string(),
  created_at: z.number(),
  funded_at: time,
  released_at: time,
  disputed_at: time,
  resolved_at: time,
});

export function presentEscrow(escrow: Escrow): z.input<typeof escrowWire> {
  const { id, token, amount, result, holds, milestones, feeCollected } = escrow;

  return {
    id,
    client: escrow.client.id,
    freelancer: escrow.freelancer.id,
    arbitrator: escrow.arbitrator?.id ?? null,
    origin: escrow.origin,
    token,
    amount,
    state: escrow.status,
    dispute_result: result ? DISPUTE_RESULTS.indexOf(result) + 1 : 0,
    job_id: holds.findLast(({ dispute }) => dispute)?.dispute?.jobId ?? null,
    timeout_secs: escrow.timeoutSeconds,
    auto_release_at: timeOf(escrow.timer?.releaseAt),
    milestones: milestones.map(presentMilestone),
    milestone_history: historyOf(milestones),
    released_amount: escrow.released,
    fee_manager: escrow.feeManager,
    fee_collected: feeCollected,
    net_amount: String(BigInt(amount) - BigInt(feeCollected)),
    created_at: unixSeconds(escrow.createdAt),
    funded_at: timeOf(escrow.fundedAt),
    released_at: timeOf(escrow.releasedAt),
    disputed_at: timeOf(holds.at(-1)?.at),
    resolved_at: timeOf(escrow.resolvedAt),
  };
}

function presentMilestone(milestone: Milestone): z.input<typeof milestoneWire> {
  const { id, description, amount, createdAt, approvedAt, releasedAt } = milestone;

  return {
    id,
    description,
    amount,
    approved: approvedAt !== null,
    released: releasedAt !== null,
    created_at: unixSeconds(createdAt),
    approved_at: timeOf(approvedAt),
    released_at: timeOf(releasedAt),
  };
}

/** Each step of each milestone, with the milestone as that step left it. */
function historyOf(milestones: Milestone[]): z.input<typeof historyWire>[] {
  return milestones
    .flatMap((now) => [
      { action: 'added', at: now.createdAt, milestone: { ...now, approvedAt: null, releasedAt: null } },
      ...(now.approvedAt
        ? [{ action: 'approved', at: now.approvedAt, milestone: { ...now, releasedAt: null } }]
        : []),
      ...(now.releasedAt ? [{ action: 'released', at: now.releasedAt, milestone: now }] : []),
    ])
    .sort((first, second) => Date.parse(first.at) - Date.parse(second.at))
    .map(({ action, at, milestone }) => ({
      milestone: presentMilestone(milestone),
      action,
      timestamp: unixSeconds(at),
    }));
}

function timeOf(instant: Instant | null | undefined): number | null {
  return instant ? unixSeconds(instant) : null;
}
