import { randomBytes } from 'node:crypto';
import { mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { OperatorError } from '../../operator-error.js';
import { runChild } from './child.js';
import { readIfPresent, unlessMissing, writePrivateFile } from './files.js';
import { endLeftover } from './pid-files.js';
import type { PostgresBinaries } from './postgres-binaries.js';
import { type DataFolder, openDataFolder } from './postgres-folder.js';

export const SUPERUSER = 'pacta';

const SETUP = { name: 'postgres-setup', title: 'The set-up of Postgres' };
const DRAFT_PREFIX = 'postgres.draft-';

/** Opens `postgres/` in the home, and creates it first if this is a new home. */
export async function prepareDataFolder(home: string, binaries: PostgresBinaries): Promise<DataFolder> {
  const path = join(home, 'postgres');
  await discardInterruptedSetup(home);

  const contents = (await unlessMissing(readdir(path))) ?? [];
  if (contents.length === 0) await initialise(home, path, binaries);

  await checkVersion(path, binaries);
  return openDataFolder(path);
}

/** The superuser's password. A home that has none, being new or having lost it, gets a fresh one. */
export async function ensurePassword(
  home: string,
  folder: DataFolder,
  binaries: PostgresBinaries,
): Promise<string> {
  const stored = (await readIfPresent(passwordPath(home)))?.trim();
  if (stored) return stored;

  const password = randomBytes(24).toString('hex');
  await runChild({
    ...SETUP,
    ...folder.spawnOptions,
    home,
    program: binaries.postgres,
    args: [
      ...['--single', '-D', folder.pathFromInside],
      ...['-c', 'exit_on_error=on', '-c', 'log_min_error_statement=panic'],
      'postgres',
    ],
    input: `ALTER ROLE ${SUPERUSER} PASSWORD '${password}'\n`,
  });
  await writePrivateFile(passwordPath(home), `${password}\n`);
  return password;
}

function passwordPath(home: string): string {
  return join(home, 'postgres-password');
}

/** Works in a draft folder, so that `postgres/` is never half made and so never needs to be deleted. */
async function initialise(home: string, path: string, binaries: PostgresBinaries): Promise<void> {
  checkAccount();
  const draft = await openDataFolder(await mkdtemp(join(home, DRAFT_PREFIX)));

  await runChild({
    ...SETUP,
    ...draft.spawnOptions,
    home,
    program: binaries.initdb,
    args: [
      `--pgdata=${draft.pathFromInside}`,
      `--username=${SUPERUSER}`,
      '--auth-host=scram-sha-256',
      '--auth-local=reject',
      // The built-in provider sorts and folds case alike on every machine, whatever locales it has.
      '--encoding=UTF8',
      '--locale=C',
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
      '--no-instructions',
    ],
  });

  // A password that is still here belonged to a data folder that has been deleted.
  await rm(passwordPath(home), { force: true });
  await rename(draft.path, path);
}

/** initdb looks its own uid up, even when it is told what to call the superuser. */
function checkAccount(): void {
  try {
    userInfo();
  } catch (cause) {
    throw new OperatorError(
      `Postgres cannot be set up by uid ${process.getuid?.()}, which has no account. ` +
        'Run Pacta as a user who is in /etc/passwd, or set DATABASE_URL to a Postgres of your own.',
      { cause },
    );
  }
}

async function discardInterruptedSetup(home: string): Promise<void> {
  await endLeftover(home, SETUP.name);

  for (const name of await readdir(home)) {
    // The retries outlast a helper of initdb that is still writing its last files.
    if (name.startsWith(DRAFT_PREFIX))
      await rm(join(home, name), { recursive: true, force: true, maxRetries: 10 });
  }
}

async function checkVersion(path: string, { majorVersion }: PostgresBinaries): Promise<void> {
  const found = (await readIfPresent(join(path, 'PG_VERSION')))?.trim();

  if (found === undefined) {
    throw new OperatorError(
      `${path} holds files, but no Postgres database. Restore it from a backup, or move it away to start empty.`,
    );
  }
  if (found !== majorVersion) {
    throw new OperatorError(
      `${path} was written by Postgres ${found}, and the embedded one is ${majorVersion}. ` +
        `Convert it with pg_upgrade, or serve it with a Postgres ${found} and set DATABASE_URL.`,
    );
  }
}
