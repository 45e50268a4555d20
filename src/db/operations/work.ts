/** Cases and deliveries as an operator sees them: where they stand, and none of their content. */
import { sql } from 'kysely';
import type { CaseKind, Standing } from '../../domain/standing.js';
import type { Instant } from '../../domain/time.js';
import { type Database, inTransaction } from '../database.js';
import { queueSignals } from '../outbox.js';

export interface ListedCase {
  kind: CaseKind;
  standing: Standing;
  createdAt: Instant;
}

export interface CaseSearch {
  kind?: CaseKind | undefined;
  /** Of a case, or of an account that takes part. */
  id?: string | undefined;
  /** `open` lists the most urgent first, and `all` the newest. */
  show: 'open' | 'all';
}

export interface FailingDelivery {
  standing: Standing;
  event: string;
  url: string;
  statusCode: number | null;
  error: string | null;
}

export function searchCases(
  db: Database,
  { kind, id, show }: CaseSearch,
  page: { limit: number; offset: number },
): Promise<ListedCase[]> {
  let cases = db.selectFrom('cases').select(['kind', 'standing', 'createdAt']);

  if (kind) cases = cases.where('kind', '=', kind);
  if (id)
    cases = cases.where(
      sql<boolean>`id in (select ${id} union select case_id from case_members where account_id = ${id})`,
    );
  if (show === 'open')
    cases = cases.where('id', 'in', db.selectFrom('openCases').select('id')).orderBy('dueAt');

  return cases.orderBy('createdAt', 'desc').orderBy('id').limit(page.limit).offset(page.offset).execute();
}

/** The newest of those that are being retried, or were queued since that time and given up. */
export async function listFailingDeliveries(
  db: Database,
  since: Instant,
  limit: number,
): Promise<FailingDelivery[]> {
  const { rows } = await sql<FailingDelivery>`
    select standing, event, url, status_code, error
    from webhook_deliveries as delivery
      join webhook_endpoints on webhook_endpoints.id = endpoint_id
      cross join lateral (select * from webhook_tries where delivery_id = delivery.id order by id desc limit 1) as last_try
    where (due_at is not null and standing -> 'failedTries' > '0')
      or (standing ->> 'phase' = 'failed' and delivery.created_at > ${since})
    order by position desc limit ${limit}
  `.execute(db);
  return rows;
}

/** Sends a case's workflow its standing, which starts it afresh if it is gone. Resolves to whether the case is open. */
export function restateCase(db: Database, id: string): Promise<boolean> {
  return inTransaction(db, async (transaction) => {
    const found = await transaction
      .selectFrom('cases')
      .select(['kind', 'standing'])
      .where('id', 'in', transaction.selectFrom('openCases').select('id').where('id', '=', id))
      .executeTakeFirst();

    if (found) await queueSignals(transaction, [{ ...found, signal: 'standingRestated' }]);
    return found !== undefined;
  });
}
