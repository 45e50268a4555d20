import { chmod, lchown, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Account, ChildOptions } from './child.js';

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** The data folder of a Postgres, and how its programs get at it. */
export interface DataFolder {
  path: string;
  /** The path to give to Postgres's programs. */
  pathFromInside: string;
  ownerUid: number;
  spawnOptions: Pick<ChildOptions, 'cwd' | 'env' | 'account'>;
}

/** Postgres refuses to run as root. Root therefore runs it as the folder's owner, or gives the folder to nobody. */
export async function openDataFolder(path: string): Promise<DataFolder> {
  const isRoot = process.getuid?.() === 0;

  if (isRoot && (await stat(path)).uid === 0) await giveAway(path, NOBODY);
  // Postgres also refuses a folder that others can read, as a restored copy may be.
  await chmod(path, 0o700);
  const { uid, gid } = await stat(path);

  return {
    path,
    // The account may have no way in from above, as under /root. It needs none: the child enters the folder
    // before it gives up root, and this link leads there without passing through the folders above.
    pathFromInside: isRoot && process.platform === 'linux' ? '/proc/self/cwd' : path,
    ownerUid: uid,
    spawnOptions: {
      cwd: path,
      // None of ours: it holds secrets, and PGPORT and its kin would redirect the server.
      env: { PATH: '/usr/bin:/bin', LC_ALL: 'C', TZ: 'UTC' },
      account: isRoot ? { uid, gid } : undefined,
    },
  };
}

/** The folder itself comes last, so that an interrupted hand-over is taken up again. */
async function giveAway(folder: string, account: Account): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    await (entry.isDirectory() ? giveAway(path, account) : lchown(path, account.uid, account.gid));
  }
  await lchown(folder, account.uid, account.gid);
}
