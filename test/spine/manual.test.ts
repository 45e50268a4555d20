import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { packageFile } from '../../src/package-files.js';
import { usePacta } from '../support/pacta.js';

const pacta = usePacta();
const PAGES = [
  'README.md',
  ...readdirSync(packageFile('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const read = (page) => readFileSync(packageFile(page), 'utf8');
const commandsOf = (page, index = 0) => [...read(page).matchAll(/```sh\n(.*?)```/gs)][index][1];

/** Runs commands as they are printed, but on this test's server, and in its home so that downloads land there. */
async function run(commands) {
  const script = commands
    .replaceAll('http://127.0.0.1:3000', pacta.url)
    .replaceAll('npm run -s pacta --', `"${process.execPath}" "${packageFile('dist', 'cli', 'main.js')}"`);

  const options = { cwd: pacta.home, env: { PATH: process.env.PATH, PACTA_HOME: pacta.home } };
  return (await promisify(execFile)('bash', ['-e', '-o', 'pipefail', '-c', script], options)).stdout;
}

test.concurrent.each([
  ['the README', commandsOf('README.md', 1), /"contractType":"NDA"/],
  ['requests', commandsOf('docs/requests.md'), /^pct_\w+\ndrk_\w+\n$/],
  ['mediation', commandsOf('docs/mediation.md'), /"status":"sent"/],
  ['signing', commandsOf('docs/signing.md'), /"status":"pending"/],
  ['disputes', commandsOf('docs/disputes.md'), /"Resolved".*"475".*"476"/s],
  [
    'deals and then matters',
    commandsOf('docs/deals.md') + commandsOf('docs/matters.md'),
    /"won".*"amount":"665"/s,
  ],
])('the commands of %s do what the page says', async (_page, commands, result) => {
  expect(await run(commands)).toMatch(result);
});

test('every link between the pages leads to a file, and to a heading in it', () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(packageFile(target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test('the README leads to every page', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});
