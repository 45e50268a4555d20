import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import pg from 'pg';
import { readAddresses } from '../../src/cli/services/home.js';
import { startPostgres } from '../../src/cli/services/postgres.js';
import { findPostgresBinaries } from '../../src/cli/services/postgres-binaries.js';
import { identify, isRunning } from '../../src/cli/services/process-table.js';
import { eventually } from '../support/eventually.js';
import { holdHome, killHard, recordedProcess } from './support/processes.js';
import { scratchFolder, stopAfterThisTest } from './support/scratch.js';

const WRITE_NOTE = "CREATE TABLE notes AS SELECT 'kept' AS note";
const READ_NOTE = 'SELECT note FROM notes';
const NOTE = [{ note: 'kept' }];

async function start(home: string) {
  const warnings: string[] = [];
  const starting = startPostgres({ home, warn: (warning) => warnings.push(warning) });
  stopAfterThisTest(starting);
  return { ...(await starting), warnings };
}

async function query(url: string | undefined, sql: string): Promise<Record<string, unknown>[]> {
  const client = new pg.Client({ connectionString: url }).on('error', () => {});
  try {
    await client.connect();
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

test('a new home gets a UTF-8 database on loopback, behind a password', async () => {
  const home = join(await scratchFolder(), "an odd #home's name");
  await mkdir(home);
  const { url } = await start(home);

  const settings = `SELECT upper('é') AS upper, current_setting('listen_addresses') AS listens,
                           current_setting('unix_socket_directories') AS sockets`;
  expect(await query(url, settings)).toEqual([{ upper: 'É', listens: '127.0.0.1', sockets: '' }]);

  const guessed = Object.assign(new URL(url), { password: 'guess' }).href;
  await expect(query(guessed, 'SELECT 1')).rejects.toMatchObject({ code: '28P01' });
});

test('two homes run side by side, and stopping one ends all of its processes and none of the other', async () => {
  const home = await scratchFolder();
  const [first, second] = await Promise.all([start(home), start(await scratchFolder())]);
  await query(second.url, WRITE_NOTE);
  await expect(query(first.url, READ_NOTE)).rejects.toMatchObject({ code: '42P01' });

  const helpers = await query(first.url, 'SELECT pid FROM pg_stat_activity');
  const server = await recordedProcess(home, 'postgres');
  await first.stop();

  expect([server, ...helpers].filter(({ pid }) => identify(Number(pid)))).toEqual([]);
  expect(first.warnings).toEqual([]);
  expect(await query(second.url, READ_NOTE)).toEqual(NOTE);
});

test('a server that is killed in the middle of a query comes back at the same address', async () => {
  const home = await scratchFolder();
  const { url, warnings } = await start(home);
  await query(url, WRITE_NOTE);

  // A busy backend does not notice that its server has died, and would block the next one.
  const endless = query(url, 'DO $$ BEGIN LOOP END LOOP; END $$').catch(() => 'cut off');
  const findEndless = "SELECT FROM pg_stat_activity WHERE query LIKE 'DO %'";
  await eventually(async () => expect(await query(url, findEndless)).toHaveLength(1));
  process.kill((await recordedProcess(home, 'postgres')).pid, 'SIGKILL');

  expect(await endless).toBe('cut off');
  expect(await eventually(() => query(url, READ_NOTE))).toEqual(NOTE);
  expect(warnings[0]).toContain('Postgres was ended by SIGKILL. Starting it again.');
});

test.each(['only the parent', 'everything'])('the data outlives a kill -9 of %s', async (victims) => {
  const home = await scratchFolder();
  const parent = await holdHome(home, 'postgres');
  await query((await readAddresses(home))?.databaseUrl, WRITE_NOTE);
  const earlier = await recordedProcess(home, 'postgres');

  await killHard(parent);
  if (victims === 'everything') process.kill(earlier.pid, 'SIGKILL');
  const { url } = await start(home);

  expect(isRunning(earlier)).toBe(false);
  expect(await query(url, READ_NOTE)).toEqual(NOTE);
});

test('a leftover server is ended even when its record is lost', async () => {
  const home = await scratchFolder();
  await killHard(await holdHome(home, 'postgres'));
  const earlier = await recordedProcess(home, 'postgres');
  await rm(join(home, 'pids'), { recursive: true });

  await start(home);

  expect(isRunning(earlier)).toBe(false);
});

test('a parent that crashes takes its server along', async () => {
  const home = await scratchFolder();
  const parent = await holdHome(home, 'postgres');
  const server = await recordedProcess(home, 'postgres');

  parent.send('crash');

  await eventually(() => expect(isRunning(server)).toBe(false));
});

test('a lost password is replaced, and the data stays', async () => {
  const home = await scratchFolder();
  const first = await start(home);
  await query(first.url, WRITE_NOTE);
  await first.stop();
  await rm(join(home, 'postgres-password'));

  const { url } = await start(home);

  expect(new URL(url).password).not.toBe(new URL(first.url).password);
  expect(await query(url, READ_NOTE)).toEqual(NOTE);
});

test.each([
  ['PG_VERSION', /was written by Postgres 15, .* pg_upgrade/],
  ['letter.txt', /holds files, but no Postgres database/],
])('a data folder with nothing but a %s is refused and left as it is', async (name, explanation) => {
  const home = await scratchFolder();
  const file = join(home, 'postgres', name);
  await mkdir(join(home, 'postgres'));
  await writeFile(file, '15\n');

  await expect(start(home)).rejects.toThrow(explanation);
  expect(await readFile(file, 'utf8')).toBe('15\n');
});

test.each([
  ['echo "initdb (PostgreSQL) 15.8 (Debian 15.8-0+deb12u1)"', 'holds Postgres 15, older than 17'],
  ['echo hello', 'does not hold Postgres'],
  ['exit 1', 'is not a folder with an initdb that can be run'],
])('an unfit PACTA_POSTGRES_BIN is refused, not replaced (%#)', async (script, reason) => {
  const folder = await scratchFolder();
  await writeFile(join(folder, 'initdb'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });

  await expect(findPostgresBinaries({ PACTA_POSTGRES_BIN: folder })).rejects.toThrow(
    `${folder}, which ${reason}`,
  );
});
