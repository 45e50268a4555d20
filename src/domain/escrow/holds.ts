/** How a dispute stops an escrow, and how its end pays the escrow out. */
import type { Change, Decision } from '../case.js';
import { secondsBetween } from '../dispute/desk.js';
import type { Dispute, Resolution } from '../dispute/dispute.js';
import { happened } from '../dispute/events.js';
import { disputeFault } from '../dispute/faults.js';
import { divide, type Outcome, outcomeOf, type Payout, SHARES } from '../dispute/payout.js';
import { lettersTo } from '../dispute/people.js';
import { fee, type PaidChange, type PaidDecision, payment, sum } from '../ledger/ledger.js';
import type { Refusal } from '../refusal.js';
import { DAY, HOUR, type Instant, secondsAfter } from '../time.js';
import {
  type DisputeResult,
  type Escrow,
  escrowFault,
  type Hold,
  payOut,
  refuseUnlessFunded,
  timerOf,
  unreleased,
} from './escrow.js';

const OUTCOME_OF_RESULT: Record<DisputeResult, Outcome> = {
  client_wins: 'FavorClient',
  freelancer_wins: 'FavorFreelancer',
  split: 'Split',
};
const RESULT_OF_OUTCOME: Record<Outcome, DisputeResult> = {
  FavorClient: 'client_wins',
  FavorFreelancer: 'freelancer_wins',
  Split: 'split',
};

/** Stops the escrow for its own arbitrator. Either party can still open a dispute on it, so it is never stuck. */
export function decideHold(escrow: Escrow, partyId: string, at: Instant): Decision<Escrow> {
  const refusal = refuseUnlessParty(escrow, partyId) ?? refuseUnlessFunded(escrow, at);
  if (refusal) return refusal;
  const obstacle = obstacleToDispute(escrow, partyId, at);
  if (obstacle) return escrowFault('InvalidStatus', obstacle);

  const { client, freelancer, arbitrator } = escrow;
  const readers = [client, freelancer, arbitrator].filter((person) => person !== null);
  return {
    ...hold(escrow, partyId, null, at),
    letters: lettersTo(
      readers.filter(({ id }) => id !== partyId),
      {
        subject: `The escrow between ${client.name} and ${freelancer.name} is disputed`,
        paragraphs: ['Its money stays where it is until its arbitrator decides, or a party opens a dispute.'],
        link: { label: 'See your escrows', path: '/disputes' },
      },
    ),
  };
}

export function decideHoldForDispute(escrow: Escrow, dispute: Dispute, at: Instant): Decision<Escrow> {
  const { id, jobId, initiator, amount } = dispute;
  const stranger = refuseUnlessParty(escrow, initiator.id);
  if (stranger) return stranger;

  const obstacle = obstacleToDispute(escrow, initiator.id, at);
  if (obstacle) return disputeFault('EscrowIntegrationFailed', obstacle, 'escrow_contract');
  if (amount === null || BigInt(amount) > unreleased(escrow)) {
    const message = `dispute_amount is more than the ${unreleased(escrow)} that the escrow still holds.`;
    return disputeFault('EscrowIntegrationFailed', message, 'dispute_amount');
  }

  // Otherwise a dispute over one unit would lift the other party's stop, and the timer would release the rest.
  const isStoppedByOther = escrow.status === 'Disputed' && escrow.holds.at(-1)?.partyId !== initiator.id;
  if (isStoppedByOther && BigInt(amount) < unreleased(escrow)) {
    const message = `The other party has stopped the whole escrow, so dispute_amount must be all ${unreleased(escrow)} of it.`;
    return disputeFault('EscrowIntegrationFailed', message, 'dispute_amount');
  }
  return hold(escrow, initiator.id, { id, jobId }, at);
}

/** Why the party cannot open a dispute on the escrow now, if it cannot. */
export function obstacleToDispute(escrow: Escrow, partyId: string, at: Instant): string | undefined {
  const { status, holds, resolvedAt } = escrow;
  if (status === 'Disputed') {
    const running = holds.at(-1)?.dispute;
    return running ? `The escrow is already before dispute ${running.jobId}.` : undefined;
  }

  // Otherwise a party could hold the whole escrow for ever, with one small dispute after another.
  const hasHadTwoTurns = holds.length >= 2 && holds.slice(-2).every((each) => each.partyId === partyId);
  // The wait ends well before the timer does, or it would cost the waiting party the rest.
  const turnSeconds = Math.min(HOUR, (escrow.timeoutSeconds ?? Infinity) / 2);
  const turnEndsAt = resolvedAt && secondsAfter(resolvedAt, turnSeconds);
  if (status === 'Funded' && hasHadTwoTurns && turnEndsAt && at < turnEndsAt) {
    return `You opened the last two disputes on this escrow. Until ${turnEndsAt}, it is the other party’s turn.`;
  }
  return refuseUnlessFunded(escrow, at)?.message;
}

