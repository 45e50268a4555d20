import { dealActivities } from './deal.js';
import { disputeActivities } from './dispute.js';
import { envelopeActivities } from './envelope.js';
import { escrowActivities } from './escrow.js';
import { mailActivities } from './mail/activities.js';
import { mediationActivities } from './mediation.js';
import type { ActivityParts } from './parts.js';
import { sweepActivities } from './sweep.js';
import { webhookActivities } from './webhooks/activities.js';

export type Activities = ReturnType<typeof createActivities>;

/** Every activity is idempotent, since one that timed out may still be running beside its retry. */
export function createActivities(parts: ActivityParts) {
  return {
    ...dealActivities(parts),
    ...envelopeActivities(parts),
    ...disputeActivities(parts),
    ...escrowActivities(parts),
    ...mediationActivities(parts),
    ...webhookActivities(parts),
    ...mailActivities(parts),
    ...sweepActivities(parts),
  };
}
