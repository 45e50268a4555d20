/** npm itself installs the package, so this needs a registry and takes a minute or two. */
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { packageFile } from '../../src/package-files.js';
import { clientOf, succeed } from '../support/client.js';
import { freePort, spawnPacta } from '../support/command.js';

const PATIENCE_MS = 900_000;

// As on a machine that has neither, so that Pacta runs the programs that it brings or downloads.
const NO_CHOSEN_PROGRAMS = { PACTA_POSTGRES_BIN: undefined, PACTA_TEMPORAL_BIN: undefined };

const run = async (cwd, program, ...args) => (await promisify(execFile)(program, args, { cwd })).stdout;

let folder;
let clone;
let project;

// The clone holds no build. So `npm pack` has to make one, as npm's own clone of a git URL has.
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'pacta-package-'));
  clone = join(folder, 'clone');
  project = join(folder, 'project');

  const listed = await run(
    packageFile(),
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of listed.split('\0').filter((name) => name && existsSync(packageFile(name))))
    await cp(packageFile(file), join(clone, file));

  await run(clone, 'git', 'init');
  await run(clone, 'git', 'add', '.');
  await run(
    clone,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-qm',
    'Test',
  );

  await mkdir(project);
  await writeFile(join(project, 'package.json'), '{}');
}, PATIENCE_MS);
afterAll(() => rm(folder, { recursive: true, force: true }), PATIENCE_MS);

async function pack() {
  await symlink(packageFile('node_modules'), join(clone, 'node_modules'));
  return join(clone, (await run(clone, 'npm', 'pack', '--silent')).trim());
}

/** Keeps the dependencies of an earlier installation, which take the most time. Resolves to where Pacta came from. */
async function installAnew(source) {
  for (const path of ['.pacta', 'node_modules/pacta', 'node_modules/.bin/pacta'])
    await rm(join(project, path), { recursive: true, force: true });
  await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', source);

  const { packages } = JSON.parse(await readFile(join(project, 'package-lock.json'), 'utf8'));
  return packages['node_modules/pacta'].resolved;
}

test.each([
  ['a tarball', pack, /\.tgz$/],
  ['a git URL', () => `git+file://${clone}`, /^git\+file:/],
])(
  'installed from %s, pacta start and pacta demo work outside the checkout',
  async (_way, makeSource, origin) => {
    expect(await installAnew(await makeSource())).toMatch(origin);

    const PORT = String(await freePort());
    const pacta = (command) =>
      spawnPacta(
        [command],
        { PORT, ...NO_CHOSEN_PROGRAMS },
        { program: join(project, 'node_modules', '.bin', 'pacta'), cwd: project },
      );
    const server = pacta('start');

    try {
      await server.ready();
      const url = `http://127.0.0.1:${PORT}`;
      for (const path of ['/', '/assets/site.css', '/readyz']) await succeed(clientOf(url).get(path));

      expect(await pacta('demo').ended).toMatchObject({ code: 0, stdout: expect.stringContaining(url) });
      expect(existsSync(join(project, '.pacta', 'secret.key'))).toBe(true);
    } finally {
      await server.stop();
    }
  },
  PATIENCE_MS,
);
