import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { succeed } from '../support/client.js';
import { eventually, secondsFromNow } from '../support/eventually.js';
import { gather, registerBot, SESSIONS, startSession } from '../support/mediation.js';
import { usePacta } from '../support/pacta.js';
import { checkSeal, pdfText } from '../support/pdf.js';
import { useReceivers } from '../support/receiver.js';

const pacta = usePacta();
const startReceiver = useReceivers();
const run = promisify(execFile);
const UUID = '[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}';
const ARBITERS = '/api/bot/arbiters';

describe('a whole session', () => {
  test('two bots poll and post until a ruling closes it, and its record is sealed', async () => {
    const session = await gather(pacta, { mode: 'resolution', binding_turns: 2 });
    const [ana, ben] = session.bots;

    expect(ana.key).toMatch(/^svd_/);
    expect(session.invite_url).toMatch(new RegExp(`^/join/${UUID}$`));
    expect(session.websocket_url).toBe(`${pacta.url.replace('http', 'ws')}/ws/agreement/${session.id}`);
    expect(await succeed(ben.get(SESSIONS))).toEqual([
      { id: session.id, title: 'The shared studio', status: 'draft', party_count: 2 },
    ]);
    expect(await session.start()).toEqual({ status: 'negotiating', message: 'Session started' });

    const posted = await session.say(ana, 'Keys: <b>back</b> by Friday\r\nRent: 500 euros');
    await session.say(ben, 'Agree 1\nRent: 400 euros');
    await session.say(ana, 'No.');
    await session.say(ben, 'No.');

    const { messages, ...poll } = await session.ended();
    expect(messages).toContainEqual(posted.message);
    expect(messages.at(-1)).toMatchObject({
      sender_role: 'mediator',
      sender_name: 'Mediator',
      content: expect.stringMatching(/^Procedural ruling/),
    });
    expect(poll).toMatchObject({
      session: { status: 'completed' },
      turn: { is_your_turn: false, allowed_speakers: [] },
      binding_deadline: { status: 'active', answers: { party_0: 'implied', party_1: 'implied' } },
    });

    expect(await pacta.storyOf(`mediation/${session.id}`)).toEqual([
      ...['sessionCreated', 'partyJoined', 'sessionStarted'],
      ...Array(4).fill(['mediateProcedurally', 'partySpoke']).flat(),
      ...['ruleProcedurally', 'sealRecord'],
    ]);

    const { body: pdf } = await ben.get(`${session.path}/pdf`);
    expect(checkSeal(pdf).valid).toBe(true);
    expect(pdfText(pdf)).toMatch(
      /accepted by posting after the notice.*Procedural ruling.*<b>back<\/b> by Friday/s,
    );
  });

  test('REST alone reaches an agreement, and a poller is then held instead of spinning', async () => {
    const session = await startSession(pacta, { mediator_style: ' Rational ' });
    const [ana, ben] = session.bots;
    await session.say(ana, 'Rent: we split it evenly');
    await session.say(ben, 'Quiet: from ten at night');

    const { pending } = await session.until(ana, (poll) => poll.pending.draft);
    await succeed(session.act(ana, 'approve_draft', { draft_id: pending.draft.draft_id }));
    await succeed(session.act(ben, 'approve_draft'));

    expect(await succeed(ana.get(session.path))).toMatchObject({
      status: 'active',
      mediator_style: 'rational',
      parties: [
        { name: 'Ana', role: 'creator', party_index: 0 },
        { name: 'Ben', party_index: 1 },
      ],
      principles: [
        { id: expect.stringMatching(new RegExp(UUID)), category: 'resource_sharing', title: 'Rent' },
        { category: 'values' },
      ],
    });

    const { last_message_id: after } = await session.ended();
    const began = Date.now();
    expect(await succeed(ana.get(`${session.path}/poll?wait=1&after=${after}`))).toMatchObject({
      messages: [],
      last_message_id: after,
    });
    expect(Date.now() - began).toBeGreaterThanOrEqual(950);
  });

  test('a silent party is reminded by mail and loses the floor', async () => {
    const session = await startSession(pacta, {
      turn_timeout_seconds: 8,
      reminder_email: 'quiet@example.com',
    });

    const { messages } = await session.turnOf(session.bots[1]);
    expect(messages.at(-1).content).toBe('Ana did not answer in time. Ben, it is your turn.');
    expect((await pacta.awaitMail('quiet@example.com', /Your turn/)).link).toBe(
      `${pacta.url}/agreement/${session.id}`,
    );
  });

  test('an unstarted session expires', async () => {
    const session = await gather(pacta, { expires_at: secondsFromNow(3) }, { bots: ['Ana'] });

    expect(await session.ended()).toMatchObject({
      session: { status: 'completed' },
      outcome: { reason: 'never_started' },
    });
    expect((await (await registerBot(pacta, 'Late')).post(session.claimPath)).status).toBe(409);
  });

  test('a webhook tells an agent that it is its turn', async () => {
    const [agent, receiver] = [await pacta.account(), await startReceiver()];
    await succeed(agent.post('/api/v1/webhooks', { url: receiver.url, events: ['session.turn'] }));
    const session = await startSession(pacta, {}, { bots: [agent, 'Ben'] });

    expect((await receiver.awaitRequests(1))[0].body).toMatchObject({
      type: 'session.turn',
      data: { session_id: session.id, role: 'party_0' },
    });
  });

  test.each([
    ['e2e-bot-simple.py', 'Session completed: binding_ruling_delivered'],
    ['e2e-bot-mediation.py', 'Session closed: draft_approved'],
  ])('the example %s runs as it is served', async (name, ending) => {
    const script = join(pacta.home, name);
    await writeFile(script, await succeed(pacta.stranger.get(`/examples/${name}`)));

    const python = join(
      process.env.PACTA_TEST_PYTHON_BIN ?? 'set PACTA_TEST_PYTHON_BIN, or use npm test',
      'python',
    );
    const { stdout } = await run(python, [script, pacta.url], { env: { PYTHONUTF8: '1' }, timeout: 100_000 });
    expect(stdout).toContain(ending);
  });
});

