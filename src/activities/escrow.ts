import { obeyEscrowTimer } from '../db/escrows/change.js';
import type { EscrowStanding } from '../domain/escrow/escrow.js';
import { decideAutoRelease, decideRemindClient } from '../domain/escrow/rules.js';
import type { ActivityParts, Commands } from './parts.js';

export function escrowActivities({
  db,
}: ActivityParts): Commands<'remindOfRelease' | 'autoReleaseEscrow', EscrowStanding> {
  return {
    remindOfRelease: (command) => obeyEscrowTimer(db, command, decideRemindClient),
    autoReleaseEscrow: (command) => obeyEscrowTimer(db, command, decideAutoRelease),
  };
}
