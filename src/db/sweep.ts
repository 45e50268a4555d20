import { sql } from 'kysely';
import type { Standing, WorkKind } from '../domain/standing.js';
import type { Instant } from '../domain/time.js';
import type { Database } from './database.js';
import { ANSWERS_KEPT_SINCE } from './idempotency.js';
import { pruneDeadSockets } from './mediations/sockets.js';

// Bulk rows wait for an empty outbox, which a busy server may not have for a long time.
const IS_FAR_OFF = sql<boolean>`due_at > now() + interval '1 hour'`;

/**
 * Queues the standing of unfinished work again: of all of it, or of what was due before a time.
 * A workflow that was lost or terminated starts afresh from it, and one that is running takes no harm.
 */
export async function restateStandings(db: Database, dueBefore?: Instant): Promise<number> {
  let unfinished = db
    .selectFrom('unfinishedWork as work')
    .select(['kind', 'id', 'standing', sql.lit('standingRestated').as('signal'), IS_FAR_OFF.as('isBulk')])
    .where(({ not, exists, selectFrom }) =>
      not(exists(selectFrom('outbox').select('id').whereRef('outbox.workId', '=', 'work.id'))),
    );
  if (dueBefore !== undefined) unfinished = unfinished.where('dueAt', '<', dueBefore);

  const { numInsertedOrUpdatedRows } = await db
    .insertInto('outbox')
    .columns(['kind', 'workId', 'standing', 'signal', 'isBulk'])
    .expression(unfinished)
    .executeTakeFirst();
  return Number(numInsertedOrUpdatedRows);
}

export async function findUnfinishedStanding(
  db: Database,
  kind: WorkKind,
  id: string,
): Promise<Standing | undefined> {
  const work = await db
    .selectFrom('unfinishedWork')
    .select('standing')
    .where('kind', '=', kind)
    .where('id', '=', id)
    .executeTakeFirst();
  return work?.standing;
}

/** Deletes rows that no query reads any more, since their time has passed. */
export async function pruneExpiredRows(db: Database): Promise<void> {
  const now = sql<Instant>`now()`;

  await db.deleteFrom('rateLimitHits').where('expiresAt', '<', now).execute();
  await db.deleteFrom('browserTokens').where('expiresAt', '<', now).execute();
  await db.deleteFrom('idempotentRequests').where('createdAt', '<', ANSWERS_KEPT_SINCE).execute();
  await pruneDeadSockets(db);
}
