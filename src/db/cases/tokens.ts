import type { CaseToken } from '../../domain/case.js';
import { sha256 } from '../../domain/hashing.js';
import type { CaseKind } from '../../domain/standing.js';
import type { Database, Transaction } from '../database.js';

export async function insertTokens(
  transaction: Transaction,
  caseId: string,
  tokens: CaseToken[],
): Promise<void> {
  if (tokens.length === 0) return;

  await transaction
    .insertInto('caseTokens')
    .values(tokens.map(({ token, holder }) => ({ hash: sha256(token), caseId, holder })))
    .execute();
}

export function findCaseByToken(
  db: Database,
  kind: CaseKind,
  token: string,
): Promise<{ caseId: string; holder: string } | undefined> {
  return db
    .selectFrom('caseTokens')
    .innerJoin('cases', 'cases.id', 'caseTokens.caseId')
    .select(['caseId', 'holder'])
    .where('hash', '=', sha256(token))
    .where('kind', '=', kind)
    .executeTakeFirst();
}
