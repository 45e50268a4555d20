/** Walks every route, MCP tool, socket action and A2A operation as somebody who has no right to what it names. */
import { beforeAll, describe, expect, test } from '@jest/globals';
import { argumentFormsOf } from '../../src/api/agents/arguments.js';
import { SESSION_ACTIONS } from '../../src/api/mcp/mediation-tools.js';
import { TOOLS } from '../../src/api/mcp/tools.js';
import { DOORS, doorOf } from '../../src/api/protocols.js';
import { SCOPES } from '../../src/domain/accounts.js';
import { eventually } from '../support/eventually.js';
import { connect, connectAs } from '../support/mediation.js';
import { usePacta } from '../support/pacta.js';
import { useReceivers } from '../support/receiver.js';
import { a2aAs } from './clients.js';
import { buildWorld, SECRET } from './world.js';

const pacta = usePacta();
const openReceiver = useReceivers();
const keys = new Map();
let world;
let samples;
let before;

beforeAll(async () => {
  const { url } = await openReceiver();
  world = await buildWorld(pacta, { webhookUrl: url });
  const { owner, partner, mediator, arbitrator, playbookId, escrow, envelope } = world;

  // Valid values, so that it is the caller who is refused, and not the input. Ids are the owner's.
  samples = {
    ...{
      playbookId,
      escrow_contract: escrow.id,
      account: owner.id,
      client: owner.id,
      freelancer: partner.id,
    },
    ...{ mediator: mediator.id, arbitrator: arbitrator.id, signerId: envelope.signers[0].id, url },
    ...{ amount: '10', dispute_amount: '10', events: ['document.created'], file: 'AAAA' },
  };
  before = await ownersThings();
});

const guarded = DOORS.filter(({ route }) => route.access !== 'public');

/** Where another account's request names a case, and may still succeed or fail for another reason. */
const OPEN_TO_OTHERS = {
  getTemplate: 'A published template is nobody’s',
  claimInvite: 'The invite is the credential',
};

/** Routes that name the owner's things in their query or body. */
const NAMES_IN_INPUT = [
  'initiateNegotiation',
  'openDispute',
  'createEscrow',
  'getBalance',
  'getStatement',
  'creditAccount',
  'debitAccount',
];

function sampleOf(schema, name = '') {
  if (name in samples) return samples[name];
  if (/email/i.test(name)) return 'somebody@example.com';

  const [form] = schema.anyOf ?? [schema];
  if (form.const ?? form.enum) return form.const ?? form.enum[0];
  if (form.type === 'array') return [sampleOf(form.items)];
  if (form.type === 'boolean') return true;
  if (form.type === 'integer' || form.type === 'number') return form.minimum ?? 1;
  if (form.type !== 'object') return 'Words that will do';

  const wanted = Object.keys(form.properties ?? {}).filter(
    (key) => form.required?.includes(key) || ['account', 'escrow_contract'].includes(key),
  );
  return Object.fromEntries(wanted.map((key) => [key, sampleOf(form.properties[key], key)]));
}

function argumentsOf(door, action?) {
  const params = world.paramsOf(door);
  if (!params) throw new Error(`Give ${door.route.path} a real case in world.ts.`);

  const forms = argumentFormsOf(door.route);
  return {
    ...sampleOf(forms.find((form) => action && form.properties.action?.const === action) ?? forms[0]),
    ...params,
  };
}

async function keyOf(name, kind, lacking?) {
  const label = [name, kind, lacking].join();
  const scopes = lacking ? SCOPES.filter((scope) => scope !== lacking) : null;
  if (!keys.has(label)) keys.set(label, await pacta.account({ name, kind, scopes }));
  return keys.get(label);
}

/** A stranger, the owner with every scope but the one needed, and another account, with the statuses that each may get. */
async function callersOf({ route }, kind) {
  const namesOwners =
    (route.path.includes(':') && !OPEN_TO_OTHERS[route.name]) || NAMES_IN_INPUT.includes(route.name);
  const isBrowsers = route.access === 'browser';

  return [
    { who: 'a stranger', client: pacta.stranger, statuses: [401] },
    {
      who: 'a key without the scope',
      client: await keyOf(world.owner.name, kind, route.access),
      statuses: [isBrowsers ? 401 : 403],
    },
    {
      who: 'another account',
      client: await keyOf('Outsider', kind),
      statuses: namesOwners ? [403, 404] : undefined,
    },
  ];
}

function faultsOf(what, { who, statuses }, status, body) {
  const text = Buffer.isBuffer(body) ? body.toString() : JSON.stringify(body);
  const isWrong = status === 500 || text.includes(SECRET) || (statuses && !statuses.includes(status));
  return isWrong ? [`${what} answers ${who} with ${status}: ${text.slice(0, 200)}`] : [];
}

test('every route', async () => {
  const faults = [];

  for (const door of guarded) {
    const { method, path } = door.route;
    const given = argumentsOf(door);
    const query = door.route.query && given.account ? `?account=${given.account}` : '';
    const url = path.replace(/:(\w+)/g, (_whole, name) => given[name]) + query;

    for (const kind of door.protocol.keyKinds) {
      for (const caller of await callersOf(door, kind)) {
        const { status, body } = await caller.client.send(method, url, method === 'GET' ? undefined : given);
        faults.push(...faultsOf(`${method} ${path} (${kind})`, caller, status, body));
      }
    }
  }
  expect(faults).toEqual([]);
});

