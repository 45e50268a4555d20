import { createHash } from 'node:crypto';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withLock } from '../setup/lock.js';
import { SetupError, say } from '../setup/report.js';
import { succeeds } from '../setup/run.js';

/** Outside checkers, which share no code with ours: of seals, of the OpenAPI document, and a WebSocket client. */
const REQUIREMENTS = ['pyhanko-cli==0.6.0', 'schemathesis==4.32.5', 'websockets==15.0.1'];

/** Makes a virtual environment with the requirements in the cache, once, and returns its bin folder. */
export async function ensurePythonTools(cache) {
  const digest = createHash('sha256').update(REQUIREMENTS.join()).digest('hex').slice(0, 12);
  const folder = join(cache, `python-tools-${digest}`);
  const bin = join(folder, 'bin');
  const python = join(bin, 'python');

  // An environment holds its own path, so it cannot be drafted elsewhere and renamed. A mark says it is whole.
  const readyMark = join(folder, 'ready');
  // The import fails once the Python that made the environment has been removed or upgraded.
  const isReady = async () =>
    existsSync(readyMark) &&
    (await succeeds(python, ['-c', 'import pyhanko, websockets'], { stdio: 'ignore' }));

  if (await isReady()) return bin;

  await withLock(`${folder}.lock`, async () => {
    if (await isReady()) return;

    say(`Installing ${REQUIREMENTS.join(', ')} in ${folder}.`);
    rmSync(folder, { recursive: true, force: true });

    const isInstalled =
      (await succeeds('python3', ['-m', 'venv', folder])) &&
      (await succeeds(python, ['-m', 'pip', 'install', '--quiet', '--no-input', ...REQUIREMENTS]));
    if (!isInstalled) {
      throw new SetupError(
        `Cannot install ${REQUIREMENTS.join(', ')}. They need Python 3.10 or later, and pip's package index.`,
      );
    }
    writeFileSync(readyMark, '');
  });
  return bin;
}
