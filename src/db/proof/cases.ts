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

export async function isMember(db: Database, caseId: string, accountId: string): Promise<boolean> {
  const member = await db
    .selectFrom('caseMembers')
    .select('caseId')
    .where('caseId', '=', caseId)
    .where('accountId', '=', accountId)
    .executeTakeFirst();
  return member !== undefined;
}
