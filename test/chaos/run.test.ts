import { existsSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { startChaos, TEST_LIMIT_MS } from './start-chaos.js';

const FAULTS = [
  ...['kill-api', 'kill-worker', 'kill-temporal', 'kill-postgres', 'freeze-worker', 'wipe-temporal'],
  ...['webhooks', 'mail', 'model'].flatMap((service) => [`fail-${service}`, `hang-${service}`]),
];

test(
  'a short run suffers every fault, and loses nothing',
  async () => {
    const run = startChaos('--short');
    const { status, output } = await run.ended;

    expect(output).toContain('Nothing was lost.');
    expect(status).toBe(0);
    expect(output).toContain('| Cases | 30 |');
    for (const fault of FAULTS) expect(output).toContain(`| ${fault} | 1 |`);
    expect(existsSync(run.folder())).toBe(false);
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
