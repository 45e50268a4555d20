import { ActivityFailure, isCancellation, proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import type { EnvelopeStanding } from '../domain/envelope/envelope.js';
import { RECORDING, RENDERING } from './activity-options.js';
import { type Followed, follow } from './follow.js';
import { TASK_QUEUES } from './task-queues.js';

const { remindSigners, expireEnvelope, dropReputationReport } = proxyActivities<Activities>(RECORDING);
const { sealDocument } = proxyActivities<Activities>(RENDERING);
const { reportReputation } = proxyActivities<Activities>({
  taskQueue: TASK_QUEUES.background,
  startToCloseTimeout: '30 seconds',
  // About a day.
  retry: { initialInterval: '2 seconds', maximumInterval: '1 hour', maximumAttempts: 35 },
});

/**
 * Signals: envelopeCreated, draftRevised, envelopeSent, signerViewed, signerSigned, signerDeclined,
 * addressCorrected, envelopeVoided, envelopeDeleted, documentSealed.
 * A draft owes nothing, so its run ends at once, and sending it starts another.
 */
export async function envelope(initial: EnvelopeStanding): Promise<EnvelopeStanding> {
  const envelope = follow(initial);

  while (envelope.isIn('signing')) {
    const { awaitedSigners, isReminderNext } = envelope.now;
    const summary = `Wait for signer ${awaitedSigners.join(', ')}, then ${isReminderNext ? 'remind' : 'expire'}`;

    if (await envelope.fallsDue(summary))
      await envelope.order(isReminderNext ? remindSigners : expireEnvelope);
  }

  if (envelope.isIn('sealing')) await envelope.order(sealDocument);
  while (envelope.isIn('reporting')) await reportNextSigner(envelope);
  return envelope.now;
}

async function reportNextSigner(envelope: Followed<EnvelopeStanding>): Promise<void> {
  try {
    await envelope.order(reportReputation);
  } catch (error) {
    if (!(error instanceof ActivityFailure) || isCancellation(error)) throw error;
    await envelope.order(dropReputationReport);
  }
}
