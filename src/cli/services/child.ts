import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { OperatorError } from '../../operator-error.js';
import { type ChildLog, openChildLog } from './child-log.js';
import { endProcess, signalProcess } from './end-process.js';
import { messageOf, quoteOutput } from './messages.js';
import { pidFile } from './pid-files.js';
import { identify } from './process-table.js';

// Long, because Postgres replays its journal after a crash before it says that it is ready.
const START_LIMIT_MS = 300_000;

export interface ChildOptions {
  home: string;
  /** Names the pid file and the log. */
  name: string;
  /** What messages call it. */
  title: string;
  program: string;
  args: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  account?: Account | undefined;
  input?: string | undefined;
}

export interface Account {
  uid: number;
  gid: number;
}

export interface Ending {
  succeeded: boolean;
  /** Completes a sentence that begins with the child's title. */
  description: string;
}

export interface Child {
  title: string;
  log: Omit<ChildLog, 'file'>;
  ended: Promise<Ending>;
  stop(): Promise<void>;
}

/** A child did not get as far as it should have. Its output tells the causes apart. */
export class ChildFailure extends OperatorError {
  readonly output: string;

  constructor({ title, log }: Child, whatHappened: string, output: string) {
    super(`${title} ${whatHappened}. The end of ${log.path}:\n${quoteOutput(output)}`);
    this.output = output;
  }
}

/** Starts a program whose pid and output are kept in the home. */
export async function spawnChild(options: ChildOptions): Promise<Child> {
  const { home, name, title, program, args, cwd, env, account, input } = options;
  const record = await pidFile(home, name);
  const { file, ...log } = await openChildLog(home, name);

  try {
    const child = spawn(program, args, {
      cwd,
      env,
      ...account,
      stdio: [input === undefined ? 'ignore' : 'pipe', file.fd, file.fd],
      // A group of its own: Ctrl-C then reaches only Pacta, which finishes its work before it stops the child.
      detached: true,
      windowsHide: true,
    });

    const identity = child.pid === undefined ? undefined : identify(child.pid);
    if (identity) record.write(identity);

    // A child that ends without reading its input is reported by its exit status.
    child.stdin?.on('error', () => {}).end(input);

    // Covers an uncaught error and process.exit(). What a kill -9 leaves is ended at the next start.
    const interrupt = (): void => identity && signalProcess(identity, 'SIGINT');
    process.once('exit', interrupt);

    const ended = new Promise<Ending>((resolve) => {
      child.once('error', (error) => resolve(failedToRun(error)));
      child.once('exit', (status, signal) => resolve(exited(status, signal)));
    }).finally(() => {
      process.off('exit', interrupt);
      record.remove();
    });

    const stop = async (): Promise<void> => {
      if (identity) await endProcess(identity, 'SIGINT');
      await ended;
    };
    return { title, log, ended, stop };
  } finally {
    await file.close();
  }
}

/** Runs a program to its end, which must be a success. */
export async function runChild(options: ChildOptions): Promise<void> {
  const child = await spawnChild(options);
  const { succeeded, description } = await child.ended;

  if (!succeeded) throw new ChildFailure(child, description, await child.log.read());
}

export interface Readiness {
  /** What the server prints once it listens. An answer on its port would not do: that may be another's. */
  announcement: RegExp;
  /** The last steps of the start, as a client of the server. */
  setUp(): Promise<void>;
  signal?: AbortSignal | undefined;
}

/** Starts a server and returns when it is ready. One that does not get there is stopped again. */
export async function startServer(options: ChildOptions, readiness: Readiness): Promise<Child> {
  const child = await spawnChild(options);
  try {
    await untilAnnounced(child, readiness);
    await readiness.setUp();
    return child;
  } catch (error) {
    await child.stop();
    if (error instanceof ChildFailure) throw error;

    throw new ChildFailure(child, `could not be set up (${messageOf(error)})`, await child.log.read());
  }
}

async function untilAnnounced(child: Child, { announcement, signal }: Readiness): Promise<void> {
  const deadline = performance.now() + START_LIMIT_MS;

  for (;;) {
    const ending = await Promise.race([child.ended, sleep(25, undefined)]);
    const output = await child.log.read();

    if (ending) throw new ChildFailure(child, `${ending.description} while starting`, output);
    if (announcement.test(output)) return;
    if (performance.now() > deadline) throw new ChildFailure(child, 'did not become ready in time', output);
    signal?.throwIfAborted();
  }
}

function exited(status: number | null, signal: NodeJS.Signals | null): Ending {
  return {
    succeeded: status === 0,
    description: signal ? `was ended by ${signal}` : `exited with status ${status}`,
  };
}

function failedToRun(error: Error): Ending {
  return { succeeded: false, description: `could not be run (${error.message})` };
}
