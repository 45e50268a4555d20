import { setTimeout as sleep } from 'node:timers/promises';

/** Throws as soon as the run ends, as does every wait that is built on it. */
export function pause({ signal }, seconds) {
  return sleep(Math.max(0, seconds * 1000), undefined, { signal });
}

/** Tries until it succeeds. The run's own time limit bounds it. */
export async function persist(run, attempt) {
  for (;;) {
    try {
      return await attempt();
    } catch {
      await pause(run, 0.25);
    }
  }
}

/** As `Promise.all`, but a failure waits for the others, so that nothing is still starting when the run cleans up. */
export async function allFinished(promises) {
  await Promise.allSettled(promises);
  return Promise.all(promises);
}