test('the cases are real: their owner can read them', async () => {
  const refused = [];

  for (const door of guarded.filter(({ route }) => route.method === 'GET' && route.path.includes(':'))) {
    const owner = await keyOf(world.owner.name, door.protocol.keyKinds[0]);
    const { status } = await owner.get(
      door.route.path.replace(/:(\w+)/g, (_whole, name) => world.paramsOf(door)[name]),
    );
    if ([401, 403, 404, 500].includes(status)) refused.push(door.route.name);
  }
  // The deal is still being negotiated, so it has no dispute and no award.
  expect(refused).toEqual(['downloadDealAward']);
});

test('every way to call every MCP tool', async () => {
  const faults = [];

  for (const { name, runs, renames = {} } of TOOLS) {
    const ways = runs.by
      ? Object.entries(runs.routes).map(([value, route]) => [route, { [runs.by]: value }])
      : [runs.route, ...Object.values(runs.ifGiven ?? {})].map((route) => [route, {}]);

    for (const [routeName, choice] of ways.filter(([each]) => doorOf(each).route.access !== 'public')) {
      const door = doorOf(routeName);
      const fields = Object.entries(argumentsOf(door, choice.action)).map(([field, value]) => [
        renames[field] ?? field,
        value,
      ]);
      const params = { name, arguments: { ...Object.fromEntries(fields), ...choice } };

      for (const caller of await callersOf(door, 'pct')) {
        const { status, body } = await caller.client.post('/mcp', {
          jsonrpc: '2.0',
          id: 1,
          method: 'tools/call',
          params,
        });
        const told = body.result?.isError ? JSON.parse(body.result.content[0].text).error.status : status;
        faults.push(...faultsOf(`${name} (${routeName})`, caller, told, body));
      }
    }
  }
  expect(faults).toEqual([]);
});

describe('the socket', () => {
  test('opens for no stranger, no other account, and no key that may not read', async () => {
    const { session, owner } = world;

    await expect(connect(session.websocket_url)).rejects.toThrow('401');
    await expect(connectAs(session, await keyOf('Outsider', 'pct'))).rejects.toThrow('404');
    await expect(connectAs(session, await keyOf(owner.name, 'pct', 'sessions:read'))).rejects.toThrow('403');
  });

  test('takes no action from a key that may not write', async () => {
    const actions = Object.keys(SESSION_ACTIONS);
    const reader = await connectAs(world.session, await keyOf(world.owner.name, 'pct', 'sessions:write'));

    for (const action of actions) reader.send(action, argumentsOf(doorOf('actInSession'), action));
    await eventually(() =>
      expect(reader.all('error').map(({ code }) => code)).toEqual(actions.map(() => 'missing_scope')),
    );
    await reader.close();
  });
});

test.each([
  ['deal', 'deals:read', 'negotiate', { action: 'accept' }],
  ['mediation', 'sessions:read', 'sessions:write', 'Hello'],
])('every A2A operation on a %s', async (kind, readScope, writeScope, content) => {
  const taskId = `${kind}-${(kind === 'deal' ? world.deal : world.session).id}`;
  const reads = [(agent) => agent.get(taskId), (agent) => agent.subscribe(taskId).next()];
  const writes = [
    (agent) => agent.send(content, { taskId }),
    (agent) => agent.stream(content, { taskId }).next(),
    (agent) => agent.cancel(taskId),
  ];
  const outsider = await keyOf('Outsider', 'pct');

  for (const [client, operations, words] of [
    [{ key: 'pct_unknown' }, [...reads, ...writes], 'unknown'],
    [outsider, [...reads, ...writes], 'no such task'],
    [await keyOf(world.owner.name, 'pct', readScope), [...reads, ...writes], readScope],
    [await keyOf(world.owner.name, 'pct', writeScope), writes, writeScope],
  ]) {
    const agent = await a2aAs(client, pacta.url);
    for (const operation of operations) await expect(operation(agent)).rejects.toThrow(words);
  }

  for (const client of [outsider, await keyOf(world.owner.name, 'pct', readScope)])
    expect((await (await a2aAs(client, pacta.url)).list()).tasks.map(({ id }) => id)).not.toContain(taskId);
});

test('none of that has changed anything of the owner’s', async () => {
  expect(await ownersThings()).toEqual(before);
});

/** What accounts have done in the owner's cases, and the owner's other rows. */
function ownersThings() {
  const mine = `account_id = '${world.owner.id}'`;

  return Promise.all(
    [
      `select case_id, type from audit_events where actor->>'kind' = 'account'
         and case_id in (select case_id from case_members where ${mine}) order by case_id, sequence`,
      'select id from api_keys where revoked_at is not null',
      `select * from arbiters where owner_id = '${world.owner.id}'`,
      ...['playbooks', 'webhook_endpoints'].map((table) => `select * from ${table} where ${mine} order by 1`),
    ].map((query) => pacta.query(query)),
  );
}
