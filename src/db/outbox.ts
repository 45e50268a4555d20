import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Standing, WorkKind } from '../domain/standing.js';
import { currentRequestId } from '../request-id.js';
import type { Database, Transaction } from './database.js';
import { prepare } from './prepared.js';

export interface Signal {
  kind: WorkKind;
  /** What happened. Operators read it in the workflow's history. */
  signal: string;
  standing: Standing;
}

export interface OutboxRow extends Signal {
  id: string;
  requestId: string | null;
}

export interface Lease {
  most: number;
  mostOfAccount: number;
  seconds: number;
}

/** Each process's relay is woken for its own rows, or every write would have all relays race for it. */
export const THIS_PROCESS = randomUUID();

const removeAndLease = prepare<OutboxRow>(
  'select id, kind, signal, standing, request_id from exchange_signals($1, $2, $3, $4)',
);

export async function queueSignals(transaction: Transaction, signals: Signal[]): Promise<void> {
  if (signals.length === 0) return;

  const rows = signals.map(({ kind, signal, standing }) => ({
    kind,
    signal,
    workId: standing.id,
    standing: JSON.stringify(standing),
    requestId: currentRequestId(),
    origin: THIS_PROCESS,
  }));
  await transaction.insertInto('outbox').values(rows).execute();
}

/**
 * Removes the rows that were sent, and hides some others from other relays for a while.
 * If this relay dies, they come back by themselves.
 */
export function exchangeSignals(
  db: Database,
  sentIds: string[],
  { most, mostOfAccount, seconds }: Lease,
): Promise<OutboxRow[]> {
  return removeAndLease(db, sentIds, most, mostOfAccount, seconds);
}

export async function postponeSignals(db: Database, ids: string[], seconds: number): Promise<void> {
  if (ids.length === 0) return;

  await db
    .updateTable('outbox')
    .set({ availableAt: sql`now() + make_interval(secs => ${seconds})` })
    .where('id', 'in', ids)
    .execute();
}
