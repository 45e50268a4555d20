import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withLock } from '../setup/lock.js';
import { say } from '../setup/report.js';
import { succeeds } from '../setup/run.js';

const PACKAGES = ['postgresql=18.6', 'temporalio-cli=1.7.0'];

/**
 * Names conda-forge's Postgres and Temporal in this process's settings, unless others are named there.
 * Without micromamba it names none, and Pacta falls back on the repackaged builds.
 */
export async function preferCondaPrograms() {
  // This exists only once the checkout is built.
  const { systemCache, userCache } = await import('../../dist/cli/services/cache.js');

  // Under root, Postgres runs as a user who cannot reach root's own cache.
  const programs = await install(process.getuid?.() === 0 ? await systemCache() : await userCache());
  if (!programs) return;

  process.env.PACTA_POSTGRES_BIN ??= programs;
  process.env.PACTA_TEMPORAL_BIN ??= join(programs, 'temporal');
}

/** Installs them in the cache, once, and returns their bin folder. */
async function install(cache) {
  const folder = join(cache, `conda-${PACKAGES.join('-').replaceAll('=', '-')}`);
  // An environment holds its own path, so it cannot be drafted elsewhere and renamed. A mark says it is whole.
  const readyMark = join(folder, 'ready');

  if (!existsSync(readyMark) && (await succeeds('micromamba', ['--version'], { stdio: 'ignore' }))) {
    await withLock(`${folder}.lock`, async () => {
      if (existsSync(readyMark)) return;

      say(`Installing ${PACKAGES.join(', ')} from conda-forge in ${folder}.`);
      rmSync(folder, { recursive: true, force: true });

      const options = [
        '--yes',
        '--quiet',
        '--override-channels',
        '--channel=conda-forge',
        `--prefix=${folder}`,
      ];
      if (await succeeds('micromamba', ['create', ...options, ...PACKAGES])) writeFileSync(readyMark, '');
      else say('Going on without them.');
    });
  }
  return existsSync(readyMark) ? join(folder, 'bin') : undefined;
}
