import { constants } from 'node:fs';
import { access, chmod, lstat, mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { OperatorError } from '../../operator-error.js';
import { exists, hasCode } from './files.js';
import { messageOf } from './messages.js';

const WRITABLE_BY_OTHERS = 0o022;

/** Where programs are kept for this user, so that every home and every test run shares them. */
export function userCache(env: NodeJS.ProcessEnv = process.env): Promise<string> {
  // A service account often has no home directory, or one that it cannot write to.
  const lastResort = join(tmpdir(), `pacta-cache-${process.getuid?.() ?? 'user'}`);
  const usual = usualCacheFolder(env);

  return firstTrustedFolder(usual ? [join(usual, 'pacta'), lastResort] : [lastResort], 0o700);
}

/** Where root keeps programs that an unprivileged account must run. Root's own cache is closed to it. */
export function systemCache(): Promise<string> {
  return firstTrustedFolder(['/var/cache/pacta', '/tmp/pacta-programs'], 0o755);
}

/** The first of these folders that can be had, and in which nobody else can have planted a program. */
export async function firstTrustedFolder(candidates: string[], mode: number): Promise<string> {
  const problems: string[] = [];

  for (const folder of candidates) {
    try {
      await prepareTrustedFolder(folder, mode);
      return folder;
    } catch (error) {
      problems.push(`  ${folder}: ${messageOf(error)}`);
    }
  }
  throw new OperatorError(
    `There is no safe folder to keep Pacta's programs in. Mend or remove one of these:\n${problems.join('\n')}`,
  );
}

/** Fills a folder of the cache unless it is there. It appears whole or not at all, however many try at once. */
export async function fillOnce(folder: string, fill: (draft: string) => Promise<void>): Promise<void> {
  if (await exists(folder)) return;

  const draft = await mkdtemp(`${folder}.draft-`);
  try {
    await fill(draft);
    await rename(draft, folder);
  } catch (error) {
    const anotherWasFaster = await exists(folder);
    if (!anotherWasFaster) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

async function prepareTrustedFolder(folder: string, mode: number): Promise<void> {
  await mkdir(dirname(folder), { recursive: true });
  try {
    await mkdir(folder, { mode });
  } catch (error) {
    if (!hasCode(error, 'EEXIST')) throw error;
  }

  const found = await lstat(folder);
  if (!found.isDirectory()) throw new Error('it is a file or a link');

  if (process.getuid) {
    if (found.uid !== process.getuid()) throw new Error('it belongs to another user');
    if (found.mode & WRITABLE_BY_OTHERS) throw new Error('other users can write to it');
    // The umask may have withheld some of the mode.
    if ((found.mode & mode) !== mode) await chmod(folder, mode);
  }
  await access(folder, constants.W_OK);
}

function usualCacheFolder(env: NodeJS.ProcessEnv): string | undefined {
  if (env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME)) return env.XDG_CACHE_HOME;
  if (process.platform === 'win32') return env.LOCALAPPDATA;

  const home = env.HOME || accountHome();
  return home && join(home, process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

function accountHome(): string | undefined {
  try {
    return homedir();
  } catch {
    // A container may run under a uid that has no account.
    return undefined;
  }
}
