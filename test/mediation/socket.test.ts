import { expect, test } from '@jest/globals';
import { clientOf, succeed } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { connect, connectAs, gather, registerBot, startSession } from '../support/mediation.js';
import { usePacta } from '../support/pacta.js';

const pacta = usePacta();

const floorOf =
  (role) =>
  ({ allowed_speakers }) =>
    allowed_speakers.includes(role);
const eventsOf = ({ frames }, pattern) =>
  frames.map(({ event }) => event).filter((event) => pattern.test(event));

test('parties on two API processes go from consent to a ruling, and get the same stream', async () => {
  const elsewhere = (await pacta.addApi()).replace('http', 'ws');
  const session = await gather(pacta, { mode: 'resolution', binding_turns: 1 });
  const ana = await connectAs(session, session.bots[0]);
  const ben = await connectAs(session, session.bots[1], { url: `${elsewhere}/ws/agreement/${session.id}` });
  await ana.heard('presence_update', ({ party_1 }) => party_1 === 'online');
  await ben.heard('turn_update');

  await session.start();
  for (const party of [ana, ben]) {
    expect(await party.heard('binding_deadline_proposed')).toEqual({ turns_each: 1 });
    party.send('accept_binding_deadline');
  }
  expect(await ana.heard('binding_deadline_accepted', ({ party }) => party === 'party_1')).toMatchObject({
    name: 'Ben',
  });

  await ben.heard('turn_update', floorOf('party_0'));
  ben.send('send_message', { content: 'Me first' });
  expect((await ben.heard('turn_rejected')).reason).toContain('Ana has the floor');

  ana.send('send_message', { content: 'Rent: halves' });
  expect(await ben.heard('set_next_speaker', ({ role }) => role === 'party_1')).toEqual({
    role: 'party_1',
    name: 'Ben',
  });
  ben.send('send_message', { content: 'Agree 1' });

  for (const party of [ana, ben]) {
    expect(await party.heard('session_closed')).toMatchObject({
      reason: 'binding_ruling_delivered',
      outcome: expect.stringContaining('halves'),
      next_steps: expect.any(Array),
    });
  }
  expect(ana.all('message')).toEqual(ben.all('message'));
  expect(ana.all('message')).toEqual((await session.ended()).messages);
  expect(ana.all('stream_end')[0]).toEqual(ana.all('message')[0]);
  expect(ana.all('mediator_stream_chunk')).toEqual(ana.all('stream_chunk'));
  expect(
    ana
      .all('ruling_stream_chunk')
      .map(({ content }) => content)
      .join(''),
  ).toBe(ana.all('ruling_stream_end')[0].content);
  expect(eventsOf(ben, /deadline_(proposed|active|reached)|ruling_stream_(start|end)|closed/)).toEqual([
    ...['binding_deadline_proposed', 'binding_deadline_active', 'binding_deadline_reached'],
    ...['ruling_stream_start', 'ruling_stream_end', 'session_closed'],
  ]);

  await ben.close();
  await eventually(() =>
    expect(ana.all('presence_update').at(-1)).toEqual({ party_0: 'online', party_1: 'offline' }),
  );
});

test('a client of the older dialect, connecting after the start, votes principle by principle', async () => {
  const session = await startSession(pacta);
  const [first, second] = session.bots;
  await session.say(first, 'Rent: halves\nPets: none');
  await session.say(second, 'Keys: one each');
  await session.until(first, ({ pending }) => pending.draft);

  const [ana, ben] = [await connectAs(session, first), await connectAs(session, second)];
  const pets = await ben.heard('principle_proposed', ({ title }) => title === 'Pets');
  await ana.heard('turn_update');
  expect(ana.frames[0].event).toBe('presence_update');
  expect(ana.all('set_next_speaker')).toEqual([{ role: 'party_0', name: 'Ana' }]);

  ben.send('vote_principle', { principle_id: pets.id, vote: 'reject' });
  await ana.heard('principle_rejected', ({ principle_id }) => principle_id === pets.id);

  for (const party of [ana, ben]) {
    await party.heard('draft_proposed', ({ principles }) => principles.length === 2);
    for (const { principle_id } of party.all('principle_vote_request').slice(-2))
      party.send('vote_principle', { principle_id, vote: 'approve' });
  }
  expect(await ana.heard('agreement_finalized')).toMatchObject({
    agreement_id: session.id,
    principles: [{ title: 'Rent' }, { title: 'Keys' }],
  });
  expect(ana.all('principle_approved').map(({ title }) => title)).toEqual(['Rent', 'Keys']);
});

