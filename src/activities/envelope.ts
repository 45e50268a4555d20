import { obeyWorkflow } from '../db/cases/change.js';
import { WORKFLOW } from '../domain/audit.js';
import { ENVELOPE, type EnvelopeStanding } from '../domain/envelope/envelope.js';
import { decideExpire } from '../domain/envelope/rules.js';
import { sealEnvelope } from '../sealing/envelope.js';
import { withHeartbeat } from './heartbeat.js';
import type { ActivityParts, Commands } from './parts.js';

export function envelopeActivities(
  parts: ActivityParts,
): Commands<'expireEnvelope' | 'sealDocument', EnvelopeStanding> {
  return {
    expireEnvelope: (command) => obeyWorkflow(parts.db, ENVELOPE, command, decideExpire),

    async sealDocument({ id, at }) {
      const { state, version } = await withHeartbeat(() => sealEnvelope(parts, id, { actor: WORKFLOW, at }));
      return ENVELOPE.standingOf(state, version);
    },
  };
}
