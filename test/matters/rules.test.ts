import { describe, expect, test } from '@jest/globals';
import { EMPTY_CHAIN, extendChain, isChainIntact, withoutTraces } from '../../src/domain/audit.js';
import { UNCHANGED } from '../../src/domain/case.js';
import { decideAssignMediator } from '../../src/domain/dispute/mediation.js';
import { decideTimeOut, decideVote } from '../../src/domain/dispute/resolve.js';
import { decideAppeal, decideHearSession, decideOpenSession } from '../../src/domain/dispute/session.js';
import { decideExtendDispute, decideTimer } from '../../src/domain/dispute/timers.js';
import {
  decideHold,
  decideHoldForDispute,
  decidePayAward,
  obstacleToDispute,
} from '../../src/domain/escrow/holds.js';
import { fitReason } from '../../src/domain/matter/claim.js';
import { HOUR, secondsAfter } from '../../src/domain/time.js';
import { disputeInMemory, escrowInMemory, NOON, neutral, person } from '../support/disputes.js';
import { APPROVED, inSession, ruledBy, sessionThat } from './sessions.js';

const BENCH = [neutral('mia', 'mediator'), neutral('ada', 'arbitrator')];
const hour = (hours) => secondsAfter(NOON, hours * HOUR);

function hear(dispute, session, { at = hour(1), neutrals = BENCH, isPaused = false } = {}) {
  dispute.apply(decideHearSession(dispute.state, session, { neutrals, isPaused, at }));
  return dispute;
}

const appeal = ({ state }, at, neutrals = BENCH) =>
  decideAppeal(state, { partyId: 'freelancer', reason: '', neutrals, at });

describe('a dispute’s session', () => {
  test('pays a settlement in its proportion, after the mediation fee', () => {
    expect(hear(inSession(), APPROVED).state.resolution).toMatchObject({
      share: { client: 3, freelancer: 4 },
      payout: { fees: [{ amount: '50' }], client: '407', freelancer: '544' },
    });
  });

  test('is settled by sealed offers that overlap, without a further vote', () => {
    const sealedOffers = { payer: 'party_0', receiver: 'party_1', settledUnits: 1001 };
    expect(hear(inSession(), sessionThat({ sealedOffers })).state.resolution.share).toEqual({
      client: 0,
      freelancer: 1,
    });
  });

  test.each([
    ['a party leaves', sessionThat({ outcome: { reason: 'archived' } })],
    ['a consent was only implied', ruledBy('model', 'implied')],
    ['the procedural mediator rules', ruledBy('procedural')],
  ])('escalates, and pays nothing, when %s', (_when, session) => {
    expect(hear(inSession(), session).state).toMatchObject({
      status: 'UnderArbitration',
      resolution: null,
      session: { status: 'failed' },
    });
  });

  test('that fails does not rid a party of a mediator who sits', () => {
    const dispute = inSession();
    dispute.apply(
      decideAssignMediator(dispute.state, {
        requester: person('admin'),
        mediatorId: 'mia',
        neutrals: BENCH,
        at: NOON,
      }),
    );

    expect(hear(dispute, ruledBy('procedural')).state).toMatchObject({
      status: 'UnderMediation',
      sittings: [{ ending: null }],
    });
  });

  test('that fails with no arbitrator registered goes to a mediator', () => {
    expect(hear(inSession(), ruledBy('procedural'), { neutrals: [] }).standing).toMatchObject({
      phase: 'awaitingMediator',
      timer: 'assign',
    });
  });

  test('that settles during a pause is paid when the pause ends, and no neutral can come between', () => {
    const dispute = hear(inSession(), APPROVED, { isPaused: true });
    expect(dispute.state.resolution).toBeNull();

    dispute.apply(decideExtendDispute(dispute.state, 30 * HOUR));
    expect(dispute.standing).toMatchObject({ timer: 'enforce', dueAt: hour(31) });
    const vote = { requester: person('mia', ['mediator']), decision: 'Split', reasons: '', at: hour(31) };
    expect(decideVote(dispute.state, vote).refused).toBe('DisputeAlreadyResolved');

    dispute.apply(decideTimer(dispute.state, 'enforce', BENCH, hour(31)));
    expect(dispute.state).toMatchObject({
      session: { status: 'settled' },
      resolution: { decidedBy: { kind: 'parties' } },
    });
  });

  test.each([
    ['a second time', () => inSession(), 'client', NOON, 'SessionUnavailable'],
    ['after the time for mediation', disputeInMemory, 'client', hour(12), 'SessionUnavailable'],
    [
      'without another party',
      () => disputeInMemory({ client: null, freelancer: null }),
      'client',
      NOON,
      'SessionUnavailable',
    ],
    ['by a stranger', disputeInMemory, 'eve', NOON, 'Unauthorized'],
  ])('cannot be opened %s', (_how, given, opener, at, refused) => {
    expect(decideOpenSession(given().state, { opener: person(opener), sessionId: 's', at })).toMatchObject({
      refused,
    });
  });
});

