import { describe, expect, test } from '@jest/globals';
import { presentEscrow } from '../../src/api/offer-hub/escrow-wire.js';
import { decideResolve } from '../../src/domain/dispute/resolve.js';
import {
  decideArbitrate,
  decideHold,
  decideHoldForDispute,
  decidePayAward,
} from '../../src/domain/escrow/holds.js';
import {
  decideAddMilestone,
  decideApproveMilestone,
  decideReleaseMilestone,
} from '../../src/domain/escrow/milestones.js';
import { decideAutoRelease, decideRelease } from '../../src/domain/escrow/rules.js';
import { DAY, HOUR, secondsAfter } from '../../src/domain/time.js';
import { disputeInMemory, escrowInMemory, lastMoved, NOON, person } from '../support/disputes.js';

const WEEK = 7 * DAY;
const DUE = secondsAfter(NOON, WEEK);

const claim = (party, amount, at = NOON) =>
  disputeInMemory({ initiator: person(party), amount, escrowId: 'escrow', at }).state;

/** Opens a dispute on the escrow and resolves it for the client at once. */
function disputeAndPay(escrow, party, amount, at = NOON) {
  const opened = claim(party, amount, at);
  escrow.apply(decideHoldForDispute(escrow.state, opened, at));

  const ruling = {
    share: { client: 1, freelancer: 0 },
    decidedBy: { kind: 'parties', names: [] },
    reasons: '',
  };
  const { state } = decideResolve(opened, ruling, at);
  escrow.apply(decidePayAward(escrow.state, state, state.resolution));
}

const milestone = ({ state }, amount, at = NOON) =>
  decideAddMilestone(state, { accountId: 'client', description: 'Design', amount, isRateLimited: true, at });
const approval = ({ state }) =>
  decideApproveMilestone(state, { accountId: 'client', milestoneId: 1, at: NOON });
const taking = ({ state }) =>
  decideReleaseMilestone(state, { accountId: 'freelancer', milestoneId: 1, at: NOON });

test.each([
  [{ amount: 0n }, 'amount must be 1 to'],
  [{ amount: 10n ** 12n + 1n }, 'amount must be 1 to'],
  [{ freelancer: person('client') }, 'another account'],
  [{ arbitrator: person('freelancer') }, 'neither client nor freelancer'],
  [{ timeoutSeconds: HOUR - 1 }, 'timeout_secs'],
  [{ timeoutSeconds: 365 * DAY + 1 }, 'timeout_secs'],
])('an escrow with bad terms is refused (%#)', (terms, words) => {
  expect(() => escrowInMemory(terms)).toThrow(words);
});

describe('releasing', () => {
  test('costs 2.5% of what is left', () => {
    const escrow = escrowInMemory();
    escrow.apply(decideRelease(escrow.state, 'client', NOON));

    expect(lastMoved(escrow)).toEqual({ 'escrow:escrow': -1001, freelancer: 976, platform: 25 });
    expect(presentEscrow(escrow.state)).toMatchObject({
      state: 'Released',
      fee_collected: '25',
      net_amount: '976',
    });
  });

  test('is free once the time is up, even if the timer is late', () => {
    const escrow = escrowInMemory({ timeoutSeconds: WEEK });
    escrow.apply(decideRelease(escrow.state, 'client', DUE));

    expect(lastMoved(escrow)).toEqual({ 'escrow:escrow': -1001, freelancer: 1001 });
  });
});

describe('a dispute', () => {
  test('beats the timer until the moment it is due, and never after', () => {
    const { state } = escrowInMemory({ timeoutSeconds: WEEK });
    const held = decideHoldForDispute(state, claim('client', 1001n), secondsAfter(DUE, -0.001));

    expect(decideAutoRelease(held.state, DUE)).toBe('unchanged');
    expect(decideHoldForDispute(state, claim('client', 1001n), DUE).refused).toBe('EscrowIntegrationFailed');
    expect(decideHold(state, 'client', DUE).refused).toBe('InvalidStatus');
  });

  test('over a trifle in the last second leaves a day to dispute the rest', () => {
    const escrow = escrowInMemory({ timeoutSeconds: WEEK });
    disputeAndPay(escrow, 'freelancer', 1n, secondsAfter(DUE, -1));

    expect(escrow.state).toMatchObject({
      status: 'Funded',
      timer: { releaseAt: secondsAfter(DUE, DAY - 1) },
    });
  });

  test('cannot be repeated by one party so as to shut the other out', () => {
    const escrow = escrowInMemory();
    disputeAndPay(escrow, 'client', 1n);
    disputeAndPay(escrow, 'client', 1n);
    const third = (party, at) => decideHoldForDispute(escrow.state, claim(party, 1n), at).refused;

    expect(third('client', NOON)).toBe('EscrowIntegrationFailed');
    expect(decideHold(escrow.state, 'client', NOON).refused).toBe('InvalidStatus');
    expect([third('freelancer', NOON), third('client', secondsAfter(NOON, HOUR))]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test('takes over from the escrow’s own arbitrator, who otherwise decides without a fee', () => {
    const escrow = escrowInMemory();
    const arbitration = () =>
      decideArbitrate(escrow.state, { accountId: 'referee', result: 'split', at: NOON });
    expect(arbitration().refused).toBe('DisputeNotOpen');

    escrow.apply(decideHold(escrow.state, 'client', NOON));
    expect(lastMoved({ changes: [arbitration()] })).toEqual({
      'escrow:escrow': -1001,
      client: 500,
      freelancer: 501,
    });

    escrow.apply(decideHoldForDispute(escrow.state, claim('freelancer', 1001n), NOON));
    expect(arbitration().refused).toBe('InvalidStatus');
  });
});

describe('milestones', () => {
  test('are approved and released once each, and the last unit ends the escrow', () => {
    const escrow = escrowInMemory();
    expect(approval(escrow).refused).toBe('MilestoneNotFound');
    escrow.apply(milestone(escrow, 1001n));
    expect([milestone(escrow, 1n).refused, taking(escrow).refused]).toEqual([
      'InvalidAmount',
      'InvalidStatus',
    ]);

    escrow.apply(approval(escrow));
    expect(approval(escrow).refused).toBe('InvalidStatus');
    escrow.apply(taking(escrow));

    expect(lastMoved(escrow)).toEqual({ 'escrow:escrow': -1001, freelancer: 1001 });
    expect(presentEscrow(escrow.state)).toMatchObject({
      state: 'Released',
      milestone_history: [{ action: 'added' }, { action: 'approved' }, { action: 'released' }],
    });
  });

  test('cannot take what a dispute has paid out', () => {
    const escrow = escrowInMemory();
    escrow.apply(milestone(escrow, 600n));
    escrow.apply(approval(escrow));
    disputeAndPay(escrow, 'client', 500n);

    expect(taking(escrow).refused).toBe('InsufficientFunds');
  });

  test('come at ten an hour, and twenty in all', () => {
    const escrow = escrowInMemory();
    const addTen = (at) => Array.from({ length: 10 }, () => escrow.apply(milestone(escrow, 1n, at)));

    addTen(NOON);
    expect(milestone(escrow, 1n)).toMatchObject({ refused: 'RateLimitExceeded', details: { code: 10 } });
    addTen(secondsAfter(NOON, HOUR));
    expect(milestone(escrow, 1n, secondsAfter(NOON, DAY)).message).toContain('at most 20');
  });
});