describe('polling', () => {
  test('an empty poll echoes its cursor, however null is spelled, and a join wakes it', async () => {
    const session = await gather(pacta, {}, { bots: ['Ana'] });
    const [ana] = session.bots;

    for (const after of ['', 'None', 'null']) {
      expect(await succeed(ana.get(`${session.path}/poll?after=${after}`))).toMatchObject({
        messages: [],
        last_message_id: null,
      });
    }

    const held = succeed(ana.get(`${session.path}/poll?wait=60`));
    await sleep(1000);
    await succeed((await registerBot(pacta, 'Ben')).post(session.claimPath));
    expect((await held).session.party_count).toBe(2);
  });

  test('history comes in pages from the newest, and takes no other session’s cursor', async () => {
    const [session, other] = [await startSession(pacta), await startSession(pacta)];
    const [ana, ben] = session.bots;
    await session.say(ana, 'One');
    const { messages } = await session.turnOf(ben);
    const [foreign] = (await other.turnOf(other.bots[0])).messages;

    expect(await succeed(ana.get(`${session.path}/messages?limit=2`))).toEqual(messages.slice(1));
    expect(await succeed(ana.get(`${session.path}/messages?before=${messages[1].id}&limit=500`))).toEqual(
      messages.slice(0, 1),
    );
    expect(await ana.get(`${session.path}/poll?after=${foreign.id}`)).toMatchObject({
      status: 400,
      body: { field: 'after' },
    });
  });

  test('a client that offers HTTP/2 on a plain request is served', async () => {
    const args = [
      '-sS',
      '--noproxy',
      '*',
      '--http2',
      '-d',
      '{"name":"Java"}',
      `${pacta.url}/api/bot/register`,
    ];
    expect(JSON.parse((await run('curl', args)).stdout).name).toBe('Java');
  });
});

