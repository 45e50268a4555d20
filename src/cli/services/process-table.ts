import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { hasCode } from './files.js';

/** One process for all time. A pid alone is not that: the system hands it out again. */
export interface ProcessIdentity {
  pid: number;
  /** When the process began, in a form that is only good for comparing. */
  birth: string;
}

export interface ListedProcess {
  pid: number;
  uid: number;
  command: string;
}

/** Who has this pid now. A zombie counts as nobody, although it still accepts signals. */
export function identify(pid: number): ProcessIdentity | undefined {
  if (!Number.isSafeInteger(pid) || pid <= 0) return undefined;

  const birth = birthOf(pid);
  return birth ? { pid, birth } : undefined;
}

export function isRunning({ pid, birth }: ProcessIdentity): boolean {
  return identify(pid)?.birth === birth;
}

export function listProcesses(): ListedProcess[] {
  return process.platform === 'linux' ? listFromProc() : listFromPs();
}

function birthOf(pid: number): string | undefined {
  if (process.platform === 'linux') return birthFromProc(pid);
  if (process.platform === 'win32') {
    return ask('powershell', [
      '-NoProfile',
      '-Command',
      `(Get-Process -Id ${pid}).StartTime.ToFileTimeUtc()`,
    ]);
  }

  const [state, ...startTime] = ask('ps', ['-o', 'stat=,lstart=', '-p', String(pid)])?.split(/\s+/) ?? [];
  return state?.startsWith('Z') ? undefined : startTime.join(' ');
}

function birthFromProc(pid: number): string | undefined {
  const stat = unlessGone(() => readFileSync(`/proc/${pid}/stat`, 'utf8'));
  if (!stat) return undefined;

  // See proc_pid_stat(5). The program's name comes first, in brackets, and may hold spaces and brackets.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const [state, threads, ticksSinceBoot] = [fields[0], Number(fields[17]), fields[19]];

  // A dying process shows as a zombie while its other threads still hold its ports and files.
  if ((state === 'Z' || state === 'X') && threads <= 1) return undefined;

  const boot = unlessGone(() => readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim());
  return `${boot}/${ticksSinceBoot}`;
}

function listFromProc(): ListedProcess[] {
  const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));

  return pids.flatMap((pid) => {
    const listed = unlessGone(() => ({
      pid: Number(pid),
      uid: statSync(`/proc/${pid}`).uid,
      command: readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ').trim(),
    }));
    return listed ? [listed] : [];
  });
}

function listFromPs(): ListedProcess[] {
  const table = ask('ps', ['-A', '-ww', '-o', 'pid=,uid=,command=']) ?? '';

  return [...table.matchAll(/^\s*(\d+)\s+(-?\d+)\s+(.*)$/gm)].map(([, pid, uid, command = '']) => ({
    pid: Number(pid),
    uid: Number(uid),
    command,
  }));
}

/** Any process may end while we read about it, and other users' processes may be hidden. */
function unlessGone<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ESRCH', 'EACCES', 'EPERM')) return undefined;
    throw error;
  }
}

function ask(program: string, args: string[]): string | undefined {
  try {
    // A start time must read the same from every shell, whatever its language and time zone.
    const env = { ...process.env, LC_ALL: 'C', TZ: 'UTC' };
    return execFileSync(program, args, { env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] }).trim();
  } catch (error) {
    // These programs say "no such process" by their exit status. Being absent themselves is another matter.
    if (hasCode(error, 'ENOENT')) throw error;
    return undefined;
  }
}
