import type { ChainHead } from '../../domain/audit.js';
import type { CaseState, CaseType } from '../../domain/case.js';
import { Refused } from '../../domain/refusal.js';
import type { Standing } from '../../domain/standing.js';
import { batched, type Placed } from '../batches.js';
import type { Database, Transaction } from '../database.js';
import { prepare } from '../prepared.js';

export interface CaseAsRead<State> {
  state: State;
  version: number;
  chain: ChainHead;
}

interface CaseRow {
  state: unknown;
  version: number;
  auditLength: number;
  auditHash: string;
}

// The limit keeps Postgres to one look-up in the index for each case, whatever it guesses of the batch's size.
const selectCases = prepare<Placed & CaseRow>(`
  select ordinality::integer as place, found.*
  from rows from (json_to_recordset($1) as (id text, kind text)) with ordinality as asked, lateral (
    select state, version, audit_length, audit_hash from cases where id = asked.id and kind = asked.kind limit 1
  ) as found
`);

const selectAndLock = prepare<CaseRow>(`
  select state, version, audit_length, audit_hash from cases where id = $1 and kind = $2 for no key update
`);

const findCase = batched((db, wanted: object[]) => selectCases(db, JSON.stringify(wanted)));

/** Throws the type's refusal if there is no such case. */
export async function readCase<State extends CaseState>(
  db: Database,
  type: CaseType<State, Standing>,
  id: string,
): Promise<CaseAsRead<State>> {
  return caseOf(type, await findCase(db, { id, kind: type.kind }));
}

/** As `readCase`, and nobody else can change the case until the transaction ends. */
export async function lockCase<State extends CaseState>(
  transaction: Transaction,
  type: CaseType<State, Standing>,
  id: string,
): Promise<CaseAsRead<State>> {
  const [row] = await selectAndLock(transaction, id, type.kind);
  return caseOf(type, row);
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

function caseOf<State extends CaseState>(
  type: CaseType<State, Standing>,
  row: CaseRow | undefined,
): CaseAsRead<State> {
  if (!row) throw new Refused(type.notFound);

  const { state, version, auditLength: length, auditHash: hash } = row;
  return { state: state as State, version, chain: { length, hash } };
}
