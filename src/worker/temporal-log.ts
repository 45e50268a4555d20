import { DefaultLogger, makeTelemetryFilterString, Runtime } from '@temporalio/worker';
import type { Log } from '../log.js';

/** Sends the SDK's warnings and errors to Pacta's log. Call it once, before anything else of the SDK's. */
export function logTemporalTo(log: Log): void {
  const logger = new DefaultLogger('WARN', ({ level, message, meta }) => {
    // The queues for documents and mail run activities only, by design.
    if (message.startsWith('No workflows registered')) return;

    const { workflowId, activityType, attempt, error } = meta ?? {};
    log[level === 'ERROR' ? 'error' : 'warn']({ workflowId, activityType, attempt, error }, message);
  });

  Runtime.install({
    logger,
    // Pacta stops its parts itself, in their order.
    shutdownSignals: [],
    telemetryOptions: {
      logging: { filter: makeTelemetryFilterString({ core: 'ERROR', other: 'ERROR' }), forward: {} },
    },
  });
}
