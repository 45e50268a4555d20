import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { sql } from 'kysely';
import { startPostgres } from '../../src/cli/services/postgres.js';
import { insertAccount } from '../../src/db/accounts.js';
import { readAuditTrail } from '../../src/db/cases/audit.js';
import { changeCase, openCase } from '../../src/db/cases/change.js';
import { readAllFiles } from '../../src/db/cases/files.js';
import { lockCase, readCase } from '../../src/db/cases/read.js';
import { openDatabase } from '../../src/db/database.js';
import { findAndCountKeyHolder, findKeyHolder } from '../../src/db/key-holders.js';
import { issueKey, revokeKey } from '../../src/db/keys.js';
import { readMessages } from '../../src/db/mediations/transcript.js';
import { migrate } from '../../src/db/migrate.js';
import { exchangeSignals } from '../../src/db/outbox.js';
import { countRequest, uncountRequest } from '../../src/db/rate-limits.js';
import { SERVER } from '../../src/domain/audit.js';
import { refuse } from '../../src/domain/refusal.js';
import { openLog } from '../../src/log.js';
import { withRequestId } from '../../src/request-id.js';

const OCCASION = { actor: SERVER, at: '2030-01-02T03:04:05.060Z' };

/** The simplest kind of case: a number that rises. */
const TALLY: Parameters<typeof readCase>[1] = {
  kind: 'deal',
  notFound: refuse('not_found', 'no_tally', 'There is no such tally.'),
  standingOf: ({ id, accountId }: never, version) => ({ id, accountId, version, phase: 'open', dueAt: null }),
  membersOf: ({ accountId }: never) => [accountId],
};

let home;
let postgres;
let db;
let otherProcess;
let ana;

beforeAll(async () => {
  home = await mkdtemp(join(tmpdir(), 'pacta-test-'));
  postgres = await startPostgres({ home, warn: console.error });
  db = openDatabase(postgres.url, openLog('silent'));
  otherProcess = openDatabase(postgres.url, openLog('silent'));
  await migrate(db);
  ana = await insertAccount(db, 'Ana');
});

beforeEach(async () => void (await sql`delete from outbox`.execute(db)));

afterAll(async () => {
  await db?.destroy();
  await otherProcess?.destroy();
  await postgres?.stop();
  await rm(home, { recursive: true, force: true });
});

const together = (count, act) => Promise.all(Array.from({ length: count }, (_, index) => act(index)));

async function open(accountId = ana.id, id = randomUUID()) {
  const state = { id, status: 'open', accountId, count: 0 };
  return (await openCase(db, TALLY, OCCASION, { state, events: [{ type: 'opened' }] })).id;
}

function raise(id, more = {}, through = db) {
  return changeCase(through, TALLY, id, OCCASION, (state: { id; status; count? }) => ({
    state: { ...state, count: state.count + 1 },
    events: [{ type: 'raised' }],
    ...more,
  }));
}

const rowsOf = async (text) => (await sql.raw<Record<string, unknown>>(text).execute(db)).rows;

test('changes that race from two processes are each stored once, with their effects', async () => {
  const id = await open();
  const letters = [{ to: 'ana@example.com', subject: id }];

  const results = await together(40, (index) =>
    raise(id, index % 4 < 2 ? {} : { letters }, index % 2 === 0 ? db : otherProcess),
  );
  const trail = await readAuditTrail(db, id);

  expect(new Set(results.map(({ version }) => version)).size).toBe(40);
  expect(await readCase(db, TALLY, id)).toMatchObject({ state: { count: 40 }, version: 41 });
  expect([trail.isIntact, trail.events.length]).toEqual([true, 41]);
  expect(await rowsOf(`select from mails where letter ->> 'subject' = '${id}'`)).toHaveLength(20);

  const signals = await rowsOf(
    `select standing -> 'version' as v from outbox where work_id = '${id}' order by id`,
  );
  expect(signals.map(({ v }) => v)).toEqual(Array.from({ length: 41 }, (_, index) => index + 1));
});

test('a locked case waits for its lock, and holds up no other', async () => {
  const [locked, free] = await together(2, () => open());
  let waiting;

  await otherProcess.transaction().execute(async (transaction) => {
    await lockCase(transaction, TALLY, locked);
    waiting = raise(locked);
    expect((await raise(free)).version).toBe(2);
    expect((await raise(locked, {}, transaction)).version).toBe(2);
  });

  expect(await waiting).toMatchObject({ state: { count: 2 }, version: 3 });
});

test('a write that Postgres refuses fails alone', async () => {
  const outcomes = await Promise.allSettled([open(), open('no such account'), open(), open('\0')]);
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled', 'rejected']);
});

test('a case cannot be opened twice, at once or later', async () => {
  const id = randomUUID();
  const outcomes = await Promise.allSettled([open(ana.id, id), open(ana.id, id)]);
  await raise(id);

  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
  await expect(open(ana.id, id)).rejects.toThrow();
  expect((await readCase(db, TALLY, id)).version).toBe(2);
});

