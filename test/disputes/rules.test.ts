import { createHash } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { presentDispute } from '../../src/api/offer-hub/dispute-wire.js';
import { amount, token } from '../../src/api/offer-hub/fields.js';
import { decideEscalate, decideFillSeats, decideWithdraw } from '../../src/domain/dispute/arbitration.js';
import { amendConfig, DEFAULT_CONFIG } from '../../src/domain/dispute/config.js';
import { countOpening } from '../../src/domain/dispute/desk.js';
import { decideAddEvidence } from '../../src/domain/dispute/evidence.js';
import { decideAssignMediator, decideRouteToMediator } from '../../src/domain/dispute/mediation.js';
import { divide } from '../../src/domain/dispute/payout.js';
import { decideResolve, decideTimeOut, decideVote } from '../../src/domain/dispute/resolve.js';
import { DAY, HOUR, secondsAfter } from '../../src/domain/time.js';
import { disputeInMemory, lastMoved, NOON, neutral, person } from '../support/disputes.js';

const at = NOON;
const DEADLINE = secondsAfter(NOON, DAY);
const ARBITRATORS = ['ada', 'ben', 'cy', 'dee'].map((id) => neutral(id, 'arbitrator'));
const sha256 = (text) => createHash('sha256').update(text).digest('hex');

function mediated(more = {}) {
  const dispute = disputeInMemory(more);
  dispute.apply(decideRouteToMediator(dispute.state, [neutral('mia', 'mediator')], at));
  return dispute;
}

const escalation = ({ state }, neutrals, arbitratorId = undefined) =>
  decideEscalate(state, { requester: person('mia', ['mediator']), arbitratorId, neutrals, at });

const vote = ({ state }, id, decision, when = at) =>
  decideVote(state, {
    requester: person(id, ['mediator', 'arbitrator']),
    decision,
    reasons: 'Because.',
    at: when,
  });

const evidence = ({ state }, id, descriptions) =>
  decideAddEvidence(
    state,
    descriptions.map((description) => ({ description, attachmentHash: null })),
    { submitter: person(id), most: 10, at },
  );

function panel() {
  const dispute = mediated({ config: { panel_threshold: '1000' } });
  dispute.apply(escalation(dispute, ARBITRATORS));
  return { dispute, seated: dispute.state.draws[0].drawn };
}

describe('the payout', () => {
  test('1001 split in mediation is 50 + 475 + 476', () => {
    const dispute = mediated();
    dispute.apply(vote(dispute, 'mia', 'Split'));

    expect(presentDispute(dispute.state)).toMatchObject({
      fee_collected: '50',
      resolution: { client_amount: '475', freelancer_amount: '476' },
    });
  });

  test('the arbitration fee is rounded down by itself', () => {
    const dispute = mediated({ amount: 39n });
    dispute.apply(escalation(dispute, ARBITRATORS, 'ada'));
    dispute.apply(vote(dispute, 'ada', 'FavorClient'));

    // 8% of 39 would be 3.
    expect(presentDispute(dispute.state)).toMatchObject({
      fee_collected: '2',
      resolution: { client_amount: '37' },
    });
  });

  test('in any proportion and at any rates, every unit goes somewhere', () => {
    const rate = fc.record({ kind: fc.constant('mediation'), basisPoints: fc.nat(5000) });
    const share = fc.record({ client: fc.nat(), freelancer: fc.integer({ min: 1 }) });

    const property = fc.property(
      fc.bigInt(1n, 10n ** 30n),
      fc.tuple(rate, rate),
      share,
      (total, rates, parts) => {
        const { fees, client, freelancer } = divide(total, rates, parts);
        const amounts = [client, freelancer, ...fees.map((fee) => fee.amount)].map(BigInt);
        return amounts.every((each) => each >= 0n) && amounts.reduce((sum, each) => sum + each) === total;
      },
    );
    fc.assert(property, { seed: 7 });
  });

  test('a settlement resolves in its own proportion, and a share of nothing to nothing does not', () => {
    const ruling = (share) => ({ share, decidedBy: { kind: 'parties', names: [] }, reasons: 'Agreed.' });
    const { state } = disputeInMemory();

    expect(
      presentDispute(decideResolve(state, ruling({ client: 70, freelancer: 30 }), at).state),
    ).toMatchObject({
      outcome: 'Split',
      resolution: { decided_by: 'parties', client_amount: '665', freelancer_amount: '286' },
    });
    expect(decideResolve(state, ruling({ client: 0, freelancer: 0 }), at).refused).toBe('InvalidOutcome');
  });

  test.each([
    [' 1050 ', 1050n],
    ['+007', 7n],
    [1050, 1050n],
    ['170141183460469231731687303715884105727', 2n ** 127n - 1n],
    ...['1,050', '10.50', '1e3', '-1', '', '0x10', 10.5, 2 ** 53, null, '9'.repeat(40)].map((bad) => [
      bad,
      undefined,
    ]),
  ])('the amount %j reads as %s', (typed, read) => {
    expect(amount.safeParse(typed).data).toBe(read);
  });
});

