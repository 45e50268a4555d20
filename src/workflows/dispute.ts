import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import type { DisputeStanding } from '../domain/dispute/dispute.js';
import { RECORDING, RENDERING } from './activity-options.js';
import { follow } from './follow.js';
import { whenDue } from './when-due.js';

const {
  routeToMediator,
  remindOfDispute,
  escalateStalledDispute,
  fillArbitratorSeats,
  enforceSessionOutcome,
  timeOutDispute,
} = proxyActivities<Activities>(RECORDING);
const { sealAward } = proxyActivities<Activities>(RENDERING);

/**
 * Signals: disputeOpened, evidenceAdded, evidenceFileUploaded, mediatorAssigned, escalatedToArbitration, voteCast,
 * mediationSessionOpened, mediationSessionSettled, mediationSessionFailed, modelRulingProposed, modelRulingAppealed,
 * neutralWithdrawn, deadlineExtended, disputeResolved, disputeTimeout, awardSealed.
 */
export async function dispute(initial: DisputeStanding): Promise<DisputeStanding> {
  const dispute = follow(initial);

  while (dispute.isIn('awaitingMediator', 'mediation', 'arbitration')) {
    switch (dispute.now.timer) {
      case 'assign':
        await whenDue(dispute, 'Wait for an admin to assign a mediator, then choose one', routeToMediator);
        break;
      case 'remind':
        await whenDue(dispute, 'Wait for a decision, then remind everyone', remindOfDispute);
        break;
      case 'escalate':
        await whenDue(dispute, 'Wait for the mediator, then escalate to arbitration', escalateStalledDispute);
        break;
      case 'fillSeats':
        await whenDue(dispute, 'Draw arbitrators for the empty seats', fillArbitratorSeats);
        break;
      case 'enforce':
        await whenDue(
          dispute,
          'Wait for an appeal, then carry out the session’s outcome',
          enforceSessionOutcome,
        );
        break;
      default:
        await whenDue(dispute, 'Wait for a decision until the deadline, then split and pay', timeOutDispute);
    }
  }

  if (dispute.isIn('sealing')) await dispute.order(sealAward);
  return dispute.now;
}
