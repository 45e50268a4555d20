/**
 * By default the packed files are unpacked beside links to the declared dependencies alone, which takes seconds.
 * `npm run test:install` has npm itself install the tarball and the git URL, which takes minutes and a registry.
 */
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { packageFile } from '../../src/package-files.js';
import { clientOf, succeed } from '../support/client.js';
import { freePort, spawnPacta } from '../support/command.js';

const PATIENCE_MS = 900_000;

const run = async (cwd, program, ...args) => (await promisify(execFile)(program, args, { cwd })).stdout;
const npmInstall = (project, source) =>
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', source);

let folder;
let clone;
let tarball;

// What a clone holds: no build. So `npm pack` has to make one, as npm's own clone of a git URL has.
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'pacta-package-'));
  clone = join(folder, 'clone');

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
  await symlink(packageFile('node_modules'), join(clone, 'node_modules'));

  tarball = join(clone, (await run(clone, 'npm', 'pack', '--silent')).trim());
}, PATIENCE_MS);
afterAll(() => rm(folder, { recursive: true, force: true }), PATIENCE_MS);

async function unpack(project) {
  const installed = join(project, 'node_modules', 'pacta');
  await mkdir(installed, { recursive: true });
  await run(installed, 'tar', '-xzf', tarball, '--strip-components=1');

  const { bin, dependencies, optionalDependencies } = JSON.parse(
    await readFile(join(installed, 'package.json'), 'utf8'),
  );
  const links = [
    ...Object.keys({ ...dependencies, ...optionalDependencies }).map((name) => [
      name,
      packageFile('node_modules', name),
    ]),
    ['.bin/pacta', join(installed, bin.pacta)],
  ];
  for (const [name, target] of links) {
    await mkdir(dirname(join(project, 'node_modules', name)), { recursive: true });
    await symlink(target, join(project, 'node_modules', name));
  }
}

async function installFromGit(project) {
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
  await npmInstall(project, `git+file://${clone}`);
}

const WAYS = process.env.PACTA_TEST_REAL_INSTALL
  ? {
      'installed from a tarball': (project) => npmInstall(project, tarball),
      'installed from git': installFromGit,
    }
  : { 'packed from a fresh clone': unpack };

test.each(Object.entries(WAYS))(
  '%s, pacta start and pacta demo work outside the checkout',
  async (_way, install) => {
    const project = await mkdtemp(join(folder, 'project-'));
    await writeFile(join(project, 'package.json'), '{}');
    await install(project);

    const PORT = String(await freePort());
    const pacta = (command) =>
      spawnPacta(
        [command],
        { PORT },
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
