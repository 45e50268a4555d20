import { sql } from 'kysely';
import type { Deal } from '../../domain/deal/deal.js';
import type { Dispute } from '../../domain/dispute/dispute.js';
import type { Envelope } from '../../domain/envelope/envelope.js';
import type { Escrow } from '../../domain/escrow/escrow.js';
import type { Agreement } from '../../domain/matter/agreement.js';
import type { Origin } from '../../domain/matter/origin.js';
import type { CaseKind } from '../../domain/standing.js';
import type { Database } from '../database.js';

export async function findAgreement(db: Database, { kind, id }: Origin): Promise<Agreement | undefined> {
  const deal = kind === 'deal' ? await findState<Deal>(db, 'deal', id) : await findDealOfEnvelope(db, id);
  const envelopeId = kind === 'envelope' ? id : deal?.status === 'AGREED' && deal.envelopeId;
  const found = envelopeId ? await findState<Envelope>(db, 'envelope', envelopeId) : undefined;
  const envelope = found && found.status !== 'deleted' ? found : null;

  if (deal) return { deal, envelope };
  return envelope ? { deal: null, envelope } : undefined;
}

export async function findDealOfEnvelope(db: Database, envelopeId: string): Promise<Deal | undefined> {
  const row = await db
    .selectFrom('cases')
    .select('state')
    .where('kind', '=', sql.lit('deal'))
    .where(sql`state->>'envelopeId'`, '=', envelopeId)
    .executeTakeFirst();
  return row?.state as Deal | undefined;
}

/** The escrows and disputes that belong to an agreement, the oldest first. */
export async function listOffshoots(
  db: Database,
  { id }: Origin,
): Promise<{ escrows: Escrow[]; disputes: Dispute[] }> {
  const rows = await db
    .selectFrom('cases')
    .select(['kind', 'state'])
    .where(sql<boolean>`kind in ('dispute', 'escrow') and state->'origin'->>'id' = ${id}`)
    .orderBy('createdAt')
    .execute();

  const statesOf = (wanted: CaseKind): unknown[] =>
    rows.filter(({ kind }) => kind === wanted).map(({ state }) => state);
  return { escrows: statesOf('escrow') as Escrow[], disputes: statesOf('dispute') as Dispute[] };
}

export async function findState<State>(db: Database, kind: CaseKind, id: string): Promise<State | undefined> {
  const row = await db
    .selectFrom('cases')
    .select('state')
    .where('id', '=', id)
    .where('kind', '=', kind)
    .executeTakeFirst();
  return row?.state as State | undefined;
}
