import { type Decision, UNCHANGED } from '../../domain/case.js';
import { clockOf } from '../../domain/dispute/desk.js';
import { DISPUTE, refuseIfOver } from '../../domain/dispute/dispute.js';
import { decideHearSession } from '../../domain/dispute/session.js';
import { MEDIATION, type Mediation } from '../../domain/mediation/mediation.js';
import { changeCase, type Occasion, type StoredCase } from '../cases/change.js';
import { readCase } from '../cases/read.js';
import type { Database } from '../database.js';
import { applyToDispute, forOtherCase } from '../disputes/change.js';
import { atDesk } from '../disputes/desk.js';
import { listActiveNeutrals } from '../disputes/neutrals.js';

/**
 * Changes a session that has started. What comes of a dispute's session reaches the dispute in the same transaction,
 * so no deadline and no neutral can come between a settlement and its payout.
 */
export async function changeSession(
  db: Database,
  id: string,
  occasion: Occasion,
  rule: (session: Mediation, version: number) => Decision<Mediation>,
): Promise<StoredCase<Mediation>> {
  const before = await readCase(db, MEDIATION, id);
  const disputeId = before.state.dispute?.id;
  if (!disputeId) return changeCase(db, MEDIATION, id, occasion, rule, before);

  return atDesk(db, async (transaction, desk) => {
    const at = clockOf(desk, occasion.at);
    // Locks the dispute, which comes before its session in the order of locks.
    const { state: dispute } = await changeCase(transaction, DISPUTE, disputeId, occasion, () => UNCHANGED);

    const { state: session } = await changeCase(transaction, MEDIATION, id, occasion, (current, version) => {
      const decision = rule(current, version);
      const isPartyTalking = occasion.actor.kind !== 'workflow' && !current.outcome;
      return (isPartyTalking && decision !== MEDIATION.notFound && refuseIfOver(dispute, at)) || decision;
    });

    const neutrals = session.outcome ? await listActiveNeutrals(transaction) : [];
    await applyToDispute(transaction, { disputeId, ...forOtherCase(occasion) }, (current) =>
      decideHearSession(current, session, { neutrals, isPaused: desk.pausedAt !== null, at }),
    );
    return readCase(transaction, MEDIATION, id);
  });
}
