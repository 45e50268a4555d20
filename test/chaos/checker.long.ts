import { existsSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { childrenOf, isAlive } from '../support/processes.js';
import { startChaos, TEST_LIMIT_MS } from './start-chaos.js';

const CHECKS = ['writes', 'endings', 'deadlines', 'webhooks', 'mails', 'seals', 'money', 'audit', 'conduct'];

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
