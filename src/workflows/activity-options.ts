import type { ActivityOptions } from '@temporalio/workflow';
import { TASK_QUEUES } from './task-queues.js';

// An activity that died with its worker is retried only when it has timed out, so time-outs are short.
// These retry for ever: what they record is owed, however long Postgres is away.

/** For an activity that applies one rule in Postgres. */
export const RECORDING: ActivityOptions = {
  startToCloseTimeout: '10 seconds',
  retry: { maximumInterval: '15 seconds' },
};

export const RENDERING: ActivityOptions = {
  taskQueue: TASK_QUEUES.documents,
  startToCloseTimeout: '5 minutes',
  heartbeatTimeout: '10 seconds',
  retry: { maximumInterval: '1 minute' },
};
