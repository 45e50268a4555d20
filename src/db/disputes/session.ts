import { UNCHANGED } from '../../domain/case.js';
import type { Dispute } from '../../domain/dispute/dispute.js';
import { disputeFault } from '../../domain/dispute/faults.js';
import type { Person } from '../../domain/dispute/people.js';
import { decideOpenSession, refuseSession } from '../../domain/dispute/session.js';
import { sessionTermsOf } from '../../domain/dispute/session-terms.js';
import { decideStart, type Newcomer } from '../../domain/mediation/lobby.js';
import { MEDIATION } from '../../domain/mediation/mediation.js';
import type { Tier } from '../../domain/mediation/tiers.js';
import { changeCase } from '../cases/change.js';
import type { Database } from '../database.js';
import { createSession, joinSession } from '../mediations/sessions.js';
import { applyToDispute, type DisputeRequest } from './change.js';
import { atOpenDesk } from './desk.js';

/** Seats both parties in a new session, and starts it. */
export function openSession(
  db: Database,
  request: DisputeRequest,
  { turns, tier, model }: { turns: number; tier: Tier; model: string | null },
): Promise<Dispute> {
  const { account, at } = request;

  return atOpenDesk(db, disputeFault, async (transaction) => {
    const { state: dispute } = await applyToDispute(
      transaction,
      request,
      (current) => refuseSession(current, account.id, at) ?? UNCHANGED,
    );
    const { client, freelancer } = dispute;
    if (!client || !freelancer) throw new Error(`Dispute ${dispute.id} has lost a party.`);

    const terms = sessionTermsOf(dispute, { turns, hasModel: model !== null, at });
    const { id } = await createSession(transaction, { ...terms, tier, creator: newcomerOf(client) }, request);
    await joinSession(transaction, id, newcomerOf(freelancer), request);
    await changeCase(transaction, MEDIATION, id, request, (session) =>
      decideStart(session, session.parties[0], model, at),
    );

    const opened = await applyToDispute(transaction, request, (current) =>
      decideOpenSession(current, { opener: account, sessionId: id, at }),
    );
    return opened.state;
  });
}

function newcomerOf({ id, name, email }: Person): Newcomer {
  return { accountId: id, name, email, joinedBy: 'api' };
}
