import { Worker } from 'node:worker_threads';
import { packageFile } from '../../package-files.js';
import type { JobInput, JobName, JobOutput, JobReply } from './jobs.js';

export interface ThreadLimits {
  secondsPerJob: number;
  heapMegabytes: number;
}

const USUAL_LIMITS: ThreadLimits = { secondsPerJob: 120, heapMegabytes: 1024 };

/** The thread died or was stopped in the middle of a job, as opposed to a job that failed in good order. */
export class ThreadLost extends Error {
  override readonly name = 'ThreadLost';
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
      resourceLimits: { maxOldGenerationSizeMb: this.#limits.heapMegabytes },
    });

    worker.on('error', () => this.#forget(worker));
    worker.on('exit', () => this.#forget(worker));
    return worker;
  }

  #forget(worker: Worker): void {
    if (this.#worker === worker) this.#worker = undefined;
  }

  #ask<Name extends JobName>(worker: Worker, name: Name, input: JobInput<Name>): Promise<JobReply<Name>> {
    const { secondsPerJob } = this.#limits;

    return new Promise((resolve, reject) => {
      worker.postMessage({ name, input });

      const stopListening = (): void => {
        clearTimeout(deadline);
        worker.off('message', onReply).off('error', onError).off('exit', onExit);
        // An idle press must not keep its process alive.
        worker.unref();
      };
      const lose = (how: string, cause?: Error): void => {
        stopListening();
        this.#forget(worker);
        void worker.terminate();
        reject(new ThreadLost(`The press's thread ${how}.`, { cause }));
      };
      const onReply = (reply: JobReply<Name>): void => {
        stopListening();
        resolve(reply);
      };
      const onError = (error: Error): void => lose(`crashed (${error.message})`, error);
      const onExit = (code: number): void => lose(`ended with code ${code}`);
      const deadline = setTimeout(() => lose(`took more than ${secondsPerJob} s`), secondsPerJob * 1000);

      worker.on('message', onReply).on('error', onError).on('exit', onExit);
    });
  }
}
