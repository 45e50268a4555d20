import { mkdir, readdir, readFile, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { Client, Connection } from '@temporalio/client';
import { isRunning } from '../../src/cli/services/process-table.js';
import { startTemporal } from '../../src/cli/services/temporal.js';
import { eventually } from '../support/eventually.js';
import { holdHome, killHard, recordedProcess } from './support/processes.js';
import { afterThisTest, scratchFolder, stopAfterThisTest } from './support/scratch.js';

async function start(home: string) {
  const warnings: string[] = [];
  const starting = startTemporal({ home, warn: (warning) => warnings.push(warning) });
  stopAfterThisTest(starting);
  return { ...(await starting), warnings };
}

async function connect(address: string): Promise<Client> {
  const connection = await Connection.connect({ address, channelArgs: { 'grpc.enable_http_proxy': 0 } });
  afterThisTest(() => connection.close());
  return new Client({ connection });
}

test('two homes run side by side, each with its UI and 30 days of history', async () => {
  const oddHome = join(await scratchFolder(), 'an odd #home?');
  await mkdir(oddHome);
  const servers = await Promise.all([start(oddHome), start(await scratchFolder())]);

  expect(servers[0].address).not.toBe(servers[1].address);
  expect(await readdir(join(oddHome, 'temporal'))).toContain('temporal.db');

  for (const { address, uiUrl } of servers) {
    expect(address).toMatch(/^127\.0\.0\.1:\d+$/);

    // The UI dials the server before that listens, and may still be backing off.
    await eventually(async () => {
      const answer = await fetch(`${uiUrl}/api/v1/namespaces/default`);
      expect(await answer.json()).toMatchObject({ config: { workflowExecutionRetentionTtl: '2592000s' } });
    });
  }
});

test('a killed server comes back at the same address with its workflows, until it is stopped', async () => {
  const home = await scratchFolder();
  const { address, warnings, stop } = await start(home);
  const client = await connect(address);
  const workflow = await client.workflow.start('waiting', { taskQueue: 'nobody', workflowId: 'kept' });
  const killed = await recordedProcess(home, 'temporal');

  process.kill(killed.pid, 'SIGKILL');
  await eventually(() => expect(warnings[0]).toContain('Temporal was ended by SIGKILL. Starting it again.'));
  expect((await eventually(() => workflow.describe())).status.name).toBe('RUNNING');

  const restarted = await recordedProcess(home, 'temporal');
  await stop();
  expect(isRunning(restarted)).toBe(false);
  expect(await readdir(join(home, 'pids'))).toEqual([]);
});

test('the server that a killed parent left is ended at the next start', async () => {
  const home = await scratchFolder();
  await killHard(await holdHome(home, 'temporal'));
  const leftover = await recordedProcess(home, 'temporal');
  expect(isRunning(leftover)).toBe(true);

  const { warnings } = await start(home);

  expect(isRunning(leftover)).toBe(false);
  expect(warnings).toEqual([]);
});

test.each([
  ['is no database', 'These are not the bytes of a database. '.repeat(200)],
  ['is empty', ''],
])('a store that %s is moved aside', async (_fault, content) => {
  const home = await scratchFolder();
  await mkdir(join(home, 'temporal'));
  await writeFile(join(home, 'temporal', 'temporal.db'), content);

  const { warnings } = await start(home);

  const keptAt = (await readdir(home)).find((name) => name.startsWith('temporal.unreadable-')) ?? 'nowhere';
  expect(warnings).toEqual([expect.stringContaining(`moved to ${join(home, keptAt)}`)]);
  expect(await readFile(join(home, keptAt, 'temporal.db'), 'latin1')).toContain(content);
});

test('a store that was cut short is moved aside', async () => {
  const home = await scratchFolder();
  await (await start(home)).stop();
  for (const file of await readdir(join(home, 'temporal')))
    await truncate(join(home, 'temporal', file), 8192);

  const { warnings } = await start(home);

  expect(warnings).toEqual([expect.stringContaining('Temporal cannot read its store')]);
});
