import { beforeAll, describe, expect, test } from '@jest/globals';
import { PROTOCOLS } from '../../src/api/protocols.js';
import { clientOf, succeed } from '../support/client.js';
import { AGENT } from '../support/deals.js';
import { createEnvelope, ENVELOPES, newEnvelope } from '../support/envelopes.js';
import { usePacta } from '../support/pacta.js';

const pacta = usePacta();
const ROUTES = PROTOCOLS.flatMap(({ routes }) => routes);
let sender;

beforeAll(async () => {
  sender = await pacta.account();
});

describe('bad input', () => {
  test.each([
    ['a missing title', { title: undefined }, 'title', 'Title is required.'],
    ['a NUL', { title: 'a\0b' }, 'title', 'NUL'],
    ['a lone surrogate', { content: '<p>\ud800</p>' }, 'content', 'surrogate'],
    ['a wrong type', { signers: 'all' }, 'signers', 'must be a list'],
    ['a bad address', { signers: [{ name: 'A', email: 'nobody' }] }, 'signers[0].email', 'e-mail address'],
    ['a time without its zone', { expiresAt: '2031-01-01 12:00' }, 'expiresAt', 'zone'],
    ['a day that does not exist', { expiresAt: '2031-02-30T12:00:00Z' }, 'expiresAt', 'date'],
    ['a time in the past', { expiresAt: '2001-01-01T00:00:00Z' }, 'expiresAt', 'future'],
  ])('%s is refused by its field', async (_what, change, param, words) => {
    expect(await sender.post(ENVELOPES, newEnvelope(change))).toMatchObject({
      status: 400,
      body: { error: { type: 'invalid_request_error', param, message: expect.stringContaining(words) } },
    });
  });

  test.each([
    ['broken JSON', '{"title":', 400, 'not valid JSON'],
    ['bytes that are no text', Buffer.from([0x7b, 0xff, 0x7d]), 400, 'UTF-8'],
    ['deep nesting', `{"title":${'['.repeat(5000)}${']'.repeat(5000)}}`, 400, 'nested'],
    ['an oversize body', ' '.repeat(2_000_000), 413, 'larger than'],
  ])('%s is refused with its cause', async (_what, body, status, words) => {
    expect(await sender.post(`${AGENT}/negotiate`, body)).toMatchObject({
      status,
      body: { error: expect.stringContaining(words) },
    });
  });

  test.each([
    ['a byte-order mark', (json) => Buffer.from(`\ufeff${json}`)],
    ['UTF-16', (json) => Buffer.from(`\ufeff${json}`, 'utf16le')],
  ])('a body saved with %s reads as a clean one', async (_what, save) => {
    const envelope = await succeed(
      sender.post(ENVELOPES, save(JSON.stringify(newEnvelope({ title: 'Café' })))),
    );
    expect(envelope.title).toBe('Café');
  });

  test('no route answers 500 to ids that are no ids or to bodies of the wrong shape', async () => {
    const admin = await pacta.account({ isAdmin: true });
    const failures = [];

    for (const { method, path } of ROUTES) {
      for (const junk of ['x', '%00', '%ED%A0%80', '%', '-1', '9'.repeat(40), "'%20or%201=1"]) {
        const bodies =
          method === 'GET' ? [undefined] : junk === 'x' ? ['null', '[]', '7', '"text"', '{}'] : ['{}'];
        for (const body of bodies) {
          const { status } = await admin.send(
            method,
            `${path.replace(/:\w+/g, junk)}?limit=${junk}&after=${junk}`,
            body,
          );
          if (status === 500) failures.push(`${method} ${path} with ${junk} and ${body}`);
        }
      }
    }
    expect(failures).toEqual([]);
  });

  test('an unknown route and a wrong method answer in the protocol’s own shape', async () => {
    expect(await sender.get(`${AGENT}/nothing`)).toMatchObject({
      status: 404,
      body: { error: expect.any(String) },
    });
    expect(await sender.get('/api/v1/nothing')).toMatchObject({
      status: 404,
      body: { error: { type: 'not_found_error' } },
    });
    expect((await sender.delete(`${AGENT}/negotiate`)).headers.get('Allow')).toBe('POST');
  });
});

