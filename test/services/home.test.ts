import { spawn } from 'node:child_process';
import { cp, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { claimHome, readAddresses, recordAddresses } from '../../src/cli/services/home.js';
import { endLeftover, pidFile } from '../../src/cli/services/pid-files.js';
import { identify } from '../../src/cli/services/process-table.js';
import { holdHome, killHard } from './support/processes.js';
import { afterThisTest, scratchFolder } from './support/scratch.js';

const ADDRESSES = { apiUrl: 'http://127.0.0.1:3000' };

test('a second start on a home names the first and the cure', async () => {
  const home = await scratchFolder();
  const holder = await holdHome(home);

  await expect(claimHome(home)).rejects.toThrow(
    `Pacta is already running on ${home} (pid ${holder.pid}). Stop it first, or set PACTA_HOME`,
  );
  expect(await readAddresses(home)).toEqual(ADDRESSES);
});

test('of many starts on the home of a killed Pacta, exactly one wins', async () => {
  const home = await scratchFolder();
  await killHard(await holdHome(home));
  expect(await readAddresses(home)).toBeUndefined();

  const claims = await Promise.allSettled(Array.from({ length: 12 }, () => claimHome(home)));
  const refusals = claims.flatMap((claim) => (claim.status === 'rejected' ? [String(claim.reason)] : []));

  expect(refusals).toEqual(Array(11).fill(expect.stringContaining('already running')));
});

test('the addresses are private, and last as long as the claim', async () => {
  const home = join(await scratchFolder(), 'new', 'home');
  const claim = await claimHome(home);
  expect(await readAddresses(home)).toBeUndefined();

  await recordAddresses(home, ADDRESSES);
  expect(await readAddresses(home)).toEqual(ADDRESSES);
  expect((await stat(join(home, 'addresses.json'))).mode & 0o777).toBe(0o600);

  await claim.release();
  expect(await readAddresses(home)).toBeUndefined();
});

test("releasing a home twice leaves the next owner's claim alone", async () => {
  const home = await scratchFolder();
  const first = await claimHome(home);
  await first.release();
  await holdHome(home);

  await first.release();

  expect(await readAddresses(home)).toEqual(ADDRESSES);
});

test('a copy of a running home is free', async () => {
  const [home, copy] = [await scratchFolder(), await scratchFolder()];
  await holdHome(home);
  await cp(home, copy, { recursive: true });

  expect(await readAddresses(copy)).toBeUndefined();
  await expect(claimHome(copy)).resolves.toHaveProperty('release');
});

test('a home that cannot be made is explained', async () => {
  const file = join(await scratchFolder(), 'file');
  await writeFile(file, '');

  await expect(claimHome(file)).rejects.toThrow(/Cannot use .* as Pacta's home .* Set PACTA_HOME/);
});

test('a recorded pid that has passed to another program is left alone', async () => {
  const home = await scratchFolder();
  const bystander = spawn('sleep', ['600']);
  afterThisTest(() => killHard(bystander));
  const pid = Number(bystander.pid);
  (await pidFile(home, 'temporal')).write({ pid, birth: 'before the last reboot' });

  await endLeftover(home, 'temporal');

  expect(identify(pid)).toBeDefined();
});
