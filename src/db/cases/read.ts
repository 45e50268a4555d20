import type { CaseState, CaseType } from '../../domain/case.js';
import { Refused } from '../../domain/refusal.js';
import type { Standing } from '../../domain/standing.js';
import type { Database } from '../database.js';
import type { StoredCase } from './change.js';

/** Throws the type's refusal if there is no such case. */
export async function readCase<State extends CaseState>(
  db: Database,
  type: CaseType<State, Standing>,
  id: string,
): Promise<StoredCase<State>> {
  const row = await db
    .selectFrom('cases')
    .select(['state', 'version'])
    .where('id', '=', id)
    .where('kind', '=', type.kind)
    .executeTakeFirst();
  if (!row) throw new Refused(type.notFound);

  return { state: row.state as State, version: row.version };
}

/** As `readCase`, and refuses an account that takes no part in the case. */
export async function readOwnCase<State extends CaseState>(
  db: Database,
  type: CaseType<State, Standing>,
  id: string,
  accountId: string,
): Promise<State> {
  const { state } = await readCase(db, type, id);
  if (!type.membersOf(state).includes(accountId)) throw new Refused(type.notMember ?? type.notFound);
  return state;
}
