import { existsSync } from 'node:fs';
import { readFile, rm, stat } from 'node:fs/promises';
import { expect, test } from '@jest/globals';
import { packageFile } from '../../src/package-files.js';
import { smallCheckout } from './support/small-checkout.js';

const SOURCES = {
  'src/cli/main.ts': "console.log('hello', process.argv[2]);",
  'src/workflows/index.ts': "export { greet } from './greet.js';",
  'src/workflows/greet.ts': "export const greet = async () => 'first greeting';",
};

test('commands started together build once, and print nothing of it on standard output', async () => {
  const checkout = await smallCheckout(SOURCES);
  // What a killed build leaves. No process has this pid.
  await checkout.write('dist/.setup/lock/99999999.claim', '');

  const runs = await Promise.all(['a', 'b', 'c'].map((word) => checkout.node(['scripts/pacta.js', word])));

  expect(runs.map(({ stdout }) => stdout)).toEqual(['hello a\n', 'hello b\n', 'hello c\n']);
  expect(runs.filter(({ stderr }) => stderr.includes('Building'))).toHaveLength(1);
  expect(await checkout.node(['scripts/pacta.js', 'd'])).toEqual({
    status: 0,
    stdout: 'hello d\n',
    stderr: '',
  });
});

test('a rebuild touches only what has changed, and drops what has lost its source', async () => {
  const checkout = await smallCheckout({ ...SOURCES, 'src/old.ts': 'export {};' });
  const bundle = checkout.path('dist/workflow-bundle.js');
  const writtenAt = async () =>
    [await stat(bundle), await stat(checkout.path('dist/workflows/greet.js'))].map(({ mtimeMs }) => mtimeMs);

  expect(await checkout.node(['scripts/build.js'])).toMatchObject({ status: 0 });
  const before = await writtenAt();

  await rm(checkout.path('src/old.ts'));
  await checkout.write('src/cli/main.ts', "console.log('edited');");
  expect((await checkout.node(['scripts/pacta.js'])).stdout).toBe('edited\n');
  expect(existsSync(checkout.path('dist/old.js'))).toBe(false);
  expect(await writtenAt()).toEqual(before);

  await checkout.write('src/workflows/greet.ts', "export const greet = async () => 'second greeting';");
  await checkout.node(['scripts/pacta.js']);
  expect((await readFile(bundle, 'utf8')).includes('second greeting')).toBe(true);
});

test('a type error fails the build, but the command still runs', async () => {
  const checkout = await smallCheckout({ ...SOURCES, 'src/draft.ts': "export const count: number = 'one';" });
  const stderr = expect.stringContaining('src/draft.ts(1,14): error TS2322');

  expect(await checkout.node(['scripts/pacta.js', 'a'])).toEqual({ status: 0, stdout: 'hello a\n', stderr });
  expect(existsSync(checkout.path('dist/workflow-bundle.js'))).toBe(true);
  expect(await checkout.node(['scripts/build.js'])).toEqual({ status: 1, stdout: '', stderr });
});

test('the lock file ties no package to a registry', async () => {
  expect(await readFile(packageFile('package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