test('a stray full stop makes no second currency', () => {
  expect([' usd ', 'USDC.e', 'USD.'].map((typed) => token.safeParse(typed).data)).toEqual([
    'USD',
    'USDC.E',
    undefined,
  ]);
});

describe('the deadline', () => {
  test('a decision at the deadline counts, and one after it does not', () => {
    const late = secondsAfter(DEADLINE, 0.001);

    expect(vote(mediated(), 'mia', 'Split', DEADLINE).state.status).toBe('Resolved');
    expect(decideTimeOut(mediated().state, DEADLINE)).toBe('unchanged');
    expect(vote(mediated(), 'mia', 'FavorClient', late).refused).toBe('DisputeAlreadyResolved');
  });

  test.each([
    [0, '0', '500'],
    [100, '10', '495'],
  ])(
    'with a penalty of %d basis points a timeout costs %s',
    (timeout_penalty_bps, fee_collected, client_amount) => {
      const { state } = decideTimeOut(
        mediated({ config: { timeout_penalty_bps } }).state,
        secondsAfter(DEADLINE, 1),
      );

      expect(presentDispute(state)).toMatchObject({
        status: 'Timeout',
        resolved: true,
        outcome: 'Split',
        fee_collected,
        resolution: { client_amount },
      });
    },
  );

  test('a timeout must respect min_timeout, which takes the default up with it', () => {
    const amended = (changes) => amendConfig(DEFAULT_CONFIG, changes, 'default_timeout');

    expect(amended({ default_timeout: 3599 }).refused).toBe('InvalidTimeout');
    expect(amended({ default_timeout: 30 * DAY + 1 }).refused).toBe('InvalidTimeout');
    expect(amended({ default_timeout: 5, min_timeout: 5 }).default_timeout).toBe(5);
    expect(amended({ min_timeout: 2 * DAY }).default_timeout).toBe(2 * DAY);
  });
});

describe('opening', () => {
  test('a reason is measured in bytes', () => {
    expect(disputeInMemory({ reason: '未交付品' }).state.status).toBe('Open');
    expect(() => disputeInMemory({ reason: 'é'.repeat(251) })).toThrow('has 502');
  });

  test('whoever names only the other side takes the side that is left', () => {
    expect(disputeInMemory({ client: null }).state.client.id).toBe('client');
    expect(() => disputeInMemory({ initiator: person('outsider') })).toThrow(
      'Only the client or the freelancer',
    );
  });

  test('the window of three openings runs from the first', () => {
    const full = { windowStart: NOON, count: 3, isExempt: false };

    expect(countOpening(full, DEFAULT_CONFIG, secondsAfter(NOON, 23 * HOUR)).refused).toBe(
      'RateLimitExceeded',
    );
    expect(countOpening(full, DEFAULT_CONFIG, DEADLINE)).toMatchObject({ windowStart: DEADLINE, count: 1 });
  });
});

describe('evidence', () => {
  const items = (count) => Array(count).fill('An invoice');

  test('a party that fills every place cannot silence the other', () => {
    const dispute = disputeInMemory({ supplied: [{ description: 'The contract', upload: null }] });
    dispute.apply(evidence(dispute, 'client', items(10)));

    expect(evidence(dispute, 'client', items(1)).refused).toBe('EvidenceLimitReached');
    expect(evidence(dispute, 'freelancer', items(6)).refused).toBe('EvidenceLimitReached');
    expect(evidence(dispute, 'freelancer', items(5)).events).toHaveLength(5);
  });

  test('each item of a batch costs the evidence fee', () => {
    const dispute = disputeInMemory({ config: { evidence_fee: '4' } });
    dispute.apply(evidence(dispute, 'freelancer', items(3)));

    expect(lastMoved(dispute)).toEqual({ freelancer: -12, platform: 12 });
  });
});

