import { dealActivities } from './deal.js';
import { envelopeActivities } from './envelope.js';
import { mailActivities } from './mail/activities.js';
import type { ActivityParts } from './parts.js';
import { sweepActivities } from './sweep.js';
import { webhookActivities } from './webhooks/activities.js';

export type Activities = ReturnType<typeof createActivities>;

/** Every activity is idempotent, since one that timed out may still be running beside its retry. */
export function createActivities(parts: ActivityParts) {
  return {
    ...dealActivities(parts),
    ...envelopeActivities(parts),
    ...webhookActivities(parts),
    ...mailActivities(parts),
    ...sweepActivities(parts),
  };
}
