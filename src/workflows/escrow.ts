import { condition, proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import type { EscrowStanding } from '../domain/escrow/escrow.js';
import { RECORDING } from './activity-options.js';
import { follow } from './follow.js';
import { whenDue } from './when-due.js';

const { remindOfRelease, autoReleaseEscrow } = proxyActivities<Activities>(RECORDING);

/**
 * Signals: initiatedContract, depositedFund, escrowMilestoneAdded, escrowMilestoneApproved, escrowMilestoneReleased,
 * escrowDisputed, escrowResolved, deadlineExtended, releasedFund, autoReleased.
 */
export async function escrow(initial: EscrowStanding): Promise<EscrowStanding> {
  const escrow = follow(initial);

  while (!escrow.isIn('released')) {
    switch (escrow.now.timer) {
      case 'remind':
        await whenDue(escrow, 'Wait for the client to release or dispute, then remind them', remindOfRelease);
        break;
      case 'release':
        await whenDue(escrow, 'Wait until the time is up, then pay the freelancer', autoReleaseEscrow);
        break;
      default:
        // No clock runs before the deposit, during a dispute, or on an escrow without a timeout.
        await condition(() => escrow.now.timer !== null || escrow.isIn('released'));
    }
  }
  return escrow.now;
}
