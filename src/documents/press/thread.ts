import { Worker } from 'node:worker_threads';
import { packageFile } from '../../package-files.js';
import type { JobInput, JobName, JobOutput, JobReply, JobRequest } from './jobs.js';

export interface JobLimits {
  seconds: number;
  /** How much the process may grow during the job. */
  megabytes: number;
}

/** For a file that nobody has looked at yet. */
export const UPLOAD_LIMITS: JobLimits = { seconds: 30, megabytes: 768 };

/** For what was accepted already. Typst cannot be interrupted, so stopping it would free no memory. */
const PRINTING_LIMITS: JobLimits = { seconds: 180, megabytes: Number.POSITIVE_INFINITY };

const WATCH_EVERY_MS = 50;

/** A job passed one of the limits, and its thread was stopped. */
export class ThreadOverrun extends Error {
  override readonly name = 'ThreadOverrun';
}

/** Runs one job at a time, so a job that kills the thread fails alone and the next gets a new thread. */
export class PressThread {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #closed = false;

  run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    limits = PRINTING_LIMITS,
  ): Promise<JobOutput<Name>> {
    const outcome = this.#queue.then(() => this.#runNow({ name, input }, limits));
    this.#queue = outcome.catch(() => undefined);
    return outcome;
  }

  /** Lets the job in hand finish, and fails those that wait. */
  async close(): Promise<void> {
    this.#closed = true;
    await this.#queue;
    await this.#worker?.terminate();
  }

  async #runNow<Name extends JobName>(job: JobRequest<Name>, limits: JobLimits): Promise<JobOutput<Name>> {
    if (this.#closed) throw new Error('The press is closed.');

    this.#worker ??= this.#start();
    const reply = await this.#ask(this.#worker, job, limits);
    if ('failure' in reply) throw new Error(`The press could not ${job.name} a document: ${reply.failure}`);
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

  #ask<Name extends JobName>(
    worker: Worker,
    job: JobRequest<Name>,
    limits: JobLimits,
  ): Promise<JobReply<Name>> {
    return new Promise((resolve, reject) => {
      worker.postMessage(job);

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

      const stopWatching = watch(limits, abandon);
      worker.on('message', onReply).on('error', abandon).on('exit', onExit);
    });
  }
}

/** A worker's own `resourceLimits` do not count buffers, which is where a compressed bomb in a PDF unpacks. */
function watch({ seconds, megabytes }: JobLimits, onOverrun: (error: ThreadOverrun) => void): () => void {
  const deadline = performance.now() + seconds * 1000;
  const ceiling = process.memoryUsage.rss() + megabytes * 1024 * 1024;

  const timer = setTimeout(() => {
    if (performance.now() > deadline) onOverrun(new ThreadOverrun(`A document took more than ${seconds} s.`));
    else if (process.memoryUsage.rss() > ceiling)
      onOverrun(new ThreadOverrun(`A document took more than ${megabytes} MB.`));
    else timer.refresh();
  }, WATCH_EVERY_MS);

  return () => clearTimeout(timer);
}
