import type { SelectQueryBuilder } from 'kysely';
import type { CaseState, CaseType } from '../../domain/case.js';
import type { CaseKind, Standing } from '../../domain/standing.js';
import type { Database } from '../database.js';
import type { Schema } from '../schema/index.js';

export interface CaseFilter {
  accountId: string;
  statuses?: string[] | undefined;
}

/** The cases in which an account takes part, the newest first. */
export async function listCases<State extends CaseState>(
  db: Database,
  type: CaseType<State, Standing>,
  filter: CaseFilter,
  page?: { limit: number; offset: number },
): Promise<State[]> {
  const all = casesOf(db, type.kind, filter).select('state').orderBy('position', 'desc');
  const rows = await (page ? all.limit(page.limit).offset(page.offset) : all).execute();

  return rows.map((row) => row.state as State);
}

function casesOf(
  db: Database,
  kind: CaseKind,
  { accountId, statuses }: CaseFilter,
): SelectQueryBuilder<Schema, 'caseMembers' | 'cases', object> {
  const cases = db
    .selectFrom('caseMembers')
    .innerJoin('cases', 'cases.id', 'caseMembers.caseId')
    .where('caseMembers.accountId', '=', accountId)
    .where('caseMembers.kind', '=', kind);

  return statuses ? cases.where('status', 'in', statuses) : cases;
}
