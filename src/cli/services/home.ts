import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { OperatorError } from '../../operator-error.js';
import { hasCode, readIfPresent, writePrivateFile } from './files.js';
import { findOwner, lockHome } from './home-lock.js';
import { messageOf } from './messages.js';
import { pidFile } from './pid-files.js';
import { identify, type ProcessIdentity } from './process-table.js';

export interface HomeClaim {
  release(): Promise<void>;
}

/** Where a running Pacta and its embedded services can be reached. */
export interface Addresses {
  apiUrl: string;
  databaseUrl?: string | undefined;
  temporalAddress?: string | undefined;
  temporalUiUrl?: string | undefined;
}

interface AddressRecord {
  owner: ProcessIdentity;
  addresses: Addresses;
}

/** Creates the home if need be, and makes this process the only Pacta that runs on it. */
export function claimHome(home: string): Promise<HomeClaim> {
  return explainingAccess(home, async () => {
    await mkdir(home, { recursive: true, mode: 0o700 });

    const self = identifySelf();
    const attempt = await lockHome(home, self);
    if ('heldBy' in attempt) {
      throw new OperatorError(
        `Pacta is already running on ${home} (pid ${attempt.heldBy.pid}). ` +
          'Stop it first, or set PACTA_HOME to another folder.',
      );
    }

    await rm(addressesPath(home), { force: true });
    const record = await pidFile(home, 'pacta');
    record.write(self);

    const releaseNow = async (): Promise<void> => {
      await rm(addressesPath(home), { force: true });
      record.remove();
      await attempt.unlock();
    };

    // Only once: by the time of a second call, these files may be the next owner's.
    let released: Promise<void> | undefined;
    return { release: () => (released ??= releaseNow()) };
  });
}

/** Lets other commands find this Pacta. The file is private, since the database's URL holds its password. */
export async function recordAddresses(home: string, addresses: Addresses): Promise<void> {
  const record: AddressRecord = { owner: identifySelf(), addresses };
  await writePrivateFile(addressesPath(home), `${JSON.stringify(record, null, 2)}\n`);
}

/** The addresses of the Pacta that runs on this home. Undefined if none runs, or it has recorded none yet. */
export function readAddresses(home: string): Promise<Addresses | undefined> {
  return explainingAccess(home, async () => {
    const owner = await findOwner(home);
    const text = owner && (await readIfPresent(addressesPath(home)));
    if (!owner || !text) return undefined;

    const record = JSON.parse(text) as AddressRecord;
    return record.owner.pid === owner.pid && record.owner.birth === owner.birth
      ? record.addresses
      : undefined;
  });
}

function addressesPath(home: string): string {
  return join(home, 'addresses.json');
}

function identifySelf(): ProcessIdentity {
  const self = identify(process.pid);
  if (!self) throw new OperatorError('Cannot read the table of processes. On Linux, mount /proc.');
  return self;
}

async function explainingAccess<T>(home: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!hasCode(error, 'EACCES', 'EPERM', 'EROFS', 'ENOTDIR', 'EEXIST', 'ENOSPC')) throw error;

    throw new OperatorError(
      `Cannot use ${home} as Pacta's home (${messageOf(error)}). ` +
        'Set PACTA_HOME to a folder that you can write to, or run Pacta as the user who owns this one.',
      { cause: error },
    );
  }
}
