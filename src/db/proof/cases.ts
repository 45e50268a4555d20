import type { CaseKind } from '../../domain/standing.js';
import type { Instant } from '../../domain/time.js';
import type { Database } from '../database.js';

/** What can be said of a case of any kind without reading its state. */
export interface CaseOutline {
  id: string;
  kind: CaseKind;
  status: string;
  createdAt: Instant;
  dueAt: Instant | null;
}

export function findCaseOutline(db: Database, id: string): Promise<CaseOutline | undefined> {
  return db
    .selectFrom('cases')
    .select(['id', 'kind', 'status', 'createdAt', 'dueAt'])
    .where('id', '=', id)
    .executeTakeFirst();
}