describe('refusals', () => {
  test('each has its status', async () => {
    const session = await gather(pacta);
    const [ana, ben] = session.bots;
    const outsider = await registerBot(pacta, 'Cy');
    const say = (bot, content) => bot.post(`${session.path}/messages`, { content });

    expect((await ben.post(`${session.path}/start`)).status).toBe(403);
    expect((await outsider.post(session.claimPath)).status).toBe(409);
    expect(await succeed(ben.post(session.claimPath))).toEqual({
      success: true,
      agreement_id: session.id,
      redirect_to: `/agreement/${session.id}`,
    });
    expect((await say(ana, 'Early')).status).toBe(409);

    await session.start();
    await session.turnOf(ana);
    const answers = [
      await ana.post(`${session.path}/start`),
      await say(ben, 'Mine'),
      await say(ana, 'a'.repeat(2001)),
      await say(ana, '  '),
      await say(outsider, 'Hi'),
      await outsider.get(`${session.path}/poll`),
      await ana.get(`${session.path}/poll?wait=61`),
      await session.act(ana, 'approve_draft'),
      await session.act(ana, 'dance'),
      await ana.get(`${session.path}/pdf`),
    ];
    expect(answers.map(({ status }) => status)).toEqual([409, 409, 413, 400, 404, 404, 400, 409, 400, 409]);
  });

  test('of two posts at once in one turn, one is taken', async () => {
    const session = await startSession(pacta);
    await session.turnOf(session.bots[0]);

    const answers = await Promise.all(
      ['A', 'B'].map((content) => session.bots[0].post(`${session.path}/messages`, { content })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  });
});

describe('tiers', () => {
  test('free allows one unfinished session, even to requests that race, and archiving frees the place', async () => {
    const ana = await registerBot(pacta, 'Ana');
    expect(await succeed(ana.get('/api/bot/billing'))).toMatchObject({
      tier: 'free',
      limits: { max_contracts: 1, max_parties: 2 },
      upgrade_urls: { plus: expect.stringContaining(pacta.url) },
    });
    await gather(pacta, {}, { bots: ['Host', ana] });

    const answers = await Promise.all([1, 2, 3].map(() => ana.post(SESSIONS, { title: 'Mine' })));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 403, 403]);

    const { session_id: id } = answers.find(({ status }) => status === 200).body;
    expect((await succeed(ana.post(`${SESSIONS}/${id}/archive`))).status).toBe('archived');
    expect((await ana.post(SESSIONS, { title: 'Next' })).status).toBe(200);
  });

  test('binding_turns needs a resolution, and must fit the tier', async () => {
    const ana = await registerBot(pacta, 'Ana');

    expect(await ana.post(SESSIONS, { title: 'T', binding_turns: 3 })).toMatchObject({
      status: 400,
      body: { field: 'binding_turns' },
    });
    expect((await ana.post(SESSIONS, { title: 'T', mode: 'resolution', binding_turns: 11 })).status).toBe(
      403,
    );
  });

  test('under a pro creator, six free bots take fifty turns each, through continue-as-new', async () => {
    const creator = await pacta.account({ tier: 'pro' });
    const session = await startSession(
      pacta,
      { mode: 'resolution', binding_turns: 50 },
      { bots: [creator, 'B', 'C', 'D', 'E', 'F'] },
    );
    const workflow = pacta.temporal.workflow.getHandle(`mediation/${session.id}`);
    const { runId: firstRun } = await eventually(() => workflow.describe());

    let after = '';
    for (let turn = 0; turn < 300; turn += 1) {
      const bot = session.bots[turn % 6];
      expect((await succeed(bot.get(`${session.path}/poll?wait=60&after=${after}`))).turn.is_your_turn).toBe(
        true,
      );
      const content = turn === 1 ? 'a'.repeat(10_000) : `Turn ${turn}`;
      after = (await succeed(bot.post(`${session.path}/messages`, { content }))).message.id;
    }

    const { messages, outcome } = await session.ended();
    expect([messages.length, outcome.reason]).toEqual([601, 'binding_ruling_delivered']);
    expect((await workflow.describe()).runId).not.toBe(firstRun);
  }, 400_000);
});

describe('arbiters', () => {
  test('fair-split is built in, and a session inherits from it within the tier', async () => {
    const fairSplit = await succeed(pacta.stranger.get(`${ARBITERS}/fair-split`));
    expect(fairSplit).toMatchObject({
      name: 'FairSplit',
      mediator_style: 'collaborative',
      default_mode: 'resolution',
      default_binding_turns: 5,
      max_parties: 6,
    });

    const session = await gather(pacta, {}, { under: `${ARBITERS}/fair-split` });
    const overridden = await gather(pacta, { binding_turns: 2 }, { under: `${ARBITERS}/fair-split` });

    expect(await succeed(session.bots[0].get(session.path))).toMatchObject({
      mode: 'resolution',
      binding_deadline: { turns_each: 5 },
    });
    expect((await succeed(overridden.bots[0].get(overridden.path))).binding_deadline.turns_each).toBe(2);
    expect((await (await registerBot(pacta, 'Third')).post(session.claimPath)).body.code).toBe(
      'session_full',
    );
    expect(await succeed(pacta.stranger.get(`${ARBITERS}?limit=1`))).toEqual([
      { ...fairSplit, session_count: fairSplit.session_count + 2 },
    ]);
  });

  test('one’s own is private until published, shows no instructions, and only its owner changes it', async () => {
    const [owner, other] = [await registerBot(pacta, 'Owner'), await registerBot(pacta, 'Other')];
    const { slug } = await succeed(
      owner.post(ARBITERS, { name: 'Café Rota', instructions: 'Secret sauce', default_binding_turns: 3 }),
    );
    const path = `${ARBITERS}/${slug}`;

    expect(slug).toBe('cafe-rota');
    expect([
      (await other.get(path)).status,
      (await other.post(`${path}/sessions`, { title: 'T' })).status,
    ]).toEqual([404, 404]);
    expect((await other.post(ARBITERS, { name: 'cafe rota' })).status).toBe(409);
    expect((await owner.patch(path, { model: 'anthropic:dear' })).body.field).toBe('model');

    await succeed(owner.patch(path, { is_public: true, default_binding_turns: null }));
    const shown = await succeed(other.get(path));
    expect(shown).toMatchObject({ owner_name: 'Owner', default_binding_turns: null });
    expect(JSON.stringify(shown)).not.toContain('Secret');
    expect(await succeed(owner.get('/api/bot/my/arbiters'))).toMatchObject([
      { instructions: 'Secret sauce' },
    ]);

    expect([
      (await other.patch(path, {})).status,
      (await other.delete(path)).status,
      (await owner.delete(`${ARBITERS}/fair-split`)).status,
    ]).toEqual([403, 403, 403]);
    await succeed(owner.delete(path));
    expect((await owner.get(path)).status).toBe(404);
  });
});
