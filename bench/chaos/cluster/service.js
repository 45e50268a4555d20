import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from '../../../dist/cli/services/child.js';
import { signalProcess } from '../../../dist/cli/services/end-process.js';
import { pidFile } from '../../../dist/cli/services/pid-files.js';
import { findFreePort } from '../../../dist/cli/services/ports.js';

const RETRY_MS = 1000;
const TIME_TO_END_MS = 45_000;

// A production server's new store has no namespace at first. A worker that finds none should end, and be restarted.
const EXCUSED_DEATH = /Namespace \S+ is not found/;
const WORKER_FAILED = /"msg":"Worker failed"/;

/** Below the ports that the system hands out, so that nobody is given it while its server is dead. */
export function choosePort() {
  return findFreePort(randomInt(15_000, 30_000));
}

/** Nothing else of the caller's environment gets through, so no real database, model or proxy is ever reached. */
export function environmentWith(variables) {
  const { PATH, HOME, TMPDIR, USER = 'pacta' } = process.env;
  return { PATH, HOME, TMPDIR, USER, ...variables };
}

/**
 * Starts a server, which can then be killed and frozen. As under a process manager, it comes back when it dies.
 * Every signal goes to a process id that this run recorded, and only while that id is still the same process.
 */
export async function startService(run, { name, program, args, env, announcement, setUp = async () => {} }) {
  const { folder, signal } = run;
  const record = await pidFile(folder, name);
  const options = { home: folder, cwd: folder, name, title: name, program, args, env };

  const launch = () => startServer(options, { announcement, setUp, signal });
  let running = launch();
  let isMeantToDie = false;

  async function send(signalName) {
    const identity = await record.read();
    if (identity) signalProcess(identity, signalName);
    return identity?.pid;
  }

  // Pacta does not start while Postgres or Temporal is away, and another fault may have struck those meanwhile.
  async function relaunch() {
    for (;;) {
      signal.throwIfAborted();
      const child = await launch().catch(() => sleep(RETRY_MS, undefined, { signal }));
      if (child) return watch(child);
    }
  }

  function watch(child) {
    isMeantToDie = false;

    child.ended.then(async ({ description }) => {
      if (isMeantToDie || signal.aborted) return;

      running = relaunch();
      running.catch(() => undefined);

      if (EXCUSED_DEATH.test(await child.log.read())) run.say(`${name} found no namespace, and starts again`);
      else run.mishaps.push(`${name} ${description}, although nobody killed it.`);
    });
    return child;
  }

  // The other worker would do its work, and so hide it from every other check.
  async function noteIfHalfDead() {
    const child = await running;
    if (!WORKER_FAILED.test(await child.log.read())) return;

    const hasEnded = await Promise.race([child.ended, sleep(TIME_TO_END_MS, false, { signal })]);
    if (!hasEnded) run.mishaps.push(`${name} has stopped serving a task queue, but its process lives on.`);
  }

  run.atEnd(async () => {
    await send('SIGKILL');
    const child = await running.catch(() => undefined);
    // A start that was under way may have got through meanwhile.
    await send('SIGKILL');
    await child?.ended;
  });
  watch(await running);

  return {
    noteIfHalfDead,

    /** Resolves once it is back. It stays dead until `whileDead`, which gets the process id, has finished. */
    async kill(whileDead) {
      await noteIfHalfDead();
      const child = await running;
      isMeantToDie = true;

      const pid = await send('SIGKILL');
      await child.ended;
      await whileDead(`${name}, pid ${pid}`);

      running = relaunch();
      await running;
    },

    async freeze(whileFrozen) {
      await running;
      await whileFrozen(`${name}, pid ${await send('SIGSTOP')}`);
      await send('SIGCONT');
    },
  };
}
