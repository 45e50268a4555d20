import { setTimeout as sleep } from 'node:timers/promises';
import { OperatorError } from '../../operator-error.js';
import { hasCode } from './files.js';
import { isRunning, type ProcessIdentity } from './process-table.js';

const PATIENCE_MS = 15_000;

/** Asks a process to end, insists if it does not, and returns once it is gone. */
export async function endProcess(target: ProcessIdentity, request: NodeJS.Signals): Promise<void> {
  for (const signal of [request, 'SIGKILL'] as const) {
    signalProcess(target, signal);
    if (await endsInTime(target)) return;
  }
  throw new OperatorError(`Process ${target.pid} does not end, even when killed. Check its disk, or reboot.`);
}

/** Signals a process and the group that it leads, unless its pid has passed to another. */
export function signalProcess(target: ProcessIdentity, signal: NodeJS.Signals): void {
  if (!isRunning(target)) return;

  const reachedGroup = process.platform !== 'win32' && send(-target.pid, signal);
  if (!reachedGroup) send(target.pid, signal);
}

function send(pid: number, signal: NodeJS.Signals): boolean {
  try {
    return process.kill(pid, signal);
  } catch (error) {
    if (hasCode(error, 'ESRCH')) return false;
    if (!hasCode(error, 'EPERM')) throw error;

    throw new OperatorError(
      `Process ${Math.abs(pid)} was left by a Pacta that another user ran. End it as that user, and start again.`,
      { cause: error },
    );
  }
}

async function endsInTime(target: ProcessIdentity): Promise<boolean> {
  const deadline = performance.now() + PATIENCE_MS;

  while (isRunning(target)) {
    if (performance.now() > deadline) return false;
    await sleep(20);
  }
  return true;
}
