// Loaded into every measured process with --import, to tell the benchmark how much memory is really in use.
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';

// The collector hands pages back to the system from another thread.
const SETTLE_MS = 300;

if (isMainThread) {
  process.on('message', async () => {
    globalThis.gc();
    await sleep(SETTLE_MS);
    process.send({ memory: process.memoryUsage() });
  });

  // A benchmark that is killed must leave no server behind.
  process.on('disconnect', () => process.kill(process.pid, 'SIGINT'));
}
