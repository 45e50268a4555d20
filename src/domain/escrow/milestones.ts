import type { Decision } from '../case.js';
import { happened } from '../dispute/events.js';
import { misfit } from '../dispute/faults.js';
import { type PaidDecision, payment, sum } from '../ledger/ledger.js';
import { isRefusal, type Refusal } from '../refusal.js';
import { HOUR, type Instant, secondsAfter } from '../time.js';
import {
  type Escrow,
  escrowFault,
  type Milestone,
  payOut,
  refuseUnless,
  refuseUnlessFunded,
  unreleased,
} from './escrow.js';

const MOST_MILESTONES = 20;
const MILESTONES_AN_HOUR = 10;

interface AddMilestone {
  accountId: string;
  description: string;
  amount: bigint;
  isRateLimited: boolean;
  at: Instant;
}

interface MilestoneStep {
  accountId: string;
  milestoneId: number;
  at: Instant;
}

export function decideAddMilestone(escrow: Escrow, command: AddMilestone): Decision<Escrow> {
  const { accountId, description, amount, isRateLimited, at } = command;
  const { milestones } = escrow;

  const refusal = refuseUnless(escrow, 'client', accountId) ?? refuseUnlessOpen(escrow, at);
  if (refusal) return refusal;

  const complaint = misfit('description', description, 5, 200);
  if (complaint) return escrowFault('InvalidMilestone', complaint, 'description');
  if (milestones.length >= MOST_MILESTONES) {
    return escrowFault('InvalidMilestone', `An escrow takes at most ${MOST_MILESTONES} milestones.`);
  }

  const promised = sum(milestones.filter(({ releasedAt }) => releasedAt === null).map((each) => each.amount));
  const free = unreleased(escrow) - promised;
  if (amount < 1n || amount > free) {
    const message = `amount must be at least 1, and at most the ${free > 0n ? free : 0n} that no milestone has yet.`;
    return escrowFault('InvalidAmount', message, 'amount');
  }

  const recent = milestones.filter(({ createdAt }) => createdAt > secondsAfter(at, -HOUR));
  if (isRateLimited && recent.length >= MILESTONES_AN_HOUR) {
    return escrowFault('RateLimitExceeded', `An escrow takes ${MILESTONES_AN_HOUR} new milestones an hour.`);
  }

  const milestone: Milestone = {
    id: milestones.length + 1,
    description,
    amount: String(amount),
    createdAt: at,
    approvedAt: null,
    releasedAt: null,
  };
  return {
    state: { ...escrow, milestones: [...milestones, milestone] },
    events: [happened('escrow_milestone_added', { ...factsOf(milestone), description })],
  };
}

export function decideApproveMilestone(escrow: Escrow, step: MilestoneStep): Decision<Escrow> {
  const { accountId, at } = step;
  const milestone =
    refuseUnless(escrow, 'client', accountId) ?? refuseUnlessOpen(escrow, at) ?? find(escrow, step);
  if (isRefusal(milestone)) return milestone;
  if (milestone.approvedAt) return escrowFault('InvalidStatus', 'The milestone is already approved.');

  return {
    state: withMilestone(escrow, { ...milestone, approvedAt: at }),
    events: [happened('escrow_milestone_approved', factsOf(milestone))],
  };
}

export function decideReleaseMilestone(escrow: Escrow, step: MilestoneStep): PaidDecision<Escrow> {
  const { accountId, at } = step;
  const milestone =
    refuseUnless(escrow, 'freelancer', accountId) ?? refuseUnlessFunded(escrow, at) ?? find(escrow, step);
  if (isRefusal(milestone)) return milestone;
  if (!milestone.approvedAt)
    return escrowFault('InvalidStatus', 'The client has not approved the milestone.');
  if (milestone.releasedAt) return escrowFault('InvalidStatus', 'The milestone is already released.');

  const amount = BigInt(milestone.amount);
  if (amount > unreleased(escrow)) {
    return escrowFault('InsufficientFunds', `A dispute has left only ${unreleased(escrow)} in the escrow.`);
  }

  const reference = `escrow/${escrow.id}/milestone/${milestone.id}`;
  return {
    ...payOut(
      withMilestone(escrow, { ...milestone, releasedAt: at }),
      { reference, memo: `Milestone: ${milestone.description}`, at },
      payment(escrow.freelancer.id, amount),
    ),
    events: [happened('escrow_milestone_released', factsOf(milestone))],
  };
}

/** Milestones can be planned and approved before the deposit. */
function refuseUnlessOpen(escrow: Escrow, at: Instant): Refusal | undefined {
  return escrow.status === 'Created' ? undefined : refuseUnlessFunded(escrow, at);
}

function find({ milestones }: Escrow, { milestoneId }: MilestoneStep): Milestone | Refusal {
  return (
    milestones.find(({ id }) => id === milestoneId) ??
    escrowFault('MilestoneNotFound', `The escrow has no milestone ${milestoneId}.`)
  );
}

function withMilestone(escrow: Escrow, changed: Milestone): Escrow {
  return {
    ...escrow,
    milestones: escrow.milestones.map((each) => (each.id === changed.id ? changed : each)),
  };
}

function factsOf({ id, amount }: Milestone): Record<string, unknown> {
  return { milestone_id: id, amount };
}
