import { setMaxListeners } from 'node:events';
import { chmod, cp, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withLifetime } from '../../dist/cli/lifetime.js';

/**
 * Gives the work a `run`: a temporary folder, a signal that ends every wait, and its tallies.
 * Whatever is handed to `run.atEnd` is stopped and the folder is removed, on success, on failure and on Ctrl-C.
 */
export function withRun({ logs }, work) {
  return withLifetime(async ({ atEnd, interrupted }) => {
    const ending = new AbortController();
    const stop = (why) => ending.abort(new Error(why));
    setMaxListeners(0, ending.signal, process);

    interrupted.then(() => stop('The run was interrupted.'));
    // Unheard, these would end the process with its servers still running. A closed pipe is the likeliest.
    process.on('uncaughtException', (error) => ending.abort(error));
    process.stdout.on('error', (error) => ending.abort(error));

    const folder = await mkdtemp(join(tmpdir(), 'pacta-chaos-'));
    atEnd(() => rm(folder, { recursive: true, force: true, maxRetries: 3 }));
    if (logs) atEnd(() => cp(join(folder, 'logs'), logs, { recursive: true }));
    // Under root, Postgres runs as another user, who must be able to reach its data.
    await chmod(folder, 0o711);

    const began = Date.now();
    const run = {
      folder,
      atEnd,
      signal: ending.signal,
      mishaps: [],
      traffic: { writeSeconds: [], retries: 0, replays: 0 },
      say: (news) => console.log(`${((Date.now() - began) / 1000).toFixed(1).padStart(6)} s  ${news}`),
    };

    try {
      return await work(run);
    } catch (error) {
      throw ending.signal.aborted ? ending.signal.reason : error;
    } finally {
      stop('The run is over.');
    }
  });
}

/** The same run, with waits that also end after this many minutes. */
export function limitedTo(run, minutes) {
  run.signal.throwIfAborted();

  const limit = new AbortController();
  setMaxListeners(0, limit.signal);

  const timer = setTimeout(() => limit.abort(new Error(`${minutes} minutes have passed.`)), minutes * 60_000);
  run.signal.addEventListener('abort', () => {
    clearTimeout(timer);
    limit.abort(run.signal.reason);
  });
  return { ...run, signal: limit.signal };
}
