import { sql } from 'kysely';
import type { DealOutline } from '../../domain/deal/deal.js';
import type { Database } from '../database.js';

/** An account's deals, the newest first. Postgres drops the playbooks, which can take a megabyte for each deal. */
export async function listDeals(
  db: Database,
  accountId: string,
  page?: { limit: number; offset: number },
): Promise<DealOutline[]> {
  const outline = sql<DealOutline>`(state - 'terms' - 'round') #- '{initiator,stance}' #- '{respondent,stance}'`;
  const all = db
    .selectFrom('caseMembers')
    .innerJoin('cases', 'cases.id', 'caseMembers.caseId')
    .select(outline.as('outline'))
    .where('caseMembers.accountId', '=', accountId)
    .where('caseMembers.kind', '=', 'deal')
    .orderBy('position', 'desc');

  const rows = await (page ? all.limit(page.limit).offset(page.offset) : all).execute();
  return rows.map((row) => row.outline);
}