test('a socket that drops and returns gets what it missed, no old cue, and nothing that it had confirmed', async () => {
  const session = await startSession(pacta);
  const [ana, ben] = session.bots;
  const before = await connectAs(session, ben);
  await before.heard('turn_update', floorOf('party_0'));
  await eventually(async () => {
    const [{ isCurrent }] = await pacta.query(
      `select sequence = (state->>'transcriptLength')::int as is_current from socket_cursors join cases on id = case_id where id = '${session.id}'`,
    );
    expect(isCurrent).toBe(true);
  });
  before.socket.terminate();

  await session.say(ana, 'One');
  await session.say(ben, 'Two');
  const { messages } = await session.turnOf(ana);

  const back = await connectAs(session, ben);
  await back.heard('turn_update');
  expect([...before.all('message'), ...back.all('message')]).toEqual(messages);
  expect(back.all('turn_update')).toMatchObject([{ allowed_speakers: ['party_0'] }]);

  const fromCursor = await connectAs(session, ben, { query: `&after=${messages[2].id}` });
  await fromCursor.heard('turn_update');
  expect(fromCursor.all('message')).toEqual(messages.slice(3));
});

test('frames that were sent but never confirmed come again', async () => {
  const session = await startSession(pacta);
  const deaf = await connectAs(session, session.bots[0], { autoPong: false });
  const welcome = await deaf.heard('message');
  deaf.socket.terminate();

  expect(await (await connectAs(session, session.bots[0])).heard('message')).toEqual(welcome);
});

test('a socket and a held poll outlast the loss of the listening connection', async () => {
  const session = await startSession(pacta);
  const [ana, ben] = session.bots;
  const { last_message_id: after } = await session.turnOf(ana);
  const socket = await connectAs(session, ben);
  await socket.heard('turn_update');
  const held = succeed(ben.get(`${session.path}/poll?wait=60&after=${after}`));

  await pacta.query(
    "select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'pacta-listener'",
  );
  await session.say(ana, 'Still there?');

  await socket.heard('message', ({ content }) => content === 'Still there?');
  expect((await held).messages[0].content).toBe('Still there?');
  await eventually(async () => expect((await succeed(ana.get(session.path))).parties[1].online).toBe(true));
});

test('a bad frame gets an error that names its cause, and the socket stays open', async () => {
  const session = await startSession(pacta);
  const ana = await connectAs(session, session.bots[0]);
  await ana.heard('turn_update', floorOf('party_0'));

  for (const text of ['{oops', '[]']) ana.socket.send(text);
  ana.send('dance');
  for (const content of [undefined, 'a\0b', 'a'.repeat(2001)]) ana.send('send_message', { content });
  ana.send(' Send_Message ', { content: 'Fine' });

  await ana.heard('message', ({ content }) => content === 'Fine');
  expect(ana.all('error').map(({ message }) => message)).toEqual(
    [
      'not valid JSON',
      'JSON object',
      'action must be one of',
      'content is required',
      'NUL',
      '2001 characters',
    ].map((words) => expect.stringContaining(words)),
  );

  ana.socket.send('a'.repeat(300_000));
  expect(await ana.closed).toBe(1009);
});

test('only a party connects, only a key that may write acts, and a revoked key is cut off', async () => {
  const owner = await pacta.account();
  const session = await startSession(pacta, {}, { bots: [owner, 'Ben'] });
  const cookie = { Cookie: `pacta_session=${await pacta.sessionOf(owner)}` };

  await expect(connect(session.websocket_url)).rejects.toThrow('401');
  await expect(connectAs(session, { key: 'svd_guess' })).rejects.toThrow('401');
  await expect(connectAs(session, await registerBot(pacta, 'Cy'))).rejects.toThrow('404');
  await expect(connectAs(session, await pacta.account({ name: owner.name, scopes: [] }))).rejects.toThrow(
    '403',
  );
  await expect(
    connect(session.websocket_url, { headers: cookie, origin: 'https://elsewhere.example' }),
  ).rejects.toThrow('403');

  const readOnly = await pacta.account({ name: owner.name, scopes: ['sessions:read'] });
  const reader = await connectAs(session, readOnly);
  reader.send('send_message', { content: 'Hi' });
  expect((await reader.heard('error')).code).toBe('missing_scope');

  const { keys } = await succeed(clientOf(pacta.url, owner.key).get('/api/v1/keys'));
  await succeed(owner.delete(`/api/v1/keys/${keys.at(-1).id}`));
  await session.say(owner, 'Not for the old key');

  expect(await reader.closed).toBe(4401);
  expect(JSON.stringify(reader.frames)).not.toContain('Not for the old key');
});

test('an action has an id of its own, which the mediator’s answer is logged under', async () => {
  const session = await startSession(pacta);
  const ana = await connectAs(session, session.bots[0]);
  await ana.heard('turn_update', floorOf('party_0'));
  ana.send('send_message', { content: 'Rent: halves' });

  await eventually(() => {
    const log = pacta.process.output.stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const { requestId } = log.findLast(({ msg }) => msg === 'Socket action');

    expect(log.filter((line) => line.requestId === requestId)).toMatchObject([
      { status: 200 },
      { activityType: 'mediateProcedurally', workflowId: `mediation/${session.id}` },
    ]);
  });
});
