import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import type { DeliveryStanding } from '../domain/webhooks/delivery.js';
import { RECORDING } from './activity-options.js';
import { follow } from './follow.js';

// A receiver's failure is a result and not an error: it is logged, and the standing says when to try again.
const { postWebhook } = proxyActivities<Activities>({ ...RECORDING, startToCloseTimeout: '20 seconds' });

/** Signals: deliveryQueued, deliveryResent, endpointSwitchedOff. */
export async function webhook(initial: DeliveryStanding): Promise<DeliveryStanding> {
  const delivery = follow(initial);

  while (delivery.isIn('pending')) {
    if (await delivery.fallsDue(`Wait for try ${delivery.now.failedTries + 1}`))
      await delivery.order(postWebhook);
  }
  return delivery.now;
}
