import { expect, test } from '@jest/globals';
import { activityInfo } from '@temporalio/activity';
import { decideEndVote } from '../../src/domain/mediation/drafts.js';
import { decideKeepRecord } from '../../src/domain/mediation/ending.js';
import { decideExpire } from '../../src/domain/mediation/lobby.js';
import { decideEndReferral, decideRule } from '../../src/domain/mediation/rulings.js';
import { decidePassFloor, decideRemind } from '../../src/domain/mediation/speaking.js';
import { useTimeSkipping } from '../support/time-skipping.js';
import { table } from './table.js';

const temporal = useTimeSkipping();
const DAY = 86_400;

async function tableNow(wanted = {}) {
  return table({ at: await temporal.now(), turnTimeoutSeconds: DAY, ...wanted });
}

function run(played, more = {}, play?) {
  const { activity, standing } = played.kept;
  const rules = {
    expireSession: decideExpire,
    mediateProcedurally: played.mediate,
    ruleProcedurally: played.rule,
    remindParty: decideRemind,
    passFloor: decidePassFloor,
    endVote: decideEndVote,
    endReferral: decideEndReferral,
    sealRecord: (session) => decideKeepRecord(session, Buffer.from('record')),
  };
  const activities = Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, activity(rule)]));
  return temporal.run('mediation', standing, { ...activities, ...more }, play);
}

const daysTaken = ({ session }) =>
  Math.round((Date.parse(session.step.since) - Date.parse(session.createdAt)) / (DAY * 1000));

test('an unstarted session expires after seven days', async () => {
  const played = await tableNow({ isStarted: false });

  expect(await run(played)).toMatchObject({ phase: 'closed' });
  expect([played.session.outcome.reason, daysTaken(played)]).toEqual(['never_started', 7]);
});

test('silent parties are reminded by mail, lose the floor, and after two turns each the session is closed and sealed', async () => {
  const played = await tableNow();
  await run(played);

  const silence = played.kept.events.filter((type) =>
    /partyReminded|turnMissed|sessionEnded|recordSealed/.test(type),
  );
  expect(silence).toEqual([
    ...Array(4).fill(['partyReminded', 'turnMissed']).flat(),
    'sessionEnded',
    'recordSealed',
  ]);
  expect(played.letters.slice(0, 2)).toMatchObject([
    { subject: 'Your turn: The studio', to: { name: 'Ana' } },
    { to: { name: 'Ben' } },
  ]);
  expect(daysTaken(played)).toBe(4);
});

test('a signal that comes late or twice brings back no old turn', async () => {
  const played = (await tableNow()).catchUp();
  const stale = played.kept.standing;
  played.talk('Hm.');

  await run(played, {}, async (handle) => {
    await handle.signal('partySpoke', stale);
    return handle.result();
  });
  expect(played.messages.find(({ content }) => content.includes('did not answer')).content).toMatch(/^Ben/);
});

test('a model that keeps failing gets three tries, and then the procedural mediator says that it stands in', async () => {
  const played = await tableNow({ model: 'local:broken' });
  let tries = 0;

  await run(played, { mediateWithModel: () => Promise.reject(new Error(`Try ${++tries}`)) });
  expect(tries).toBe(3);
  expect(played.messages[0].content).toMatch(/^The AI mediator could not answer/);
});

test('the procedural mediator’s turn is queued, and retried there, if it fails at once', async () => {
  const played = await tableNow();
  const mediate = played.kept.activity(played.mediate);
  const tries = [];

  await run(played, {
    mediateProcedurally(command) {
      tries.push(activityInfo().isLocal ? 'local' : 'queued');
      return tries.length < 3 ? Promise.reject(new Error('Postgres is away.')) : mediate(command);
    },
  });
  expect(tries).toEqual(['local', 'queued', 'queued']);
  expect(played.kept.events).toContain('recordSealed');
});

test('an unanswered last vote lapses', async () => {
  const played = (await tableNow({ tier: 'free' }))
    .talk('Rent: halves', 'Hm.')
    .act(0, 'approve_draft')
    .talk(...Array(18).fill('Hm.'));
  await run(played);

  expect([played.session.draft.status, daysTaken(played)]).toEqual(['lapsed', 1]);
});

test('a referee who does not rule is waited for seven days', async () => {
  const arbiter = { slug: 'a', name: 'A', refereeEmail: 'judge@example.com' };
  const played = (await tableNow({ mode: 'resolution', bindingTurns: 1, arbiter })).talk('Hm.');
  played.attempt(1, 'send_message', { content: 'Hm.' });

  const allTo = (role) => ({
    ruledBy: { kind: 'model', name: 'm' },
    findings: [],
    division: { shares: { [role]: 1 } },
  });
  played.kept.apply(
    decideRule(
      played.session,
      { first: allTo('party_0'), second: allTo('party_1'), refereeToken: 't' },
      played.at,
    ),
  );
  await run(played);

  expect([played.session.outcome.ruling.reasons, daysTaken(played)]).toEqual([
    expect.stringContaining('did not rule in time'),
    7,
  ]);
});