describe('neutrals', () => {
  test('a dispute goes to the least busy specialist who is no party', () => {
    const neutrals = [
      neutral('idle', 'mediator'),
      neutral('client', 'mediator', { categories: ['design'] }),
      neutral('busy', 'mediator', { categories: ['design'], openCases: 5 }),
      neutral('apt', 'mediator', { categories: ['law', 'design'], openCases: 2 }),
    ];
    const chosenFor = (category) =>
      presentDispute(decideRouteToMediator(disputeInMemory({ category }).state, neutrals, at).state).mediator;

    expect([chosenFor('design'), chosenFor('plumbing'), chosenFor(null)]).toEqual(['apt', 'idle', 'idle']);
  });

  test('a party is never a neutral, nor picks one, and a mediator never arbitrates the same case', () => {
    const neutrals = ['client', 'mia'].flatMap((id) => [neutral(id, 'mediator'), neutral(id, 'arbitrator')]);
    const assign = (requester, mediatorId) =>
      decideAssignMediator(disputeInMemory().state, { requester, mediatorId, neutrals, at }).refused;

    expect(assign(person('admin'), 'client')).toBe('InvalidMediator');
    expect(assign(person('client', ['moderator']), 'mia')).toBe('Unauthorized');
    for (const named of ['client', 'mia', undefined]) {
      expect(escalation(mediated(), neutrals, named).refused).toBe('InvalidArbitrator');
    }
  });

  test('a dispute whose only arbitrator was removed waits, and takes them back if they register again', () => {
    const dispute = mediated();
    dispute.apply(escalation(dispute, ARBITRATORS, 'ada'));
    dispute.apply(decideWithdraw(dispute.state, { accountId: 'ada', role: 'arbitrator' }, at));
    expect(vote(dispute, 'mia', 'Split')).toMatchObject({
      refused: 'ArbitrationRequired',
      details: { code: 10 },
    });

    dispute.apply(decideFillSeats(dispute.state, ARBITRATORS.slice(0, 1), at));
    expect(vote(dispute, 'ada', 'Split').state.status).toBe('Resolved');
  });

  test('a dispute whose mediator was removed is open again, and due for another at once', () => {
    const dispute = mediated();
    const standing = dispute.apply(decideWithdraw(dispute.state, { accountId: 'mia', role: 'mediator' }, at));

    expect(standing).toMatchObject({ phase: 'awaitingMediator', timer: 'assign', dueAt: at });
    expect(presentDispute(dispute.state)).toMatchObject({ status: 'Open', mediator: null });
  });

  test('the parties can check the draw from what they are shown', () => {
    const dispute = mediated();
    dispute.apply(evidence(dispute, 'client', ['First item', 'Second item']));
    const before = presentDispute(dispute.state);
    expect(JSON.stringify([before, dispute.changes.map(({ events }) => events)])).not.toContain(':"seed"');

    dispute.apply(escalation(dispute, ARBITRATORS));
    const { draw, arbitrator } = presentDispute(dispute.state);
    const ticket = (address) => sha256(`${draw.seed}:${sha256('First item\nSecond item')}:${address}`);

    expect(sha256(draw.seed)).toBe(before.draw.commitment);
    expect(ticket(arbitrator)).toBe(draw.rounds[0].candidates.map(ticket).sort()[0]);
  });

  test('the draw favours nobody', () => {
    const wins = { ada: 0, ben: 0, cy: 0, dee: 0 };
    for (let seed = 0; seed < 400; seed++) {
      wins[escalation(mediated({ seed: String(seed) }), ARBITRATORS).state.draws[0].drawn[0]] += 1;
    }
    expect(Math.min(...Object.values(wins))).toBeGreaterThan(75);
  });
});

describe('a panel', () => {
  test('sits only above the threshold, and only if a majority can be seated', () => {
    const config = { panel_threshold: '1000' };

    expect(escalation(mediated({ config, amount: 1000n }), ARBITRATORS).state.draws[0].drawn).toHaveLength(1);
    expect(escalation(mediated({ config }), ARBITRATORS, 'dee').events[0].data.arbitrators).toHaveLength(3);
    expect(escalation(mediated({ config }), ARBITRATORS.slice(0, 1)).refused).toBe('InvalidArbitrator');
  });

  test.each([
    [['FavorClient', 'FavorClient'], 'FavorClient'],
    [['FavorClient', 'FavorFreelancer', 'FavorFreelancer'], 'FavorFreelancer'],
    [['FavorClient', 'Split', 'FavorFreelancer'], 'Split'],
  ])('that votes %j decides %s', (decisions, outcome) => {
    const { dispute, seated } = panel();
    for (const [seat, decision] of decisions.entries()) {
      expect(JSON.stringify(presentDispute(dispute.state))).not.toContain('Favor');
      dispute.apply(vote(dispute, seated[seat], decision));
    }
    expect(presentDispute(dispute.state)).toMatchObject({ outcome, fee_collected: '80' });
  });

  test('counts nobody twice, and loses a removed arbitrator’s vote', () => {
    const { dispute, seated } = panel();
    dispute.apply(vote(dispute, seated[0], 'FavorClient'));
    expect(vote(dispute, seated[0], 'FavorClient').refused).toBe('AlreadyVoted');

    dispute.apply(decideWithdraw(dispute.state, { accountId: seated[0], role: 'arbitrator' }, at));
    dispute.apply(vote(dispute, seated[1], 'FavorClient'));
    expect(dispute.state.resolution).toBeNull();

    dispute.apply(
      decideFillSeats(
        dispute.state,
        ARBITRATORS.filter(({ person }) => person.id !== seated[0]),
        at,
      ),
    );
    dispute.apply(vote(dispute, dispute.state.draws[1].drawn[0], 'FavorClient'));
    expect(dispute.state.resolution.decidedBy.names).not.toContain(seated[0]);
  });
});
