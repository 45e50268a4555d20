import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { afterEach, expect, test } from '@jest/globals';
import { packageFile } from '../../src/package-files.js';
import { eventually } from '../support/eventually.js';
import { childrenOf, isAlive } from '../support/processes.js';

// A run waits for conditions, and takes about a minute unless the machine is busy.
const LIMIT_MINUTES = 10;
const TEST_LIMIT_MS = (LIMIT_MINUTES + 2) * 60_000;

const CHECKS = ['writes', 'endings', 'deadlines', 'webhooks', 'mails', 'seals', 'money', 'audit', 'conduct'];
const FAULTS = [
  ...['kill-api', 'kill-worker', 'kill-temporal', 'kill-postgres', 'freeze-worker', 'wipe-temporal'],
  ...['webhooks', 'mail', 'model'].flatMap((service) => [`fail-${service}`, `hang-${service}`]),
];

let run;

afterEach(async () => {
  run.child.kill('SIGINT');
  await run.ended;
});

function startChaos(...args) {
  const script = packageFile('bench', 'chaos', 'run.js');
  const child = spawn(process.execPath, [script, `--limit=${LIMIT_MINUTES}`, ...args]);
  let output = '';

  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));

  run = {
    child,
    ended: once(child, 'close').then(([status]) => ({ status, output })),
    says: (news) => eventually(() => expect(output).toMatch(news), LIMIT_MINUTES * 60),
    folder: () => /stories begin, in (.*)/.exec(output)[1],
  };
  return run;
}

test(
  'a short run suffers every fault, and loses nothing',
  async () => {
    const { status, output } = await startChaos('--short').ended;

    expect(output).toContain('Nothing was lost.');
    expect(status).toBe(0);
    expect(output).toContain('| Cases | 30 |');
    for (const fault of FAULTS) expect(output).toContain(`| ${fault} | 1 |`);
    expect(existsSync(run.folder())).toBe(false);
  },
  TEST_LIMIT_MS,
);

test(
  'every check fails on a product that is broken on purpose',
  async () => {
    const { status, output } = await startChaos('--sabotage=all').ended;

    for (const check of CHECKS) expect(output).toContain(`| ${check} | FAILS`);
    expect(output).not.toContain('NOT NOTICED');
    expect(status).toBe(0);
  },
  TEST_LIMIT_MS,
);

test(
  'Ctrl-C leaves no process and no folder, even while a worker is frozen',
  async () => {
    const { child, says, ended, folder } = startChaos('--short', '--faults=freeze-worker');
    await says('freeze-worker: worker');

    const started = childrenOf(child.pid);
    child.kill('SIGINT');

    expect(await ended).toMatchObject({ status: 2, output: expect.stringContaining('interrupted') });
    expect(started.length).toBeGreaterThanOrEqual(6);
    expect(started.filter(isAlive)).toEqual([]);
    expect(existsSync(folder())).toBe(false);
  },
  TEST_LIMIT_MS,
);

test.each([
  ['--faults=kill-everything', 'Choose all, none, or some of: kill-api'],
  ['--stories=many', 'must be a whole number'],
  ['--temporal-server=test', 'has no program "server"'],
])('%s is refused with its cause', async (option, cause) => {
  expect(await startChaos(option).ended).toMatchObject({ status: 1, output: expect.stringContaining(cause) });
});
