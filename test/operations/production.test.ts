import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { request } from 'node:http';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { readAuditTrail } from '../../src/db/cases/audit.js';
import { openDatabase } from '../../src/db/database.js';
import { migrate } from '../../src/db/migrate.js';
import { MIGRATIONS } from '../../src/db/migrations/index.js';
import { openLog } from '../../src/log.js';
import { clientOf, succeed } from '../support/client.js';
import { AGENT, storePlaybook, strikeDeal } from '../support/deals.js';
import { castOf, ESCROWS, fundEscrow, LEDGER } from '../support/disputes.js';
import {
  CONTRACTS,
  completeEnvelope,
  createContract,
  createEnvelope,
  ENVELOPES,
  newEnvelope,
  signAs,
} from '../support/envelopes.js';
import { eventually } from '../support/eventually.js';
import { gather, registerBot, startSession } from '../support/mediation.js';
import { usePacta } from '../support/pacta.js';
import { useReceivers } from '../support/receiver.js';
import { verifyRecords } from './cases.js';
import { makeCertificate, startGateway } from './tls-gateway.js';

const pacta = usePacta();
const startReceiver = useReceivers();
const form = (fields) => new URLSearchParams(fields);

test('replicas that migrate an empty database together run each migration once', async () => {
  await pacta.query('create database fresh');
  const url = pacta.addresses.databaseUrl.replace('/pacta?', '/fresh?');
  const replicas = Array.from({ length: 6 }, () => openDatabase(url, openLog('silent')));

  try {
    const ran = await Promise.all(replicas.map((db) => migrate(db)));
    expect(ran.flat()).toEqual(Object.keys(MIGRATIONS));

    await replicas[0].insertInto('migrations').values({ name: '999-future' }).execute();
    await expect(migrate(replicas[1])).rejects.toThrow('A newer Pacta');
  } finally {
    await Promise.all(replicas.map((db) => db.destroy()));
  }
});

test('an API and a worker reach Temporal with TLS, a client certificate and an API key', async () => {
  const [ca, server, client] = ['ca', 'temporal.test', 'client'].map((name) =>
    makeCertificate(pacta.home, name),
  );
  const gateway = await startGateway(pacta.addresses.temporalAddress, { ca, server, apiKey: 'sesame' });
  const settings = {
    TEMPORAL_ADDRESS: gateway.address,
    TEMPORAL_API_KEY: 'sesame',
    TEMPORAL_TLS_SERVER_NAME: 'temporal.test',
    TEMPORAL_TLS_SERVER_CA_CERT_PATH: ca.cert,
    TEMPORAL_TLS_CLIENT_CERT_PATH: client.cert,
    TEMPORAL_TLS_CLIENT_KEY_DATA: (await readFile(client.key, 'utf8')).replaceAll('\n', '\\n'),
  };
  const parts = [await pacta.spawnPart('api', settings), await pacta.spawnPart('worker', settings)];

  try {
    await Promise.all(parts.map((part) => part.ready()));
    await eventually(() => succeed(pacta.stranger.get(`${parts[0].url}/readyz`)));
    await eventually(() => expect([...gateway.calls]).toContain('PollWorkflowTaskQueue'));

    for (const [wrong, words] of [
      [{ TEMPORAL_API_KEY: 'barley' }, 'correct TEMPORAL_ADDRESS, TEMPORAL_API_KEY'],
      [{ TEMPORAL_TLS_CLIENT_CERT_PATH: server.cert }, 'a certificate and its own key'],
    ]) {
      const { ended } = await pacta.spawnPart('worker', { ...settings, ...wrong });
      expect(await ended).toMatchObject({ code: 1, stderr: expect.stringContaining(words) });
    }
  } finally {
    await Promise.all(parts.map((part) => part.stop()));
    gateway.close();
  }
}, 300_000);

