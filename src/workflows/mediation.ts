import {
  ActivityFailure,
  continueAsNew,
  isCancellation,
  proxyActivities,
  proxyLocalActivities,
  workflowInfo,
} from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import type { MediationStanding } from '../domain/mediation/mediation.js';
import type { WorkflowCommand } from '../domain/standing.js';
import { RECORDING, RENDERING } from './activity-options.js';
import { type Followed, follow } from './follow.js';

const { expireSession, mediateProcedurally, remindParty, passFloor, endVote, ruleProcedurally, endReferral } =
  proxyActivities<Activities>(RECORDING);

// A local activity holds back the workflow's signals while it runs, so it gets one short try.
const atOnce = proxyLocalActivities<Activities>({
  startToCloseTimeout: '2 seconds',
  retry: { maximumAttempts: 1 },
});

const { mediateWithModel, ruleWithModel } = proxyActivities<Activities>({
  startToCloseTimeout: '15 minutes',
  heartbeatTimeout: '10 seconds',
  retry: { initialInterval: '1 second', maximumAttempts: 3 },
});

const { sealRecord } = proxyActivities<Activities>(RENDERING);

/** About fifty turns. A longer history is slow to replay, and too long for an operator to read. */
const EVENTS_PER_RUN = 1000;

type Session = Followed<MediationStanding>;
type Activity = (command: WorkflowCommand) => Promise<MediationStanding>;

/**
 * Signals: sessionCreated, partyJoined, sessionStarted, partySpoke, deadlineAccepted, deadlineRejected, draftApproved,
 * draftRejected, principleApproved, splitProposed, sealedOfferMade, rulingDelivered, sessionArchived, sessionCalledOff,
 * recordSealed.
 */
export async function mediation(initial: MediationStanding): Promise<MediationStanding> {
  const session = follow(initial);

  while (session.isIn('awaitingParties')) {
    if (await session.fallsDue('Wait for the start until the session expires'))
      await session.order(expireSession);
  }

  while (session.isIn('mediating', 'awaitingParty', 'awaitingVotes')) {
    if (workflowInfo().historyLength > EVENTS_PER_RUN) await continueAsNew<typeof mediation>(session.now);

    if (session.isIn('mediating')) await letMediatorSpeak(session);
    else if (session.isIn('awaitingParty')) await waitForParty(session);
    else if (await session.fallsDue('Wait for the last votes')) await session.order(endVote);
  }

  if (session.isIn('ruling')) await preferModel(session, ruleWithModel, ruleProcedurally);

  while (session.isIn('awaitingReferee')) {
    if (await session.fallsDue('Wait for the referee’s ruling')) await session.order(endReferral);
  }

  if (session.isIn('sealing')) await session.order(sealRecord);
  return session.now;
}

async function letMediatorSpeak(session: Session): Promise<void> {
  if (!(await session.fallsDue('Give the parties a moment to answer the deadline'))) return;

  if (session.now.hasModel) await preferModel(session, mediateWithModel, mediateProcedurally);
  else await session.orderAtOnce(atOnce.mediateProcedurally, mediateProcedurally);
}

async function waitForParty(session: Session): Promise<void> {
  const { awaitedParty, isReminderNext } = session.now;
  const summary = `Wait for ${awaitedParty}, then ${isReminderNext ? 'remind' : 'pass the floor'}`;

  if (await session.fallsDue(summary)) await session.order(isReminderNext ? remindParty : passFloor);
}

/** When the model has had its tries, the procedural mediator stands in, so no fault of a model wedges a session. */
async function preferModel(session: Session, withModel: Activity, procedurally: Activity): Promise<void> {
  if (!session.now.hasModel) return session.order(procedurally);

  try {
    await session.order(withModel);
  } catch (error) {
    if (!(error instanceof ActivityFailure) || isCancellation(error)) throw error;
    await session.order(procedurally);
  }
}
