import { obeyDisputeTimer } from '../db/disputes/change.js';
import { DISPUTE, type DisputeStanding } from '../domain/dispute/dispute.js';
import { sealDispute } from '../sealing/dispute.js';
import type { ActivityParts, Commands } from './parts.js';
import { sealingActivity } from './sealing.js';

type Name =
  | 'routeToMediator'
  | 'remindOfDispute'
  | 'escalateStalledDispute'
  | 'fillArbitratorSeats'
  | 'enforceSessionOutcome'
  | 'timeOutDispute'
  | 'sealAward';

export function disputeActivities(parts: ActivityParts): Commands<Name, DisputeStanding> {
  const { db } = parts;

  return {
    routeToMediator: (command) => obeyDisputeTimer(db, command, 'assign'),
    remindOfDispute: (command) => obeyDisputeTimer(db, command, 'remind'),
    escalateStalledDispute: (command) => obeyDisputeTimer(db, command, 'escalate'),
    fillArbitratorSeats: (command) => obeyDisputeTimer(db, command, 'fillSeats'),
    enforceSessionOutcome: (command) => obeyDisputeTimer(db, command, 'enforce'),
    timeOutDispute: (command) => obeyDisputeTimer(db, command, 'timeOut'),
    sealAward: sealingActivity(parts, DISPUTE, sealDispute),
  };
}
