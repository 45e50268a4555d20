import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Decision } from '../../domain/case.js';
import { type CreateSession, decideCreate, decideJoin, type Newcomer } from '../../domain/mediation/lobby.js';
import { findParty, MEDIATION, type Mediation, type Party } from '../../domain/mediation/mediation.js';
import { TIER_LIMITS } from '../../domain/mediation/tiers.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { lockAccount } from '../accounts.js';
import { changeCase, type Occasion, openCase } from '../cases/change.js';
import { readCase } from '../cases/read.js';
import { findCaseByToken } from '../cases/tokens.js';
import { type Database, inTransaction, type Transaction } from '../database.js';
import { countArbiterSession } from './arbiters.js';
import { changeSession } from './change.js';

export type NewSession = Omit<CreateSession, 'id' | 'inviteToken' | 'unfinishedSessions' | 'at'>;

export async function createSession(
  db: Database,
  wanted: NewSession,
  occasion: Occasion,
): Promise<Mediation> {
  function open(within: Database, unfinishedSessions: number): Promise<Mediation> {
    const fresh = { id: randomUUID(), inviteToken: randomUUID(), at: occasion.at };
    return openCase(within, MEDIATION, occasion, decideCreate({ ...wanted, ...fresh, unfinishedSessions }));
  }

  const isLimited = !wanted.dispute && TIER_LIMITS[wanted.tier].sessions !== null;
  if (!isLimited && !wanted.arbiter) return open(db, 0);

  return inTransaction(db, async (transaction) => {
    const unfinished = isLimited ? await countUnfinished(transaction, wanted.creator.accountId) : 0;
    const session = await open(transaction, unfinished);

    if (wanted.arbiter) await countArbiterSession(transaction, wanted.arbiter.slug);
    return session;
  });
}

export async function readInvitedSession(db: Database, token: string): Promise<Mediation> {
  const found = await findCaseByToken(db, 'mediation', token);
  if (found?.holder !== 'invitee')
    throw new Refused(refuse('not_found', 'unknown_invite', 'No session has this invite.', 'token'));

  return (await readCase(db, MEDIATION, found.caseId)).state;
}

export async function joinSession(
  db: Database,
  id: string,
  newcomer: Newcomer,
  occasion: Occasion,
): Promise<void> {
  await changeCase(db, MEDIATION, id, occasion, (session) => decideJoin(session, newcomer, occasion.at));
}

/** A session, with the party that the account is in it. To any other account there is no such session. */
export async function readAsParty(
  db: Database,
  id: string,
  accountId: string,
): Promise<{ session: Mediation; party: Party }> {
  const { state: session } = await readCase(db, MEDIATION, id);

  const party = findParty(session, accountId);
  if (!party) throw new Refused(MEDIATION.notFound);
  return { session, party };
}

/** Applies a rule for the party that the account is. The party always comes from the credentials. */
export async function changeAsParty(
  db: Database,
  id: string,
  accountId: string,
  occasion: Occasion,
  rule: (session: Mediation, party: Party) => Decision<Mediation>,
): Promise<Mediation> {
  const { state } = await changeSession(db, id, occasion, (session) => {
    const party = findParty(session, accountId);
    return party ? rule(session, party) : MEDIATION.notFound;
  });
  return state;
}

async function countUnfinished(transaction: Transaction, creatorId: string): Promise<number> {
  await lockAccount(transaction, creatorId);

  const sessions = await transaction
    .selectFrom('caseMembers')
    .innerJoin('cases', 'cases.id', 'caseMembers.caseId')
    .select('cases.id')
    .where('caseMembers.accountId', '=', creatorId)
    .where('caseMembers.kind', '=', 'mediation')
    .where('status', 'in', ['draft', 'negotiating'])
    .where(sql`standing->>'accountId'`, '=', creatorId)
    .where(sql`state->>'dispute'`, 'is', null)
    .execute();
  return sessions.length;
}
