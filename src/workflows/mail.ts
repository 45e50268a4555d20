import { ActivityFailure, isCancellation, proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import type { MailStanding } from '../domain/letter.js';
import { RECORDING } from './activity-options.js';
import { follow } from './follow.js';
import { TASK_QUEUES } from './task-queues.js';

const { sendMail } = proxyActivities<Activities>({
  taskQueue: TASK_QUEUES.mail,
  startToCloseTimeout: '3 minutes',
  heartbeatTimeout: '10 seconds',
  // About three days. Counting tries instead of time means that days without a worker use none of them up.
  retry: { initialInterval: '2 seconds', maximumInterval: '30 minutes', maximumAttempts: 155 },
});
const { giveUpOnMail } = proxyActivities<Activities>(RECORDING);

/** Signals: mailQueued. */
export async function mail(initial: MailStanding): Promise<MailStanding> {
  const mail = follow(initial);

  try {
    await mail.order(sendMail);
  } catch (error) {
    if (!(error instanceof ActivityFailure) || isCancellation(error)) throw error;
    await mail.order(giveUpOnMail);
  }
  return mail.now;
}
