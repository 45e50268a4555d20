import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { startPostgres } from '../../src/cli/services/postgres.js';
import { inTransaction, openDatabase } from '../../src/db/database.js';
import { queueLetters } from '../../src/db/mails.js';
import { migrate } from '../../src/db/migrate.js';
import { exchangeSignals, queueSignals } from '../../src/db/outbox.js';
import { restateStandings } from '../../src/db/sweep.js';
import { openLog } from '../../src/log.js';

const LETTER = { to: { name: 'Zoë', email: 'zoe@example.com' }, subject: 'Lease', paragraphs: [] };
const home = await mkdtemp(join(tmpdir(), 'pacta-test-'));
let postgres;
let db;

beforeAll(async () => {
  postgres = await startPostgres({ home, warn() {} });
  db = openDatabase(postgres.url, openLog('silent'));
  await migrate(db);
});

afterAll(async () => {
  await db?.destroy();
  await postgres?.stop();
  await rm(home, { recursive: true });
});

const storeMails = (count, dueAt) =>
  inTransaction(db, (transaction) => queueLetters(transaction, 'account', Array(count).fill(LETTER), dueAt));

test('restated work that is due goes before newer signals, and work that is far off yields to them', async () => {
  const now = new Date().toISOString();
  const [due] = await storeMails(1, now);
  await storeMails(1, '2100-01-01T00:00:00.000Z');
  expect(await restateStandings(db)).toBe(2);

  const newer = await storeMails(40, now);
  await inTransaction(db, (transaction) => queueSignals(transaction, newer));

  const restated = (await exchangeSignals(db, [], { most: 16, mostOfAccount: 16, seconds: 5 })).filter(
    ({ signal }) => signal === 'standingRestated',
  );
  expect(restated.map(({ standing }) => standing.id)).toEqual([due.standing.id]);
});
