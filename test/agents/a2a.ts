import { StreamResponse, TaskState } from '@a2a-js/sdk';
import { expect, test } from '@jest/globals';
import { clientOf, succeed } from '../support/client.js';
import { openDeal, strikeDeal } from '../support/deals.js';
import { eventually } from '../support/eventually.js';
import { a2aAs, playbookOn } from './clients.js';

const stateOf = ({ status }) => status.state.replace('TASK_STATE_', '');
const rpc = (method, params) => ({ jsonrpc: '2.0', id: 7, method, params });

async function restOf(stream) {
  const events = [];
  for await (const event of stream) events.push(StreamResponse.toJSON(event));
  return events;
}

/** `second.url` is another API process. */
export function testA2a(pacta, second) {
  const newAgent = async () => a2aAs(await pacta.account(), pacta.url);

  test('a deal is a task, from its invitation to its contract', async () => {
    const account = await pacta.account();
    const [ana, ben] = [await a2aAs(account, pacta.url), await newAgent()];
    const template = await ana.ask({ action: 'get_template', contractType: 'NDA' });
    const store = async (agent, place) =>
      (await agent.ask({ action: 'create_playbook', ...playbookOn(template, place) })).playbook.id;

    const opening = {
      action: 'initiate_negotiation',
      playbookId: await store(ana, 0),
      dealName: 'NDA',
      initiatorEmail: 'ana@example.com',
    };
    const opened = await ana.send(opening, { messageId: 'first' });
    const { id: taskId } = opened;
    expect(stateOf(opened)).toBe('SUBMITTED');
    expect(await ana.send(opening, { messageId: 'first' })).toEqual(opened);

    const following = ana.subscribe(taskId);
    await following.next();

    const { negotiationToken } = opened.artifacts[0].parts[0].data;
    const joining = {
      negotiationToken,
      playbookId: await store(ben, -1),
      respondentEmail: 'ben@example.com',
      mode: 'async',
    };
    const joined = await ben.send({ action: 'join_negotiation', ...joining });
    expect([joined.id, stateOf(joined)]).toEqual([taskId, 'INPUT_REQUIRED']);

    const blocked = ben.send({ action: 'accept' }, { taskId, returnImmediately: false });
    await eventually(async () => expect(stateOf(await ben.get(taskId))).toBe('WORKING'));
    const agreed = await ana.send('Accept', { taskId, messageId: 'last' });
    expect([stateOf(agreed), stateOf(await blocked)]).toEqual(['COMPLETED', 'COMPLETED']);

    const [{ artifactUpdate }, { statusUpdate }] = (await restOf(following)).slice(-2);
    expect(stateOf(statusUpdate)).toBe('COMPLETED');
    expect((await succeed(account.get(artifactUpdate.artifact.parts[1].url))).toString('latin1', 0, 5)).toBe(
      '%PDF-',
    );

    const elsewhere = await clientOf(second.url, account.key).post('/a2a', rpc('GetTask', { id: taskId }));
    expect(elsewhere.body.result.artifacts).toEqual(agreed.artifacts);
    expect(stateOf(await ana.send('Accept', { taskId, messageId: 'last' }))).toBe('COMPLETED');
    await expect(ana.send({ action: 'reject' }, { taskId })).rejects.toThrow('has ended');
    await expect(ana.cancel(taskId)).rejects.toMatchObject({ reason: 'TASK_NOT_CANCELABLE' });
  });

  test('a mediation is a task, in which text is speech', async () => {
    const [ana, ben] = [await newAgent(), await newAgent()];
    const { id: taskId, artifacts } = await ana.send({ action: 'create_mediation', title: 'Studio' });
    await ben.send(
      JSON.stringify({
        action: 'join_mediation',
        token: artifacts[0].parts[0].data.invite_url.split('/').at(-1),
      }),
    );
    expect((await ana.get(taskId)).status.message.parts[0].text).toContain('start');

    expect(stateOf(await ana.send({ action: 'start' }, { taskId, returnImmediately: false }))).toBe(
      'INPUT_REQUIRED',
    );
    await expect(ben.send('Me first', { taskId })).rejects.toThrow('Wait until it is your turn');

    const anasStream = restOf(ana.stream('Rent: split evenly', { taskId }));
    await eventually(async () => expect(stateOf(await ben.get(taskId))).toBe('INPUT_REQUIRED'));
    await ben.send('Quiet: from ten', { taskId });

    const statuses = (await anasStream).flatMap(({ statusUpdate }) => statusUpdate?.status ?? []);
    expect(statuses.map(({ message }) => message.parts[0].text)).toContain('Quiet: from ten');
    expect(statuses.at(-1).message.parts[1].data.pending.draft.principles).toHaveLength(2);

    await ana.send({ action: 'approve_draft' }, { taskId });
    const ended = await ben.send({ action: 'approve_draft' }, { taskId });
    expect([stateOf(ended), ended.artifacts[0].parts[0].data.reason]).toEqual([
      'COMPLETED',
      'draft_approved',
    ]);
    expect(
      ended.history.filter(({ role }) => role === 'ROLE_USER').map(({ parts }) => parts[0].text),
    ).toEqual(['Quiet: from ten']);
  });

  test('cases that were opened over REST are tasks too, which can be listed and cancelled', async () => {
    const account = await pacta.account();
    const agent = await a2aAs(account, pacta.url);
    const agreed = await strikeDeal(account, await pacta.account());
    const { agentDealRoomId } = await openDeal(account);
    const { session_id } = await succeed(account.post('/api/bot/sessions', { title: 'Studio' }));

    for (const id of [`deal-${agentDealRoomId}`, `mediation-${session_id}`, `mediation-${session_id}`])
      expect(stateOf(await agent.cancel(id))).toBe('CANCELED');

    const first = await agent.list({ pageSize: 2 });
    const last = await agent.list({ pageSize: 2, pageToken: first.nextPageToken });
    expect([first.totalSize, first.tasks.length, last.tasks.length, last.nextPageToken]).toEqual([
      3,
      2,
      1,
      '',
    ]);
    expect((await agent.list({ status: TaskState.TASK_STATE_COMPLETED })).tasks).toMatchObject([
      { id: `deal-${agreed.id}` },
    ]);
  });

  test('a stream stops once its key is revoked', async () => {
    const account = await pacta.account();
    const { agentDealRoomId: id } = await openDeal(account);
    const following = (await a2aAs(account, pacta.url)).subscribe(`deal-${id}`);
    await following.next();

    await pacta.query(`update api_keys set revoked_at = now() where account_id = '${account.id}'`);
    await succeed((await pacta.account({ name: account.name })).post(`/api/v1/agent/deals/${id}/reject`));
    await expect(following.next()).rejects.toThrow('revoked');
  });

  test('a client of version 0.3 is served at the older card’s address', async () => {
    const account = await pacta.account();
    const { url } = await succeed(pacta.stranger.get('/.well-known/agent.json'));
    const parts = [{ kind: 'data', data: { action: 'create_mediation', title: 'Studio' } }];

    const { result } = await succeed(
      account.post(
        url,
        rpc('message/send', { message: { kind: 'message', messageId: '1', role: 'user', parts } }),
      ),
    );
    expect(result).toMatchObject({ kind: 'task', status: { state: 'submitted' } });
    expect((await succeed(account.post(url, rpc('tasks/get', { id: 'deal-1' })))).error.code).toBe(-32001);
  });

  test('words alone are told what can be asked', async () => {
    expect(await (await newAgent()).ask('Hello')).toContain('initiate_negotiation');
  });

  const saying = (part, more = {}) =>
    rpc('SendMessage', { message: { messageId: '1', parts: [part], ...more } });

  test.each([
    ['no message', rpc('SendMessage', {}), -32602],
    ['a part that is null', saying(null), -32602],
    ['an unknown action', saying({ data: { action: 'dance' } }), -32602],
    ['a missing field', saying({ data: { action: 'create_mediation' } }), -32602],
    ['a foreign context', saying({ text: 'Hello' }, { contextId: 'mine' }), -32602],
    ['a file', saying({ raw: 'AAAA' }), -32005],
    ['a NUL in an id', rpc('GetTask', { id: 'deal-\0' }), -32001],
    ['too large a page', rpc('ListTasks', { pageSize: 101 }), -32602],
    ['a push notification', rpc('ListTaskPushNotificationConfigs', { taskId: 'deal-1' }), -32003],
    ['an unknown method', rpc('Dance', {}), -32601],
  ])('%s gets its error', async (_what, message, code) => {
    expect((await (await pacta.account()).post('/a2a', message)).body).toMatchObject({
      id: 7,
      error: { code },
    });
  });
}
