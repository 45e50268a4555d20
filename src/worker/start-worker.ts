import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '@temporalio/client';
import { NativeConnection, Worker, type WorkerOptions } from '@temporalio/worker';
import { createActivities } from '../activities/index.js';
import type { ActivityParts } from '../activities/parts.js';
import { type Notifications, notify } from '../db/notifications.js';
import { OperatorError } from '../operator-error.js';
import { startRelay } from '../outbox/relay.js';
import type { TemporalAccess } from '../outbox/temporal.js';
import { packageFile } from '../package-files.js';
import { TASK_QUEUES } from '../workflows/task-queues.js';
import { logActivitiesTo } from './log-activities.js';
import { prepareNamespace, watchForNewStore } from './namespace.js';
import { logTemporalTo } from './temporal-log.js';

export interface WorkerParts extends ActivityParts {
  temporal: Client;
  temporalAccess: TemporalAccess;
  notifications: Notifications;
}

export interface RunningWorker {
  /** Rejects if the worker stops by itself. */
  failure: Promise<unknown>;
  stop(): Promise<void>;
}

export async function startWorker(parts: WorkerParts): Promise<RunningWorker> {
  const { db, log, notifications } = parts;
  logTemporalTo(log);

  const connection = await connect(parts.temporalAccess);
  await prepareNamespace(parts);

  const workers = await Promise.all(
    optionsOfWorkers(parts, connection).map((options) => Worker.create(options)),
  );
  const runs = workers.map((worker) => Promise.race([worker.run(), untilFailed(worker)]));
  const relay = startRelay({ ...parts, beforePass: watchForNewStore(parts) });

  const stopAnswering = notifications.subscribe('worker_called', '', () => {
    notify(db, 'worker_answered', '').catch((error: unknown) =>
      log.warn({ error }, 'Could not answer a readiness check'),
    );
  });

  return {
    failure: Promise.all(runs),
    async stop() {
      stopAnswering();
      await relay.stop();
      for (const worker of workers) if (worker.getState() === 'RUNNING') worker.shutdown();
      await Promise.allSettled(runs);
      await connection.close();
    },
  };
}

/** After a poll has failed for good, `run()` can hang in its own shutdown, with nobody serving the queue. */
async function untilFailed(worker: Worker): Promise<never> {
  while (worker.getState() !== 'FAILED') await sleep(1000, undefined, { ref: false });
  throw new OperatorError(`The worker of ${worker.options.taskQueue} has failed. The log above says why.`);
}

async function connect({ address, apiKey, tls }: TemporalAccess): Promise<NativeConnection> {
  try {
    return await NativeConnection.connect({ address, apiKey, tls });
  } catch (cause) {
    const suspects =
      tls || apiKey ? 'TEMPORAL_ADDRESS, TEMPORAL_API_KEY or the TEMPORAL_TLS settings' : 'TEMPORAL_ADDRESS';
    throw new OperatorError(
      `Cannot reach Temporal at ${address}. Start it, or correct ${suspects}.\n${cause}`,
      {
        cause,
      },
    );
  }
}

function optionsOfWorkers(parts: WorkerParts, connection: NativeConnection): WorkerOptions[] {
  const drainMs = parts.settings.operations.drainSeconds * 1000;

  const runsActivities = {
    connection,
    namespace: parts.temporalAccess.namespace,
    activities: createActivities(parts),
    interceptors: { activity: [logActivitiesTo(parts.log)] },
    // Whatever is cut off after these is retried by the next worker.
    shutdownGraceTime: drainMs,
    shutdownForceTime: drainMs + 1000,
  } satisfies Partial<WorkerOptions>;

  const runsWorkflows = {
    ...runsActivities,
    workflowBundle: { codePath: packageFile('dist', 'workflow-bundle.js') },
    // After a worker is killed, its workflows wait this long before another takes them over. The default is 10 s.
    stickyQueueScheduleToStartTimeout: '2 seconds',
    maxCachedWorkflows: 500,
  } satisfies Partial<WorkerOptions>;

  return [
    { ...runsWorkflows, taskQueue: TASK_QUEUES.cases, maxConcurrentActivityTaskExecutions: 200 },
    { ...runsWorkflows, taskQueue: TASK_QUEUES.background, maxConcurrentActivityTaskExecutions: 200 },
    { ...runsActivities, taskQueue: TASK_QUEUES.documents, maxConcurrentActivityTaskExecutions: 2 },
    { ...runsActivities, taskQueue: TASK_QUEUES.mail, maxConcurrentActivityTaskExecutions: 5 },
  ];
}
