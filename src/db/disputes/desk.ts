/**
 * Every transaction here takes its locks in one order, and so none can deadlock: the desk, the agreement, the
 * initiator's count of openings, the job, the dispute, its session, the escrow, and last the balances.
 */
import { sql } from 'kysely';
import { DEFAULT_CONFIG } from '../../domain/dispute/config.js';
import { type Desk, PAUSED_MESSAGE } from '../../domain/dispute/desk.js';
import type { DisputeEvent } from '../../domain/dispute/events.js';
import type { Fault } from '../../domain/dispute/faults.js';
import { Refused } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import type { Occasion } from '../cases/change.js';
import { type Database, inTransaction, type Transaction } from '../database.js';
import { announce } from './announce.js';

// An advisory lock queues fairly. On a row, a stream of shared locks could keep a pause waiting for ever.
const DESK_LOCK = sql`hashtextextended('dispute desk', 0)`;

export interface DeskEvent {
  event: DisputeEvent;
  data: Record<string, unknown>;
  actorId: string | null;
  at: Instant;
}

export async function readDesk(db: Database): Promise<Desk> {
  const desk = await db
    .selectFrom('disputeDesk')
    .select(['config', 'isInitialized', 'pausedAt', 'reports'])
    .executeTakeFirstOrThrow();
  return { ...desk, config: { ...DEFAULT_CONFIG, ...desk.config } };
}

/** Any number of these run together. The settings, the pause and the neutrals stay as they are meanwhile. */
export function atDesk<Result>(
  db: Database,
  work: (transaction: Transaction, desk: Desk) => Promise<Result>,
): Promise<Result> {
  return inTransaction(db, async (transaction) => {
    await sql`select pg_advisory_xact_lock_shared(${DESK_LOCK})`.execute(transaction);
    return work(transaction, await readDesk(transaction));
  });
}

/** As `atDesk`, and refuses during a pause with the contract's own error. */
export function atOpenDesk<Result>(
  db: Database,
  fault: Fault<'ContractPaused'>,
  work: (transaction: Transaction, desk: Desk) => Promise<Result>,
): Promise<Result> {
  return atDesk(db, (transaction, desk) => {
    if (desk.pausedAt) throw new Refused(fault('ContractPaused', PAUSED_MESSAGE));
    return work(transaction, desk);
  });
}

/** Runs alone: every other change of a dispute or an escrow has ended, and the next one waits. */
export function aloneAtDesk<Result>(
  db: Database,
  work: (transaction: Transaction, desk: Desk) => Promise<Result>,
): Promise<Result> {
  return inTransaction(db, async (transaction) => {
    await sql`select pg_advisory_xact_lock(${DESK_LOCK})`.execute(transaction);
    return work(transaction, await readDesk(transaction));
  });
}

export async function updateDesk(
  transaction: Transaction,
  { config, ...others }: Partial<Desk>,
): Promise<void> {
  await transaction
    .updateTable('disputeDesk')
    .set({ ...others, config: config && JSON.stringify(config) })
    .execute();
}

export async function recordDeskEvent(
  transaction: Transaction,
  event: DisputeEvent,
  data: Record<string, unknown>,
  { actor, at }: Occasion,
): Promise<void> {
  await transaction
    .insertInto('disputeDeskEvents')
    .values({ event, data: JSON.stringify(data), actorId: actor.accountId ?? null, at })
    .execute();
  await announce(transaction, [{ event, data, accountIds: [] }], at);
}

/** The newest first. */
export function listDeskEvents(db: Database, page: { limit: number; offset: number }): Promise<DeskEvent[]> {
  return db
    .selectFrom('disputeDeskEvents')
    .select(['event', 'data', 'actorId', 'at'])
    .orderBy('id', 'desc')
    .limit(page.limit)
    .offset(page.offset)
    .execute();
}
