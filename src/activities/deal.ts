import { obeyWorkflow } from '../db/cases/change.js';
import { WORKFLOW } from '../domain/audit.js';
import { DEAL, type DealStanding } from '../domain/deal/deal.js';
import { decideExpireRound, decideRemind } from '../domain/deal/rounds.js';
import { decideExpire } from '../domain/deal/rules.js';
import { sealDeal } from '../sealing/deal.js';
import { withHeartbeat } from './heartbeat.js';
import type { ActivityParts, Commands } from './parts.js';

export function dealActivities(
  parts: ActivityParts,
): Commands<'expireToken' | 'remindParties' | 'expireRound' | 'sealContract', DealStanding> {
  return {
    expireToken: (command) => obeyWorkflow(parts.db, DEAL, command, decideExpire),
    remindParties: (command) => obeyWorkflow(parts.db, DEAL, command, decideRemind),
    expireRound: (command) => obeyWorkflow(parts.db, DEAL, command, decideExpireRound),

    async sealContract({ id, at }) {
      const { state, version } = await withHeartbeat(() => sealDeal(parts, id, { actor: WORKFLOW, at }));
      return DEAL.standingOf(state, version);
    },
  };
}
