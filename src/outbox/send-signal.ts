import {
  type Client,
  WorkflowExecutionAlreadyStartedError,
  type WorkflowIdReusePolicy,
} from '@temporalio/client';
import type { Database } from '../db/database.js';
import type { OutboxRow } from '../db/outbox.js';
import { findUnfinishedStanding } from '../db/sweep.js';
import { taskQueueOf } from '../workflows/task-queues.js';
import { workflowIdOf } from './temporal.js';

export const SIGNAL_TIMEOUT_SECONDS = 4;

/** Signals the workflow, and starts it if it is not running and Postgres still has work for it. */
export async function sendSignal(temporal: Client, db: Database, signal: OutboxRow): Promise<void> {
  try {
    await signalWithStart(temporal, signal, 'ALLOW_DUPLICATE_FAILED_ONLY');
  } catch (error) {
    if (!(error instanceof WorkflowExecutionAlreadyStartedError)) throw error;

    // The workflow has completed. A late or repeated signal must not add an empty run beside the case's story.
    const standing = await findUnfinishedStanding(db, signal.kind, signal.standing.id);
    if (standing) await signalWithStart(temporal, { ...signal, standing }, 'ALLOW_DUPLICATE');
  }
}

async function signalWithStart(
  temporal: Client,
  { kind, signal, standing, requestId }: OutboxRow,
  workflowIdReusePolicy: WorkflowIdReusePolicy,
): Promise<void> {
  const news = { ...standing, requestId: requestId ?? undefined };

  await temporal.withDeadline(Date.now() + SIGNAL_TIMEOUT_SECONDS * 1000, () =>
    temporal.workflow.signalWithStart(kind, {
      workflowId: workflowIdOf(kind, standing.id),
      workflowIdReusePolicy,
      taskQueue: taskQueueOf(kind),
      // Where the server has fairness on, accounts take turns in its task queues as they do in the outbox.
      priority: { fairnessKey: standing.accountId },
      staticSummary: `Pacta ${kind} of account ${standing.accountId}`,
      args: [news],
      signal,
      signalArgs: [news],
    }),
  );
}
