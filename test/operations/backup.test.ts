import { readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { Webhook } from 'standardwebhooks';
import { succeed } from '../support/client.js';
import { freePort, spawnPacta } from '../support/command.js';
import { balanceOf, LEDGER } from '../support/disputes.js';
import { completeEnvelope, createEnvelope } from '../support/envelopes.js';
import { TestPacta, usePacta } from '../support/pacta.js';
import { useReceivers } from '../support/receiver.js';
import { ALL_UNDER_ONE_SEAL, openCaseOfEachKind, untilAllIsDone, verifyRecords } from './cases.js';

const original = usePacta();
const restored = new TestPacta();
const startReceiver = useReceivers();
const refusal = (words) => ({ code: 1, stderr: expect.stringContaining(words) });

let open;
let file;
let receiver;
let webhook;
let statement;

function subscribeOnce() {
  const endpoint = { url: receiver.url, events: ['document.completed'] };
  return succeed(open.cast.client.post('/api/v1/webhooks', endpoint, { 'Idempotency-Key': 'subscribe' }));
}

beforeAll(async () => {
  await restored.prepare({ PORT: original.env.PORT });
  restored.url = original.url;
  file = join(original.home, 'pacta.backup');

  open = await openCaseOfEachKind(original);
  const { client } = open.cast;
  await completeEnvelope(
    client,
    await createEnvelope(client, { content: '<p>A line\u2028separator, a \\ and 😀</p>' }),
  );

  receiver = await startReceiver();
  webhook = await subscribeOnce();
  statement = await succeed(client.get(`${LEDGER}/statements`));
});
afterAll(() => restored.close());

test('a backup is made beside the running server, is private, and overwrites nothing', async () => {
  expect(await original.run('backup', file)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('7 cases'),
  });
  expect((await stat(file)).mode & 0o777).toBe(0o600);

  expect(await original.run('backup', file)).toMatchObject(refusal('already there'));
  expect(await restored.run('backup', `${file}.2`)).toMatchObject(refusal('There is no database'));
  expect(await original.run('restore', file)).toMatchObject(refusal('not empty'));
  expect(await original.run('secrets', 'rotate')).toMatchObject(refusal('Stop it'));
});

test('a backup without its key shows no secret', async () => {
  await original.run('backup', '--no-key', `${file}.keyless`);
  const text = gunzipSync(await readFile(`${file}.keyless`)).toString();
  const key = (await readFile(join(original.home, 'secret.key'), 'utf8')).trim();

  expect(text).toContain(receiver.url);
  for (const secret of [key, webhook.secret, 'PRIVATE KEY', 'privateKey']) expect(text).not.toContain(secret);
});

test('a backup that is cut short, or lacks its key, restores nothing', async () => {
  await original.stop();
  const whole = await readFile(file);
  const lines = gunzipSync(whole).toString().split('\n');

  for (const bytes of [whole.subarray(0, -4), gzipSync(lines.slice(0, -2).join('\n')), 'Dear diary']) {
    await writeFile(`${file}.broken`, bytes);
    expect(await restored.run('restore', `${file}.broken`)).toMatchObject(refusal('Nothing was restored'));
  }
  expect(await restored.run('restore', `${file}.keyless`)).toMatchObject(refusal('PACTA_SECRET_KEY'));
});

test('in an empty home, with an empty Temporal and a rotated key, open cases of every kind finish', async () => {
  expect(await restored.run('restore', file)).toMatchObject({ code: 0 });
  expect(await restored.run('secrets', 'rotate')).toMatchObject({ code: 0 });

  const keyFile = join(restored.home, 'secret.key');
  const [newKey, oldKey] = (await readFile(keyFile, 'utf8')).split('\n');
  await writeFile(keyFile, oldKey);
  expect(await restored.run('secrets', 'rotate')).toMatchObject(refusal('a key that this process lacks'));
  await writeFile(keyFile, `${newKey}\r\n`);

  await restored.start();
  const { client, freelancer, admin } = open.cast;
  expect(await succeed(client.get(`${LEDGER}/statements`))).toEqual(statement);
  expect(await subscribeOnce()).toEqual(webhook);

  await open.finish();
  await untilAllIsDone(restored);
  expect(await verifyRecords(restored)).toEqual(ALL_UNDER_ONE_SEAL);

  expect(Number(await balanceOf(freelancer))).toBeGreaterThan(900);
  expect(await restored.query('select sum(amount)::integer from ledger_balances')).toEqual([{ sum: 0 }]);
  await expect(restored.query('delete from audit_events')).rejects.toThrow('append-only');
  await succeed(admin.post(`${LEDGER}/credits`, { account: client.id, amount: '1' }));

  const [{ text, headers }] = await receiver.awaitRequests(1);
  expect(new Webhook(webhook.secret).verify(text, headers)).toMatchObject({ type: 'document.completed' });
}, 240_000);

test('the key moves from the home to PACTA_SECRET_KEY, which a replica then needs', async () => {
  const key = 'k'.repeat(40);
  const { databaseUrl, temporalAddress } = restored.addresses;
  const bare = { DATABASE_URL: databaseUrl, TEMPORAL_ADDRESS: temporalAddress };
  const elsewhere = { PACTA_HOME: join(restored.home, 'elsewhere') };

  expect(await spawnPacta(['worker'], bare, { cwd: restored.home }).ended).toMatchObject(
    refusal('a key that this process lacks'),
  );
  expect(await (await restored.spawnPart('api', elsewhere)).ended).toMatchObject(
    refusal('a key that this process lacks'),
  );

  const rotation = await spawnPacta(['secrets', 'rotate'], { ...restored.env, PACTA_SECRET_KEY: key }).ended;
  expect(rotation).toMatchObject({ code: 0, stdout: expect.stringContaining('PACTA_SECRET_KEY') });

  const url = await restored.addApi({ ...elsewhere, PACTA_SECRET_KEY: key });
  expect((await open.cast.client.get(`${url}/api/v1/webhooks/${webhook.id}`)).status).toBe(200);
});

test('without a key, a database of one’s own keeps one for its replicas and warns, until a rotation removes it', async () => {
  await restored.query('create database external');
  const DATABASE_URL = restored.addresses.databaseUrl.replace('/pacta?', '/external?');
  const inHome = (name, more = {}) => ({ DATABASE_URL, PACTA_HOME: join(restored.home, name), ...more });
  const key = { PACTA_SECRET_KEY: 'e'.repeat(40) };

  async function startOnce(env) {
    const port = await freePort();
    const api = await restored.spawnPart('api', { ...env, PORT: String(port) });
    await api.ready();

    const keys = await (await fetch(`http://127.0.0.1:${port}/.well-known/mir.json`)).json();
    return { keys, isWarned: (await api.stop()).stderr.includes('pacta secrets rotate') };
  }

  const first = await startOnce(inHome('first'));
  expect(first).toMatchObject({ keys: { keys: [{ alg: 'Ed25519' }] }, isWarned: true });
  expect(await startOnce(inHome('second'))).toEqual(first);

  expect(await spawnPacta(['secrets', 'rotate'], inHome('third', key)).ended).toMatchObject({ code: 0 });
  expect(await startOnce(inHome('fourth', key))).toEqual({ keys: first.keys, isWarned: false });
}, 240_000);