describe('keys', () => {
  test('every route that is not public refuses a stranger, and a key without its scope', async () => {
    const powerless = await pacta.account({ scopes: [] });
    const answers = [];

    for (const { method, path, access } of ROUTES.filter((route) => route.access !== 'public')) {
      const url = path.replace(/:\w+/g, '1');
      const statuses = [
        (await pacta.stranger.send(method, url)).status,
        (await powerless.send(method, url)).status,
      ];
      if (statuses.join() !== (access === 'browser' ? '401,401' : '401,403'))
        answers.push(`${method} ${path}: ${statuses}`);
    }
    expect(answers).toEqual([]);
  });

  test('route names are unique', () => {
    expect(new Set(ROUTES.map(({ name }) => name)).size).toBe(ROUTES.length);
  });

  test('a key opens only its own protocol', async () => {
    const signing = await pacta.account({ kind: 'sa' });

    expect((await signing.get(ENVELOPES)).status).toBe(200);
    expect(await signing.get(`${AGENT}/deals`)).toMatchObject({
      status: 401,
      body: { error: 'Unauthorized' },
    });
  });

  test('a key is made with the session cookie, stored as a hash, and dead once revoked', async () => {
    const browser = await pacta.signedIn(sender);
    const { id, key } = await succeed(browser.post('/api/v1/keys', { name: 'Mine' }));
    expect(JSON.stringify(await pacta.query('select * from api_keys'))).not.toContain(key);

    await succeed(clientOf(pacta.url, key).delete(`/api/v1/keys/${id}`));
    expect((await clientOf(pacta.url, key).get(ENVELOPES)).status).toBe(401);
    expect(
      (await browser.post('/api/v1/keys', { name: 'Theirs' }, { Origin: 'https://elsewhere.example' }))
        .status,
    ).toBe(403);
  });
});

describe('Idempotency-Key', () => {
  test('requests that race under one key store once and answer alike', async () => {
    const owner = await pacta.account();
    const request = newEnvelope();

    const answers = await Promise.all(
      Array.from({ length: 5 }, () => owner.post(ENVELOPES, request, { 'Idempotency-Key': 'once' })),
    );

    expect(new Set(answers.map(({ status, body }) => JSON.stringify([status, body]))).size).toBe(1);
    expect(answers.filter(({ headers }) => headers.get('Idempotent-Replay') === 'true')).toHaveLength(4);
    expect((await succeed(owner.get(ENVELOPES))).total).toBe(1);
  });

  test('a failure is not kept, another request is refused, and another account has its own keys', async () => {
    const header = { 'Idempotency-Key': 'shared' };

    expect((await sender.post(ENVELOPES, {}, header)).status).toBe(400);
    expect((await sender.post(ENVELOPES, newEnvelope(), header)).status).toBe(201);
    expect((await sender.post(ENVELOPES, newEnvelope(), header)).body.error.message).toMatch(
      /different request/,
    );
    expect((await (await pacta.account()).post(ENVELOPES, newEnvelope(), header)).status).toBe(201);
  });

  test('a malformed key is refused', async () => {
    expect((await sender.post(ENVELOPES, newEnvelope(), { 'Idempotency-Key': 'a b' })).body.error.param).toBe(
      'Idempotency-Key',
    );
  });
});

describe('what leaves Postgres', () => {
  test('neither the log nor a workflow’s history holds content, addresses or secrets', async () => {
    const envelope = await createEnvelope(sender, { title: 'Zeppelin' });
    const { link } = await pacta.awaitMail(envelope.signers[0].email);
    await pacta.stranger.get(link);

    const { events } = await pacta.temporal.workflow.getHandle(`envelope/${envelope.id}`).fetchHistory();
    const payloads = events.flatMap(
      (event) => event.workflowExecutionSignaledEventAttributes?.input.payloads ?? [],
    );
    const history = payloads.map(({ data }) => Buffer.from(data).toString()).join();
    const log = pacta.process.output.stderr;

    expect(history).toContain(envelope.id);
    expect(log).toContain('"route":"/api/v1/envelopes"');
    for (const secret of ['Zeppelin', envelope.signers[0].email, link.split('/').at(-1), sender.key]) {
      expect(history + log).not.toContain(secret);
    }
  });

  test('the database refuses to alter the audit trail', async () => {
    for (const statement of [
      "update audit_events set type = 'x'",
      'delete from audit_events',
      'truncate audit_events',
    ]) {
      await expect(pacta.query(statement)).rejects.toThrow('append-only');
    }
  });
});
