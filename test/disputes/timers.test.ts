import { describe, expect, test } from '@jest/globals';
import { UNCHANGED } from '../../src/domain/case.js';
import { decideWithdraw } from '../../src/domain/dispute/arbitration.js';
import { decideKeepAward, decideVote } from '../../src/domain/dispute/resolve.js';
import { decideHearSession, decideOpenSession } from '../../src/domain/dispute/session.js';
import { decideExtendDispute, decideTimer } from '../../src/domain/dispute/timers.js';
import { decideHoldForDispute, decidePayAward } from '../../src/domain/escrow/holds.js';
import { decideAutoRelease, decideRemindClient } from '../../src/domain/escrow/rules.js';
import { DAY, HOUR, secondsAfter } from '../../src/domain/time.js';
import { ruledBy } from '../matters/sessions.js';
import { disputeInMemory, escrowInMemory, lastMoved, neutral, person } from '../support/disputes.js';
import { useTimeSkipping } from '../support/time-skipping.js';

const temporal = useTimeSkipping();
const BENCH = [neutral('mia', 'mediator'), neutral('ada', 'arbitrator'), neutral('ben', 'arbitrator')];

/**
 * Plays a case's real rules under its workflow. Resolves to what the timers did, as `event@hour`.
 * `meanwhile` gets a function that lets hours pass, and one that applies a change and signals it.
 */
async function play(kind, kept, began, rules, meanwhile) {
  const story = [];
  const activities = Object.entries(rules).map(([name, rule]) => [
    name,
    kept.activity((state, at) => {
      const decision = rule(state, at);
      const hour = Math.round((Date.parse(at) - Date.parse(began)) / 3_600_000);
      if (decision !== UNCHANGED) story.push(`${decision.events[0].type}@${hour}`);
      return decision;
    }),
  ]);

  await temporal.run(kind, kept.standing, Object.fromEntries(activities), async (handle) => {
    await meanwhile({
      pass: (hours) => temporal.sleep(`${hours} hours`),
      change: async (rule) => handle.signal('changed', kept.apply(rule(kept.state, await temporal.now()))),
    });
    await handle.result();
  });
  return story;
}

async function playDispute(desk, meanwhile = async () => {}, more = {}) {
  const at = more.at ?? (await temporal.now());
  const dispute = disputeInMemory({ at, ...more });
  const on = (timer) => (state, now) =>
    desk.isPaused ? UNCHANGED : decideTimer(state, timer, desk.neutrals, now);

  const rules = {
    routeToMediator: on('assign'),
    remindOfDispute: on('remind'),
    escalateStalledDispute: on('escalate'),
    fillArbitratorSeats: on('fillSeats'),
    enforceSessionOutcome: on('enforce'),
    timeOutDispute: on('timeOut'),
    sealAward: (state) => decideKeepAward(state, Buffer.from('PDF')),
  };
  return { story: await play('dispute', dispute, at, rules, meanwhile), dispute };
}

const withoutRetries = (story) => story.filter((step) => !step.startsWith('neutralUnavailable'));

