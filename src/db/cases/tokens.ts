import { sha256 } from '../../domain/hashing.js';
import type { CaseKind } from '../../domain/standing.js';
import type { Database } from '../database.js';
import { prepare } from '../prepared.js';

interface TokenHolder {
  caseId: string;
  holder: string;
}

const selectHolder = prepare<TokenHolder>(`
  select case_id, holder from case_tokens where hash = $1 and $2 = (select kind from cases where id = case_id)
`);

export async function findCaseByToken(
  db: Database,
  kind: CaseKind,
  token: string,
): Promise<TokenHolder | undefined> {
  const [found] = await selectHolder(db, sha256(token), kind);
  return found;
}
