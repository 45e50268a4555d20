import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';

const { restateOverdueWork, pruneExpiredRows } = proxyActivities<Activities>({
  startToCloseTimeout: '2 minutes',
  // The schedule starts the next sweep soon enough.
  retry: { maximumAttempts: 2 },
});

/** Gives overdue work its workflow back, in case that was lost or terminated. */
export async function sweep(): Promise<{ restated: number }> {
  const restated = await restateOverdueWork(new Date().toISOString());
  await pruneExpiredRows();
  return { restated };
}
