import type { ActivityInterceptorsFactory } from '@temporalio/worker';
import type { Log } from '../log.js';
import { withRequestId } from '../request-id.js';

/** Logs each activity under the id of the request that led to it, and passes the id on to what the activity queues. */
export function logActivitiesTo(log: Log): ActivityInterceptorsFactory {
  return ({ info }) => ({
    inbound: {
      execute(input, next) {
        const command = input.args[0] as { requestId?: string } | undefined;

        return withRequestId(command?.requestId, async () => {
          const began = performance.now();
          let outcome = 'failed';

          try {
            const result = await next(input);
            outcome = 'completed';
            return result;
          } finally {
            const { activityType, workflowExecution, attempt } = info;
            const ms = Math.round(performance.now() - began);
            log.info(
              { workflowId: workflowExecution?.workflowId, activityType, attempt, outcome, ms },
              'Activity',
            );
          }
        });
      },
    },
  });
}
