import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { packageFile } from '../../src/package-files.js';
import { succeed } from '../support/client.js';
import { freePort } from '../support/command.js';
import { completeEnvelope, createEnvelope } from '../support/envelopes.js';
import { usePacta } from '../support/pacta.js';

const pacta = usePacta();
const PAGES = [
  'README.md',
  ...readdirSync(packageFile('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const read = (page) => readFileSync(packageFile(page), 'utf8');

/** The first commands after a heading. Counting the blocks would run the wrong ones once a page has gained one. */
function commandsOf(page, heading) {
  const [, below] = read(page).split(`# ${heading}\n`);
  return below.match(/```sh\n(.*?)```/s)[1];
}

// A server runs on until the script ends, as it would in a terminal of its own.
const PACTA = `
  pacta() {
    local program=("${process.execPath}" "${packageFile('dist', 'cli', 'main.js')}" "$@")
    if [[ $1 != @(start|api|worker) ]]; then "\${program[@]}"; return; fi

    "\${program[@]}" > "$1.out" &
    servers+=($!)
    until grep -s 'is ready' "$1.out"; do kill -0 $!; sleep 0.1; done
  }
  trap 'for server in "\${servers[@]}"; do kill $server; done; wait' EXIT
`;

/** Runs commands as they are printed, but on this test's server, and in its home so that downloads land there. */
async function run(commands, settings = {}) {
  const script = commands
    .replaceAll(/http:\/\/127.0.0.1:3000|https:\/\/pacta.example.com/g, pacta.url)
    .replaceAll('npm run -s pacta --', 'pacta');

  const { PATH, PACTA_POSTGRES_BIN, PACTA_TEMPORAL_BIN } = process.env;
  const options = {
    cwd: pacta.home,
    env: { PATH, PACTA_POSTGRES_BIN, PACTA_TEMPORAL_BIN, PACTA_HOME: pacta.home, ...settings },
  };
  return (await promisify(execFile)('bash', ['-e', '-o', 'pipefail', '-c', PACTA + script], options)).stdout;
}

test.concurrent.each([
  ['the README', commandsOf('README.md', 'What it does'), /"contractType":"NDA"/],
  ['requests', commandsOf('docs/requests.md', 'Keys'), /^pct_\w+\ndrk_\w+\n$/],
  ['mediation', commandsOf('docs/mediation.md', 'A first session'), /"status":"sent"/],
  ['signing', commandsOf('docs/signing.md', 'Signing'), /"status":"pending"/],
  ['disputes', commandsOf('docs/disputes.md', 'Disputes'), /"Resolved".*"475".*"476"/s],
  [
    'deals and then matters',
    commandsOf('docs/deals.md', 'A first deal') +
      commandsOf('docs/matters.md', 'Matters: from the first offer to the payout'),
    /"won".*"amount":"665"/s,
  ],
])('the commands of %s do what the page says', async (_page, commands, result) => {
  expect(await run(commands)).toMatch(result);
});

test('the commands of proof verify a document and its bundle', async () => {
  const sender = await pacta.account();
  const envelope = await createEnvelope(sender);
  await writeFile(join(pacta.home, 'lease.pdf'), await completeEnvelope(sender, envelope));
  await writeFile(
    join(pacta.home, 'evidence.zip'),
    await succeed(sender.get(`/api/v1/cases/${envelope.id}/evidence`)),
  );

  expect((await run(commandsOf('docs/proof.md', 'Checking a file'))).match(/^VALID/gm)).toHaveLength(2);
});

test('the commands of a backup bring up a second server with the same cases', async () => {
  const output = await run(commandsOf('docs/operations.md', 'Backup and restore'), {
    PORT: String(await freePort()),
  });
  expect(output).toMatch(/Backed up ([1-9]\d*) cases.*Restored \1 cases.*is ready/s);
});

// Last, since its worker would take tasks of the other tests' cases to a database that lacks them.
test('the commands for production start an API and a worker, and let the admin in', async () => {
  await pacta.query('create database production');
  const { databaseUrl, temporalAddress } = pacta.addresses;

  const commands = commandsOf('docs/operations.md', 'Production')
    .replace(/postgres:\S+/, `'${databaseUrl.replace('/pacta?', '/production?')}'`)
    .replace('temporal.example.com:7233', temporalAddress)
    .replace(/….*with: (.*)/, '$($1)')
    .replace(/mail.example.com|0.0.0.0/g, '127.0.0.1');

  expect(await run(commands, { PORT: String(await freePort()) })).toMatch(
    /API is ready.*worker is ready.*\npct_\w+\n.*\/sign-in\//s,
  );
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
