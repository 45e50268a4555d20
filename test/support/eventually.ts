import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats the check until it passes. The limit is generous, because a busy machine is no fault. */
export async function eventually(check, seconds = 60) {
  const deadline = Date.now() + seconds * 1000;

  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}

export function secondsFromNow(seconds) {
  return new Date(Date.now() + seconds * 1000).toISOString();
}