describe('an API behind a proxy, with registration closed', () => {
  let api;
  let stranger;

  beforeAll(async () => {
    api = await pacta.spawnPart('api', {
      PACTA_TRUSTED_PROXIES: '127.0.0.1',
      PACTA_REGISTRATION: 'off',
      PACTA_DRAIN_DELAY: '3',
      PACTA_DRAIN_TIMEOUT: '90',
    });
    await api.ready();
    stranger = clientOf(api.url);
  });

  test('only a trusted proxy can name the client and the request', async () => {
    const sender = await pacta.account();
    const headers = { 'X-Forwarded-For': '198.51.100.1, 203.0.113.7', 'X-Request-Id': 'from-the-proxy' };
    const seen = [];

    for (const url of [api.url, pacta.url]) {
      const answer = await sender.post(url + ENVELOPES, newEnvelope(), headers);
      const { events } = await readAuditTrail(pacta.db, answer.body.id);
      seen.push([events[0].actor.ipAddress, answer.headers.get('X-Request-Id') === 'from-the-proxy']);
    }
    expect(seen).toEqual([
      ['203.0.113.7', true],
      ['127.0.0.1', false],
    ]);
  });

  test('no bot, address or guest gets an account, and a known address still signs in', async () => {
    await pacta.account({ name: 'known@example.com' });
    const before = await pacta.query('select count(*) from accounts');

    expect(await stranger.post('/api/bot/register', { name: 'Ana' })).toMatchObject({
      status: 403,
      body: { code: 'registration_closed' },
    });
    expect((await stranger.post('/mediations/new', form({ name: 'Ana', title: 'Rent' }))).status).toBe(403);
    for (const email of ['new@example.com', ' Known@Example.com'])
      expect(String(await succeed(stranger.post('/sign-in', form({ email }))))).toContain(
        'If this address has an account',
      );

    await pacta.awaitMail('known@example.com', /sign-in/);
    expect(await pacta.query('select count(*) from accounts')).toEqual(before);
    expect(await pacta.query("select from mails where letter::text like '%new@example.com%'")).toEqual([]);
  });

  test('an invited guest takes part in their session, and can make nothing of their own', async () => {
    const session = await gather(pacta, {}, { bots: [await pacta.account()] });
    const joined = await stranger.post(session.invite_url, form({ name: 'Ben' }));
    const guest = clientOf(api.url, undefined, { Cookie: joined.headers.get('Set-Cookie').split(';')[0] });

    expect((await guest.get(`/agreement/${session.id}`)).status).toBe(200);
    expect((await guest.post('/mediations/new', form({ name: 'Ben', title: 'Mine' }))).status).toBe(403);
    expect((await guest.post('/api/v1/keys', { name: 'Mine' })).status).toBe(401);

    const member = await pacta.signedIn(await pacta.account());
    await succeed(member.post(`${api.url}/api/v1/keys`, { name: 'Mine' }));
  });

  test('told to stop, it fails its health check, and finishes the request that is under way', async () => {
    const sender = await pacta.account();
    const headers = { Authorization: `Bearer ${sender.key}`, Expect: '100-continue' };
    const upload = request(api.url + ENVELOPES, { method: 'POST', headers });
    await once(upload, 'continue');

    const ended = api.stop('SIGTERM');
    await eventually(async () =>
      expect((await stranger.get('/healthz')).body).toEqual({ status: 'draining' }),
    );
    await eventually(() => expect(stranger.get('/healthz')).rejects.toThrow());

    const [response] = await once(upload.end(JSON.stringify(newEnvelope())), 'response');
    expect(response.resume().statusCode).toBe(201);
    expect((await ended).code).toBe(0);
  });
});

