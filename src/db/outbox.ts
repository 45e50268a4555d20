import { sql } from 'kysely';
import type { Standing, WorkKind } from '../domain/standing.js';
import { currentRequestId } from '../request-id.js';
import type { Database, Transaction } from './database.js';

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

// A lease or a removal need not wait for the disk: one that a crash loses only has a signal sent again.
const WITHOUT_FLUSH = sql<boolean>`(select set_config('synchronous_commit', 'off', true)) = 'off'`;

export async function queueSignals(transaction: Transaction, signals: Signal[]): Promise<void> {
  if (signals.length === 0) return;

  const rows = signals.map(({ kind, signal, standing }) => ({
    kind,
    signal,
    workId: standing.id,
    standing: JSON.stringify(standing),
    requestId: currentRequestId(),
  }));
  await transaction.insertInto('outbox').values(rows).execute();
}

/**
 * Hides up to `limit` rows from other relays for a while. If this relay dies, they come back by themselves.
 * Only a workflow's oldest row is offered, so that its history shows the events in the order they happened.
 */
export function leaseSignals(db: Database, limit: number, seconds: number): Promise<OutboxRow[]> {
  const offered = db
    .selectFrom('outbox as candidate')
    .select('id')
    .where('availableAt', '<=', sql<string>`now()`)
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom('outbox as earlier')
            .select('id')
            .whereRef('earlier.workId', '=', 'candidate.workId')
            .whereRef('earlier.id', '<', 'candidate.id')
            .where('earlier.isBulk', '=', false),
        ),
      ),
    )
    .orderBy('isBulk')
    .orderBy('turn')
    .orderBy('id')
    .limit(limit)
    .forUpdate()
    .skipLocked();

  return db
    .updateTable('outbox')
    .set({ availableAt: sql`now() + make_interval(secs => ${seconds})` })
    .where('id', '=', sql<string>`any(array(${offered}))`)
    .where(WITHOUT_FLUSH)
    .returning(['id', 'kind', 'signal', 'standing', 'requestId'])
    .execute();
}

export async function postponeSignals(db: Database, ids: string[], seconds: number): Promise<void> {
  if (ids.length === 0) return;

  await db
    .updateTable('outbox')
    .set({ availableAt: sql`now() + make_interval(secs => ${seconds})` })
    .where('id', 'in', ids)
    .execute();
}

export async function removeSignals(db: Database, ids: string[]): Promise<void> {
  if (ids.length > 0) await db.deleteFrom('outbox').where('id', 'in', ids).where(WITHOUT_FLUSH).execute();
}