describe('a model’s ruling', () => {
  const ruled = () => hear(inSession(), ruledBy('model'));

  test('moves nothing while it can be appealed', () => {
    expect(decideTimeOut(ruled().state, secondsAfter(hour(4), -0.001))).toBe(UNCHANGED);
    expect(appeal(ruled(), secondsAfter(hour(4), -0.001)).state).toMatchObject({
      level: 'Arbitration',
      schedule: { enforceAt: null },
    });
  });

  test('is final from the end of that time, even if the workflow wakes after the deadline', () => {
    expect(appeal(ruled(), hour(4)).refused).toBe('DisputeAlreadyResolved');
    expect(decideTimer(ruled().state, 'enforce', BENCH, hour(48)).state).toMatchObject({
      status: 'Resolved',
      resolution: { decidedBy: { kind: 'model' }, share: { client: 3, freelancer: 4 } },
    });
  });

  test('stays void after an appeal that finds nobody to hear it', () => {
    const dispute = ruled();
    dispute.apply(appeal(dispute, hour(2), []));

    expect(decideTimeOut(dispute.state, hour(5))).toBe(UNCHANGED);
    expect(decideTimeOut(dispute.state, hour(25)).state.status).toBe('Timeout');
  });

  test('that comes too late for an appeal counts for nothing', () => {
    expect(hear(inSession(), ruledBy('model'), { at: hour(19) }).state.session.status).toBe('failed');
  });
});

describe('an escrow', () => {
  const claim = (side, amount) =>
    disputeInMemory({ initiator: person(side), amount, escrowId: 'escrow' }).state;

  test('that one party has stopped cannot be freed by the other’s dispute over one unit', () => {
    const escrow = escrowInMemory();
    escrow.apply(decideHold(escrow.state, 'client', NOON));

    expect(decideHoldForDispute(escrow.state, claim('freelancer', 1n), NOON).refused).toBe(
      'EscrowIntegrationFailed',
    );
    expect(decideHoldForDispute(escrow.state, claim('freelancer', 1001n), NOON).state.status).toBe(
      'Disputed',
    );
  });

  test('with a short timer lets a party dispute a third time before that runs out', () => {
    const escrow = escrowInMemory({ timeoutSeconds: HOUR });
    const award = {
      share: { client: 1, freelancer: 0 },
      payout: { fees: [], client: '1', freelancer: '0' },
      at: NOON,
    };

    for (const dispute of [claim('client', 1n), claim('client', 1n)]) {
      escrow.apply(decideHoldForDispute(escrow.state, dispute, NOON));
      escrow.apply(decidePayAward(escrow.state, dispute, award));
    }
    expect(obstacleToDispute(escrow.state, 'client', hour(0.4))).toMatch(/other party’s turn/);
    expect(obstacleToDispute(escrow.state, 'client', hour(0.5))).toBeUndefined();
  });
});

test.each([
  ['Late', 'The claim: Late'],
  ['é'.repeat(250), 'é'.repeat(250)],
  ['é'.repeat(251), `${'é'.repeat(248)}…`],
])('a reason of any length fits a dispute (%#)', (reason, fitted) => {
  expect(fitReason(reason)).toBe(fitted);
});

test('an audit chain verifies without its actors’ addresses, and not with another actor', () => {
  const actor = {
    kind: 'account',
    name: 'Ana',
    accountId: 'ana',
    ipAddress: '192.0.2.1',
    userAgent: 'Firefox',
  };
  const { head, added } = extendChain(EMPTY_CHAIN, [{ type: 'opened' }], { caseId: 'c', actor, at: NOON });

  expect(isChainIntact([{ ...added[0], actor: withoutTraces(actor) }], head)).toBe(true);
  expect(isChainIntact([{ ...added[0], actor: { ...actor, accountId: 'ben' } }], head)).toBe(false);
});
