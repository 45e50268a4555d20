import { Worker } from 'node:worker_threads';
import { packageFile } from '../../package-files.js';
import type { JobInput, JobName, JobOutput, JobReply } from './jobs.js';

export interface ThreadLimits {
  secondsPerJob: number;
  /** How much the process may grow during one job. */
  megabytesPerJob: number;
}

const USUAL_LIMITS: ThreadLimits = { secondsPerJob: 120, megabytesPerJob: 1024 };
const WATCH_EVERY_MS = 50;

/** A job passed one of the limits, and its thread was stopped. */
export class ThreadOverrun extends Error {
  override readonly name = 'ThreadOverrun';
}

/** Runs one job at a time, so a job that kills the thread fails alone and the next gets a new thread. */
export class PressThread {
  readonly #limits: ThreadLimits;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #closed = false;

  constructor(limits: Partial<ThreadLimits> = {}) {
    this.#limits = { ...USUAL_LIMITS, ...limits };
  }

  run<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name>> {
    const outcome = this.#queue.then(() => this.#runNow(name, input));
    this.#queue = outcome.catch(() => undefined);
    return outcome;
  }

  /** Lets the job in hand finish, and fails those that wait. */
  async close(): Promise<void> {
    this.#closed = true;
    await this.#queue;
    await this.#worker?.terminate();
  }

  async #runNow<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name>> {
    if (this.#closed) throw new Error('The press is closed.');

    this.#worker ??= this.#start();
    const reply = await this.#ask(this.#worker, name, input);
    if ('failure' in reply) throw new Error(`The press could not ${name} a document: ${reply.failure}`);
    return reply.output;
  }

  #start(): Worker {
    // Always the built file: a worker thread cannot load TypeScript, even when a test runner can.
    const worker = new Worker(packageFile('dist', 'documents', 'press', 'thread-main.js'), {
      execArgv: [],
    });

    worker.on('error', () => this.#forget(worker));
    worker.on('exit', () => this.#forget(worker));
    return worker;
  }

  #forget(worker: Worker): void {
    if (this.#worker === worker) this.#worker = undefined;
  }

  #ask<Name extends JobName>(worker: Worker, name: Name, input: JobInput<Name>): Promise<JobReply<Name>> {
    return new Promise((resolve, reject) => {
      worker.postMessage({ name, input });

      const stopListening = (): void => {
        stopWatching();
        worker.off('message', onReply).off('error', abandon).off('exit', onExit);
        // An idle press must not keep its process alive.
        worker.unref();
      };
      const abandon = (error: Error): void => {
        stopListening();
        this.#forget(worker);
        void worker.terminate();
        reject(error);
      };
      const onReply = (reply: JobReply<Name>): void => {
        stopListening();
        resolve(reply);
      };
      const onExit = (code: number): void =>
        abandon(new Error(`The press’s thread ended with code ${code}.`));

      const stopWatching = watch(this.#limits, abandon);
      worker.on('message', onReply).on('error', abandon).on('exit', onExit);
    });
  }
}

/** A worker's own `resourceLimits` do not count buffers, which is where a compressed bomb in a PDF unpacks. */
function watch(
  { secondsPerJob, megabytesPerJob }: ThreadLimits,
  onOverrun: (error: ThreadOverrun) => void,
): () => void {
  const deadline = performance.now() + secondsPerJob * 1000;
  const ceiling = process.memoryUsage.rss() + megabytesPerJob * 1024 * 1024;

  const timer = setTimeout(() => {
    if (performance.now() > deadline)
      onOverrun(new ThreadOverrun(`A document took more than ${secondsPerJob} s.`));
    else if (process.memoryUsage.rss() > ceiling)
      onOverrun(new ThreadOverrun(`A document took more than ${megabytesPerJob} MB.`));
    else timer.refresh();
  }, WATCH_EVERY_MS);

  return () => clearTimeout(timer);
}