export function decideArbitrate(
  escrow: Escrow,
  { accountId, result, at }: { accountId: string; result: DisputeResult; at: Instant },
): PaidDecision<Escrow> {
  if (escrow.arbitrator?.id !== accountId) {
    return escrowFault('Unauthorized', 'Only the escrow’s arbitrator may resolve it.');
  }
  if (escrow.status !== 'Disputed') return escrowFault('DisputeNotOpen', 'The escrow is not disputed.');

  const running = escrow.holds.at(-1)?.dispute;
  if (running)
    return escrowFault('InvalidStatus', `The escrow is before dispute ${running.jobId}, which decides it.`);

  const payout = divide(unreleased(escrow), [], SHARES[OUTCOME_OF_RESULT[result]]);
  const memo = `Decision of ${escrow.arbitrator.name} on the escrow of ${escrow.client.name}`;
  return settle(
    escrow,
    { result, payout, feeManager: escrow.feeManager, memo, at },
    `escrow/${escrow.id}/release`,
  );
}

export function decidePayAward(
  escrow: Escrow,
  dispute: Dispute,
  resolution: Resolution,
): PaidDecision<Escrow> {
  const { share, payout, at } = resolution;
  if (escrow.status !== 'Disputed' || escrow.holds.at(-1)?.dispute?.id !== dispute.id || !payout) {
    return disputeFault('EscrowIntegrationFailed', 'The escrow is not held for this dispute.');
  }

  const result = RESULT_OF_OUTCOME[outcomeOf(share)];
  const memo = `Award in dispute ${dispute.jobId}`;
  const { feeManager } = dispute.terms;
  return settle(escrow, { result, payout, feeManager, memo, at }, `dispute/${dispute.id}/payout`);
}

function hold(escrow: Escrow, partyId: string, dispute: Hold['dispute'], at: Instant): Change<Escrow> {
  const { status, timer, holds } = escrow;
  const takenOver = status === 'Disputed' ? holds.at(-1) : undefined;
  const secondsLeft = timer ? secondsBetween(at, timer.releaseAt) : (takenOver?.secondsLeft ?? 0);
  const earlier = holds.filter((each) => each !== takenOver);

  return {
    state: {
      ...escrow,
      status: 'Disputed',
      timer: null,
      holds: [...earlier, { partyId, dispute, secondsLeft, at }],
    },
    events: [happened('escrow_disputed', { party: partyId, job_id: dispute?.jobId ?? null })],
  };
}

function settle(
  escrow: Escrow,
  award: { result: DisputeResult; payout: Payout; feeManager: string; memo: string; at: Instant },
  reference: string,
): PaidChange<Escrow> {
  const { result, payout, feeManager, memo, at } = award;
  const fees = sum(payout.fees.map(({ amount }) => amount));
  const resumed: Escrow = {
    ...escrow,
    status: 'Funded',
    timer: resumedTimer(escrow, at),
    result,
    resolvedAt: at,
  };

  const data = {
    result,
    client_amount: payout.client,
    freelancer_amount: payout.freelancer,
    fee: String(fees),
  };
  return {
    ...payOut(
      resumed,
      { reference, memo, at },
      payment(escrow.client.id, BigInt(payout.client)),
      payment(escrow.freelancer.id, BigInt(payout.freelancer)),
      fee(feeManager, fees),
    ),
    events: [happened('escrow_resolved', data)],
  };
}

/** At least a day, or a small dispute in the last second would take away the chance to dispute the rest. */
function resumedTimer({ timeoutSeconds, holds }: Escrow, at: Instant): Escrow['timer'] {
  if (timeoutSeconds === null) return null;
  return timerOf(Math.max(holds.at(-1)?.secondsLeft ?? 0, Math.min(timeoutSeconds, DAY)), at);
}

function refuseUnlessParty({ client, freelancer }: Escrow, accountId: string): Refusal | undefined {
  if (accountId === client.id || accountId === freelancer.id) return undefined;
  return escrowFault('Unauthorized', 'Only the escrow’s client or freelancer may dispute it.');
}