test('more calls than fit in a batch each get their own answer and request id', async () => {
  const ids = await together(150, (index) => withRequestId(`request-${index}`, () => open()));
  const read = await Promise.allSettled(['unknown', ...ids].map((id) => readCase(db, TALLY, id)));
  const signals = await rowsOf('select work_id, request_id from outbox');

  expect(read.map((each) => (each.status === 'fulfilled' ? each.value.state.id : null))).toEqual([
    null,
    ...ids,
  ]);
  expect(signals.map(({ requestId }) => requestId)).toEqual(
    signals.map(({ workId }) => `request-${ids.indexOf(workId)}`),
  );
});

test('small and large files, and messages, come back as they were stored', async () => {
  const id = await open();
  const bytesOf = (length) => Buffer.from(Array.from({ length }, (_, index) => index % 256));
  const files = [0, 300, 100_000].map((length) => ({ name: `${length}`, bytes: bytesOf(length) }));
  const said = { role: 'party_0', name: 'Zoë', content: '"a\\b"\n😀' };

  await raise(id, { files, transcript: [{ sequence: 1, at: OCCASION.at, event: 'message', data: said }] });

  expect(await readAllFiles(db, id)).toEqual(new Map(files.map(({ name, bytes }) => [name, bytes])));
  expect(await readMessages(db, id, { after: 0, upTo: 1 })).toMatchObject([{ ...said, at: OCCASION.at }]);
});

test('a revoked key is refused at once, while others are looked up beside it', async () => {
  const [kept, revoked] = await together(2, () =>
    issueKey(db, { accountId: ana.id, kind: 'pct', name: 'Test', scopes: null }),
  );
  const lookUp = () => Promise.all([revoked, kept].map(({ key }) => findKeyHolder(db, key)));

  expect(await lookUp()).toEqual(
    [revoked, kept].map(({ id }) => ({ account: ana, key: { id, kind: 'pct', scopes: null } })),
  );
  await revokeKey(otherProcess, ana.id, revoked.id, OCCASION.at);
  expect((await lookUp()).map((holder) => holder?.key.id)).toEqual([undefined, kept.id]);
});

test('two processes that count the same buckets in opposite orders keep each limit exactly', async () => {
  const limit = { group: 'test', requests: 7, windowSeconds: 600 };

  const allowances = await Promise.all([
    together(200, (index) => countRequest(db, limit, `bucket ${index % 20}`)),
    together(200, (index) => countRequest(otherProcess, limit, `bucket ${19 - (index % 20)}`)),
  ]);
  expect(allowances.flat().filter(({ isAllowed }) => isAllowed)).toHaveLength(7 * 20);
});

test('a key is counted with its account, or by itself, and not at a door that refuses its kind', async () => {
  const [first, second] = await together(2, () =>
    issueKey(db, { accountId: ana.id, kind: 'canu', name: 'Test', scopes: null }),
  );
  const limit = { group: 'keys', requests: 10, windowSeconds: 600 };
  const remainingFor = async ({ key }, more = {}) =>
    (await findAndCountKeyHolder(db, key, { keyKinds: ['canu'], limit, ...more }))?.allowance?.remaining;

  expect(await remainingFor(first, { keyKinds: ['drk'] })).toBeUndefined();
  expect(await remainingFor({ key: 'canu_unknown' })).toBeUndefined();
  expect(await Promise.all([first, second, first].map((key) => remainingFor(key)))).toEqual([9, 8, 7]);
  expect((await countRequest(db, limit, ana.id)).remaining).toBe(6);
  expect(await remainingFor(second, { limit: { ...limit, isPerKey: true } })).toBe(9);
});

test('places that are given back while others are taken leave the count exact', async () => {
  const limit = { group: 'guesses', requests: 1000, windowSeconds: 600 };

  await together(100, async (index) => {
    await countRequest(index % 2 ? db : otherProcess, limit, 'somebody');
    await countRequest(db, limit, 'somebody');
    await uncountRequest(otherProcess, limit, 'somebody');
  });
  expect((await countRequest(db, limit, 'somebody')).remaining).toBe(899);
});

test('one account’s backlog does not stand before another’s signal, and fills only its share of a pass', async () => {
  const backlog = await together(600, () => open());
  const other = await open((await insertAccount(db, 'Ben')).id);
  const passes = [];

  let rows = [];
  do {
    rows = await exchangeSignals(
      db,
      rows.map(({ id }) => id),
      { most: 100, mostOfAccount: 30, seconds: 60 },
    );
    passes.push(rows.map(({ standing }) => standing.id));
  } while (rows.length > 0);

  expect(await rowsOf('select from outbox')).toEqual([]);
  expect(passes[0]).toContain(other);
  expect(passes.slice(0, 2).map(({ length }) => length)).toEqual([31, 30]);
  expect(passes.flat().toSorted()).toEqual([...backlog, other].toSorted());
});

test('the relay’s unflushed statements leave every other commit flushed', async () => {
  await open();

  await db.connection().execute(async (connection) => {
    expect(await exchangeSignals(connection, [], { most: 1, mostOfAccount: 1, seconds: 60 })).toHaveLength(1);
    expect((await sql`show synchronous_commit`.execute(connection)).rows).toEqual([
      { synchronousCommit: 'on' },
    ]);
  });
});
