import { sha256 } from '../../domain/hashing.js';
import type { CaseKind } from '../../domain/standing.js';
import type { Database } from '../database.js';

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