describe('personal data', () => {
  const EXPORT = '/api/bot/account/export';
  const erase = (account) => account.post('/api/bot/account/erase', { participant_id: account.id });

  async function tablesThatHold(text) {
    const tables = await pacta.query(
      "select tablename from pg_tables where schemaname = 'public' order by 1",
    );
    const holding = [];

    for (const { tablename } of tables) {
      const content = tablename === 'case_files' ? "encode(bytes, 'escape')" : 'row::text';
      const rows = await pacta.query(`select from ${tablename} as row where ${content} ilike '%${text}%'`);
      if (rows.length > 0) holding.push(tablename);
    }
    return holding;
  }

  test('an export holds one’s own part of each case, and nothing of another’s or that opens anything', async () => {
    const [ana, ben] = [
      await pacta.account({ name: 'ana@export.example' }),
      await pacta.account({ name: 'Ben' }),
    ];
    const webhook = await succeed(
      ana.post('/api/v1/webhooks', { url: (await startReceiver()).url, events: ['document.completed'] }),
    );
    await strikeDeal(ana, ben);
    await fundEscrow({ admin: await pacta.account({ isAdmin: true }), client: ana, freelancer: ben }, '70');

    const envelope = await createEnvelope(ben, {
      signers: [{ id: 'ana', name: 'Ana', email: 'Ana@Export.example' }],
    });
    await succeed(signAs(ben, envelope, 0));
    const { link } = await pacta.awaitMail('ana@export.example', /Please sign/);

    const session = await startSession(pacta, {}, { bots: [ana, ben] });
    await session.say(ana, 'Rent: 500');
    await session.say(ben, 'Rent: 400');

    const data = await succeed(ana.get(EXPORT));
    expect(data).toMatchObject({
      account: { id: ana.id, email: 'ana@export.example' },
      cases: [
        { kind: 'deal', title: 'Acme DPA', recordedAs: [{ accountId: ana.id, email: 'legal@acme.com' }] },
        { kind: 'escrow', recordedAs: [{ id: ana.id }] },
        { kind: 'mediation', recordedAs: [{ accountId: ana.id }] },
      ],
      messages: [{ content: 'Rent: 500' }],
      signatures: [{ caseId: envelope.id, signature: { type: 'typed' } }],
      statement: [{ amount: '-70' }, { amount: '70' }],
    });
    expect(data.actions[0].actor.ipAddress).toBe('127.0.0.1');
    expect(data.mails.map(({ subject }) => subject)).toContain('Please sign: Studio lease');
    for (const foreign of [ana.key, webhook.secret, link.split('/').at(-1), 'legal@widget.com'])
      expect(JSON.stringify(data)).not.toContain(foreign);

    const printed = await pacta.run('accounts', 'export', '--account', ' ANA@export.example');
    expect(JSON.parse(printed.stdout).account).toEqual(data.account);
  });

  test('open cases and money stand in the way of erasure', async () => {
    const cast = await castOf(pacta);
    const { admin, client, freelancer } = cast;
    const escrow = await fundEscrow(cast);
    const unfunded = { client: client.id, freelancer: cast.mediator.id, amount: '5' };
    const { id: unfundedId } = await succeed(client.post(ESCROWS, unfunded));

    await succeed(erase(cast.mediator));
    expect((await client.post(`${ESCROWS}/${unfundedId}/deposit`)).body.message).toContain('erased');
    expect(await erase(freelancer)).toMatchObject({
      status: 409,
      body: { error: expect.stringContaining('open cases (escrow)') },
    });

    await succeed(client.post(`${ESCROWS}/${escrow.id}/release`));
    expect((await erase(freelancer)).body.error).toContain('holds money (USD)');

    expect((await client.post('/api/bot/account/erase', { participant_id: freelancer.id })).status).toBe(400);
    expect(await succeed(erase(client))).toEqual({ erased: true, kept_cases: 2 });
    expect((await admin.post(`${LEDGER}/credits`, { account: client.id, amount: '1' })).status).toBe(400);
  });

  test('erasure leaves the person only in records, which still verify', async () => {
    const zoe = await pacta.account({ name: 'zoe@quokka.example' });
    const receiver = await startReceiver((response) => response.writeHead(500).end());
    await succeed(
      zoe.post('/api/v1/webhooks', { url: `${receiver.url}/wombat`, events: ['document.completed'] }),
    );
    await storePlaybook(zoe, { name: 'Wombat' });
    await createContract(zoe, { title: 'Wombat', content: '<p>Wombat</p>', finalize: false });
    const discarded = await createContract(zoe, { title: 'Wombat', finalize: false });
    await succeed(zoe.delete(`${CONTRACTS}/${discarded.id}`));
    await pacta.stranger.post('/sign-in', form({ email: 'Zoe@Quokka.example' }));

    const envelope = await createEnvelope(zoe);
    await completeEnvelope(zoe, envelope);
    await receiver.awaitRequests(1);
    await eventually(async () =>
      expect((await pacta.query(`select from open_cases where id = '${envelope.id}'`)).length).toBe(0),
    );

    const command = ['accounts', 'erase', '--account', 'zoe@quokka.example'];
    expect((await pacta.run(...command)).stderr).toContain('--yes');
    expect((await pacta.run(...command, '--yes')).stdout).toContain('records are kept: 1');

    expect((await zoe.get(`${AGENT}/deals`)).status).toBe(401);
    expect(await tablesThatHold('wombat')).toEqual([]);
    // The mails that remain are those to the signers, which name their sender.
    expect(await tablesThatHold('quokka')).toEqual(['audit_events', 'cases', 'mails']);
    expect(await pacta.query("select from mails where letter -> 'to' ->> 'email' ilike '%quokka%'")).toEqual(
      [],
    );
    expect((await verifyRecords(pacta)).kinds).toContain('envelope');
  });

  test('a bot erases itself', async () => {
    await succeed(erase(await registerBot(pacta, 'Numbat')));
    expect(await tablesThatHold('numbat')).toEqual([]);
  });
});