describe('a dispute', () => {
  test('that nobody touches gets a mediator, reminders, an arbitrator, and at last the split', async () => {
    const { story, dispute } = await playDispute({ neutrals: BENCH });

    expect(story).toEqual([
      'mediatorAssigned@1',
      'reminderSent@9',
      'escalatedToArbitration@12',
      'reminderSent@21',
      'disputeTimeout@24',
      'awardSealed@24',
    ]);
    expect(dispute.changes[2].letters.map(({ to }) => to.name)).toEqual(['client', 'freelancer', 'mia']);
    expect(dispute.state.resolution.payout).toMatchObject({ fees: [], client: '500', freelancer: '501' });
  });

  test('of 30 days leaves mediation after 72 hours', async () => {
    const { story } = await playDispute({ neutrals: BENCH }, undefined, {
      config: { default_timeout: 30 * DAY },
    });
    expect(story).toContain('escalatedToArbitration@72');
  });

  test('that is decided is sealed at once, and no timer fires after', async () => {
    const { story } = await playDispute({ neutrals: BENCH }, async ({ pass, change }) => {
      await pass(2);
      await change((state, at) =>
        decideVote(state, { requester: person('mia'), decision: 'Split', reasons: '', at }),
      );
    });
    expect(story).toEqual(['mediatorAssigned@1', 'awardSealed@2']);
  });

  const openSession = (state, at) =>
    decideOpenSession(state, { opener: person('client'), sessionId: 's', at });

  test('whose session drags on goes to arbitration in time', async () => {
    const { story, dispute } = await playDispute({ neutrals: BENCH }, ({ change }) => change(openSession));

    expect(story.slice(0, 2)).toEqual(['reminderSent@9', 'mediationSessionFailed@12']);
    expect(dispute.state.level).toBe('Arbitration');
  });

  test('follows a model’s ruling once the time to appeal is over', async () => {
    const { story } = await playDispute({ neutrals: BENCH }, async ({ pass, change }) => {
      await change(openSession);
      await pass(2);
      await change((state, at) =>
        decideHearSession(state, ruledBy('model'), { neutrals: BENCH, isPaused: false, at }),
      );
    });
    expect(story).toEqual(['disputeResolved@5', 'awardSealed@5']);
  });

  test('with nobody registered still ends at its deadline', async () => {
    const { story } = await playDispute({ neutrals: [] });
    expect(withoutRetries(story)).toEqual([
      'reminderSent@9',
      'reminderSent@21',
      'disputeTimeout@24',
      'awardSealed@24',
    ]);
  });

  test('finds a mediator who registers late, and stays with them when an arbitrator comes too late', async () => {
    const desk = { neutrals: [] };
    const { story, dispute } = await playDispute(desk, async ({ pass }) => {
      await pass(3.5);
      desk.neutrals = BENCH.slice(0, 1);
      await pass(18);
      desk.neutrals = BENCH;
    });

    expect(story).toContain('mediatorAssigned@4');
    expect(dispute.state).toMatchObject({ status: 'Timeout', level: 'Mediation' });
  });

  test('gets another arbitrator when its own is removed', async () => {
    const desk = { neutrals: BENCH };
    const { story, dispute } = await playDispute(desk, async ({ pass, change }) => {
      await pass(14);
      await change((state, at) => {
        const [accountId] = state.draws[0].drawn;
        desk.neutrals = BENCH.filter(({ person }) => person.id !== accountId);
        return decideWithdraw(state, { accountId, role: 'arbitrator' }, at);
      });
    });

    expect(story).toContain('arbitratorAssigned@14');
    expect(dispute.state.draws.flatMap(({ drawn }) => drawn).sort()).toEqual(['ada', 'ben']);
  });

  test('waits out a pause that outlasts its deadline, and then has all the time it had', async () => {
    const desk = { neutrals: BENCH, isPaused: false };
    const { story } = await playDispute(desk, async ({ pass, change }) => {
      await pass(8.5);
      desk.isPaused = true;
      await pass(30);
      await change((state) => decideExtendDispute(state, 30 * HOUR));
      desk.isPaused = false;
    });

    expect(story.slice(1, 5)).toEqual([
      'reminderSent@39',
      'escalatedToArbitration@42',
      'reminderSent@51',
      'disputeTimeout@54',
    ]);
  });

  test('whose workflow starts after the deadline times out, and appoints nobody', async () => {
    const at = secondsAfter(await temporal.now(), -2 * DAY);
    expect((await playDispute({ neutrals: BENCH }, undefined, { at })).story).toEqual([
      'disputeTimeout@48',
      'awardSealed@48',
    ]);
  });
});

describe('a funded escrow', () => {
  async function playEscrow(meanwhile = async () => {}) {
    const at = await temporal.now();
    const escrow = escrowInMemory({ at, timeoutSeconds: 100 * HOUR });
    const rules = { remindOfRelease: decideRemindClient, autoReleaseEscrow: decideAutoRelease };
    return { story: await play('escrow', escrow, at, rules, meanwhile), escrow };
  }

  test('reminds its client, and then pays the freelancer in full', async () => {
    const { story, escrow } = await playEscrow();

    expect(story).toEqual(['reminderSent@75', 'autoReleased@100']);
    expect(lastMoved(escrow)).toEqual({ 'escrow:escrow': -1001, freelancer: 1001 });
  });

  test('stops its timer for a dispute, and runs on for the rest', async () => {
    const { state: dispute } = disputeInMemory({ amount: 1n, escrowId: 'escrow' });
    const award = { share: { client: 1, freelancer: 0 }, payout: { fees: [], client: '1', freelancer: '0' } };

    const { story, escrow } = await playEscrow(async ({ pass, change }) => {
      await pass(60);
      await change((state, at) => decideHoldForDispute(state, dispute, at));
      await pass(200);
      await change((state, at) => decidePayAward(state, dispute, { ...award, at }));
    });

    expect(story).toEqual(['reminderSent@290', 'autoReleased@300']);
    expect(lastMoved(escrow).freelancer).toBe(1000);
  });
});
