import { obeyWorkflow } from '../db/cases/change.js';
import { DEAL, type DealStanding } from '../domain/deal/deal.js';
import { decideExpireRound, decideRemind } from '../domain/deal/rounds.js';
import { decideExpire } from '../domain/deal/rules.js';
import { sealDeal } from '../sealing/deal.js';
import type { ActivityParts, Commands } from './parts.js';
import { sealingActivity } from './sealing.js';

export function dealActivities(
  parts: ActivityParts,
): Commands<'expireToken' | 'remindParties' | 'expireRound' | 'sealContract', DealStanding> {
  return {
    expireToken: (command) => obeyWorkflow(parts.db, DEAL, command, decideExpire),
    remindParties: (command) => obeyWorkflow(parts.db, DEAL, command, decideRemind),
    expireRound: (command) => obeyWorkflow(parts.db, DEAL, command, decideExpireRound),
    sealContract: sealingActivity(parts, DEAL, sealDeal),
  };
}
