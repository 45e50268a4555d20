import {
  type Client,
  isGrpcServiceError,
  ScheduleAlreadyRunning,
  ScheduleNotFoundError,
} from '@temporalio/client';
import type { Database } from '../db/database.js';
import { restateStandings } from '../db/sweep.js';
import type { Log } from '../log.js';
import { OperatorError } from '../operator-error.js';
import { SEARCH_ATTRIBUTES } from '../workflows/search-attributes.js';
import { TASK_QUEUES } from '../workflows/task-queues.js';

const SWEEP_SCHEDULE_ID = 'pacta-sweep';
const STORE_CHECK_MS = 5000;
const CALL_TIMEOUT_MS = 3000;

// The numbers that Temporal's API gives to the types of search attributes, and gRPC's to its statuses.
const INDEXED_VALUE_TYPES = { KEYWORD: 2, DATETIME: 6 } as const;
const INVALID_ARGUMENT = 3;
const NOT_FOUND = 5;
const ALREADY_EXISTS = 6;
const PERMISSION_DENIED = 7;
const UNIMPLEMENTED = 12;

interface NamespaceParts {
  temporal: Client;
  db: Database;
  log: Log;
}

/** Gives Temporal all that Pacta needs there, a workflow for every unfinished case included. Safe to repeat. */
export async function prepareNamespace({ temporal, db, log }: NamespaceParts): Promise<void> {
  await registerSearchAttributes(temporal);

  const restated = await restateStandings(db);
  if (restated > 0) log.info({ restated }, 'Sent unfinished work its standing again');

  // Last, because the schedule's presence is what says that the store has been prepared.
  await scheduleSweep(temporal);
}

/** A check to call often. Every few seconds it looks whether Temporal has lost its store, and prepares it again. */
export function watchForNewStore(parts: NamespaceParts): () => Promise<void> {
  const { temporal, log } = parts;
  let checkedAt = Date.now();

  return async () => {
    if (Date.now() - checkedAt < STORE_CHECK_MS) return;
    checkedAt = Date.now();

    try {
      const schedule = temporal.schedule.getHandle(SWEEP_SCHEDULE_ID);
      await temporal.withDeadline(Date.now() + CALL_TIMEOUT_MS, () => schedule.describe());
    } catch (error) {
      // Any other failure means that Temporal is away, which the relay reports.
      if (!(error instanceof ScheduleNotFoundError)) return;

      log.warn('Temporal has a new store. Unfinished work gets its workflows back');
      await prepareNamespace(parts);
    }
  };
}

async function registerSearchAttributes(temporal: Client): Promise<void> {
  const { namespace } = temporal.options;
  const attributes = Object.values(SEARCH_ATTRIBUTES);
  const searchAttributes = Object.fromEntries(
    attributes.map(({ name, type }) => [name, INDEXED_VALUE_TYPES[type]]),
  );

  try {
    await temporal.connection.operatorService.addSearchAttributes({ namespace, searchAttributes });
  } catch (error) {
    const status = statusOf(error);
    if (status === ALREADY_EXISTS) return;
    if (status === NOT_FOUND) {
      throw new OperatorError(
        `Temporal has no namespace "${namespace}". Create it, or correct TEMPORAL_NAMESPACE.`,
      );
    }
    if (status !== PERMISSION_DENIED && status !== UNIMPLEMENTED) throw error;

    await requireSearchAttributes(temporal);
  }
}

/** Temporal Cloud registers them its own way. Without them every workflow would stall, and a search by them fails. */
async function requireSearchAttributes(temporal: Client): Promise<void> {
  const { namespace } = temporal.options;
  const attributes = Object.values(SEARCH_ATTRIBUTES);
  const query = attributes.map(({ name }) => `${name} IS NOT NULL`).join(' AND ');

  try {
    await temporal.workflowService.listWorkflowExecutions({ namespace, query, pageSize: 1 });
  } catch (cause) {
    const needed = attributes.map(({ name, type }) => `${name} (${type})`).join(', ');

    if (statusOf(cause) === INVALID_ARGUMENT)
      throw new OperatorError(
        `Pacta may not register search attributes. Add these to "${namespace}": ${needed}.`,
      );
    if (statusOf(cause) === PERMISSION_DENIED)
      throw new OperatorError(
        `Temporal denies access to "${namespace}". Correct TEMPORAL_NAMESPACE or TEMPORAL_API_KEY.`,
      );
    throw cause;
  }
}

function statusOf(error: unknown): number | undefined {
  return isGrpcServiceError(error) ? error.code : undefined;
}

async function scheduleSweep(temporal: Client): Promise<void> {
  try {
    await temporal.schedule.create({
      scheduleId: SWEEP_SCHEDULE_ID,
      spec: { intervals: [{ every: '5 minutes' }] },
      action: {
        type: 'startWorkflow',
        workflowType: 'sweep',
        workflowId: 'sweep',
        staticSummary: 'Give overdue work its workflow back, and prune expired rows',
        taskQueue: TASK_QUEUES.background,
      },
      // One sweep makes up for any number that were missed.
      policies: { overlap: 'SKIP', catchupWindow: '5 minutes' },
    });
  } catch (error) {
    if (!(error instanceof ScheduleAlreadyRunning)) throw error;
  }
}
