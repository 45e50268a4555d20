import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rename, rm, rmdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { exists, folderIdentity, hasCode, readIfPresent, unlessMissing } from './files.js';
import { isRunning, type ProcessIdentity } from './process-table.js';

// The lock is the folder `lock/` with one claim file in it, under a name that is never used twice.
// It is taken by renaming a prepared folder onto it, which the system refuses while a file is inside.
// A dead owner's claim is removed by its own name, so a slow contender cannot remove the winner's claim,
// as it could with a lock file of a fixed name.

const claimSchema = z.object({ pid: z.number(), birth: z.string(), home: z.string() });

export type LockAttempt = { unlock(): Promise<void> } | { heldBy: ProcessIdentity };

export async function lockHome(home: string, self: ProcessIdentity): Promise<LockAttempt> {
  const lock = join(home, 'lock');
  const claimName = randomUUID();
  const draft = join(home, `lock.${claimName}`);

  try {
    await mkdir(draft, { mode: 0o700 });
    await writeFile(join(draft, claimName), JSON.stringify({ ...self, home: await folderIdentity(home) }));

    while (!(await moveUnlessOccupied(draft, lock))) {
      const claimNames = await listClaims(home);
      const heldBy = await findLiveClaimant(home, claimNames);
      if (heldBy) return { heldBy };

      await removeClaims(lock, claimNames);
    }
    return { unlock: () => removeClaims(lock, [claimName]) };
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/** The live process that holds this home, if any. */
export async function findOwner(home: string): Promise<ProcessIdentity | undefined> {
  return findLiveClaimant(home, await listClaims(home));
}

async function listClaims(home: string): Promise<string[]> {
  return (await unlessMissing(readdir(join(home, 'lock')))) ?? [];
}

async function findLiveClaimant(home: string, claimNames: string[]): Promise<ProcessIdentity | undefined> {
  for (const name of claimNames) {
    const claim = parseClaim(await readIfPresent(join(home, 'lock', name)));

    // A copy of a running home carries the original's claim, which does not hold the copy.
    if (claim && claim.home === (await folderIdentity(home)) && isRunning(claim)) {
      return { pid: claim.pid, birth: claim.birth };
    }
  }
  return undefined;
}

function parseClaim(text = ''): z.infer<typeof claimSchema> | undefined {
  try {
    return claimSchema.parse(JSON.parse(text));
  } catch {
    // A claim is whole before it is moved into place, so only a power cut leaves a broken one.
    return undefined;
  }
}

async function moveUnlessOccupied(draft: string, lock: string): Promise<boolean> {
  try {
    await rename(draft, lock);
    return true;
  } catch (error) {
    if (hasCode(error, 'ENOTEMPTY', 'EEXIST')) return false;
    if (process.platform === 'win32' && hasCode(error, 'EPERM') && (await exists(lock))) return false;
    throw error;
  }
}

async function removeClaims(lock: string, claimNames: string[]): Promise<void> {
  await Promise.all(claimNames.map((name) => rm(join(lock, name), { force: true })));
  try {
    await rmdir(lock);
  } catch (error) {
    // A contender has removed the folder, or has already moved in.
    if (!hasCode(error, 'ENOENT', 'ENOTEMPTY', 'EEXIST')) throw error;
  }
}
