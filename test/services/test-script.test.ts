import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { scratchFolder } from './support/scratch.js';
import { smallCheckout } from './support/small-checkout.js';

const JEST_CONFIG = `
  export default { testMatch: ['<rootDir>/*.test.js'], transform: {}, maxWorkers: 1, cacheDirectory: '<rootDir>/cache' };`;

const COUNT = `
  import { runJest } from './scripts/testing/jest.js';
  console.log(JSON.stringify(await runJest(process.argv.slice(2), {})));`;

const ENSURE_TOOLS = `
  import { exitWithExplanation } from './scripts/setup/report.js';
  import { ensureSystemTools } from './scripts/testing/system-tools.js';
  await ensureSystemTools().catch(exitWithExplanation);`;

test.each([
  ['passing tests', ['good'], { passed: 2, failed: 0 }],
  ['a failing test and a suite that does not load', [], { passed: 2, failed: 2 }],
  ['a run that finds no test', ['nothing-by-this-name'], { passed: 0, failed: 1 }],
])('the totals of %s', async (_run, args, totals) => {
  const checkout = await smallCheckout({
    'count.js': COUNT,
    'jest.config.js': JEST_CONFIG,
    'good.test.js': "test('one', () => {}); test('two', () => {});",
    'failing.test.js': "test('three', () => expect(1).toBe(2));",
    'unloadable.test.js': "import './missing.js';",
  });

  const { stdout } = await checkout.node(['count.js', ...args]);

  expect(stdout.trim().split('\n').at(-1)).toBe(JSON.stringify(totals));
});

test('tools that cannot be installed fail the run with the command that installs them', async () => {
  const checkout = await smallCheckout({ 'ensure-tools.js': ENSURE_TOOLS });
  const bin = await scratchFolder();
  await writeFile(join(bin, 'apt-get'), '#!/bin/sh\nexit 100\n', { mode: 0o755 });
  for (const name of ['chromium', 'python3'])
    await writeFile(join(bin, name), '#!/bin/sh\n', { mode: 0o755 });

  const { status, stderr } = await checkout.node(['ensure-tools.js'], { PATH: bin });

  expect(status).toBe(1);
  expect(stderr).toMatch(
    /The tests need Poppler, qpdf and jq\..*\n.*apt-get install .* poppler-utils qpdf jq\n$/,
  );
});
