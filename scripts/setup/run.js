import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ROOT } from './checkout.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const ALL_TO_STDERR = ['ignore', process.stderr, process.stderr];

/**
 * Runs a program in the checkout, and returns its exit status: null if it was killed or could not be run.
 * If this process is told to stop meanwhile, it ends the program first, which would otherwise go on writing.
 */
export async function run(program, args, options = {}) {
  const child = spawn(program, args, { cwd: ROOT, stdio: ALL_TO_STDERR, ...options });

  let stoppedBy;
  const passOn = (signal) => {
    stoppedBy = signal;
    child.kill(signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, passOn);

  const [status] = await once(child, 'exit').catch(() => [null]);

  for (const signal of STOP_SIGNALS) process.off(signal, passOn);
  if (stoppedBy) process.kill(process.pid, stoppedBy);
  return status;
}

export async function succeeds(program, args, options) {
  return (await run(program, args, options)) === 0;
}
