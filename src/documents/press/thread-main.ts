import { parentPort } from 'node:worker_threads';
import { JOBS, type JobInput, type JobName, type JobRequest } from './jobs.js';

const jobs: { [Name in JobName]: (input: JobInput<Name>) => Promise<unknown> } = JOBS;

async function answer<Name extends JobName>({ name, input }: JobRequest<Name>): Promise<void> {
  try {
    parentPort?.postMessage({ output: await jobs[name](input) });
  } catch (error) {
    parentPort?.postMessage({ failure: error instanceof Error ? error.message : String(error) });
  }
}

parentPort?.on('message', answer);
