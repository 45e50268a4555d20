import type { CaseKind } from '../../domain/standing.js';
import type { Instant } from '../../domain/time.js';
import type { Database } from '../database.js';

export interface LatestCase {
  kind: CaseKind;
  state: unknown;
  /** The time of the last entry in its audit trail. */
  changedAt: Instant;
  /** A party failed the deal, where otherwise a red line or a deadline did. */
  wasRejected: boolean;
}

/** An account's newest cases of these kinds, or the one with that id if the account takes part in it. */
export async function readLatestCases(
  db: Database,
  { accountId, kinds, id, limit }: { accountId: string; kinds: CaseKind[]; id?: string; limit: number },
): Promise<LatestCase[]> {
  const query = db
    .selectFrom('caseMembers')
    .innerJoin('cases', 'cases.id', 'caseMembers.caseId')
    .innerJoin('auditEvents as last', (join) =>
      join.onRef('last.caseId', '=', 'cases.id').onRef('last.sequence', '=', 'cases.auditLength'),
    )
    .select(({ exists, selectFrom }) => [
      'cases.kind',
      'cases.state',
      'last.at as changedAt',
      exists(
        selectFrom('auditEvents')
          .select('sequence')
          .whereRef('auditEvents.caseId', '=', 'cases.id')
          .where('auditEvents.type', '=', 'partyRejected'),
      )
        .$castTo<boolean>()
        .as('wasRejected'),
    ])
    .where('caseMembers.accountId', '=', accountId)
    .where('caseMembers.kind', 'in', kinds)
    .orderBy('position', 'desc')
    .limit(limit);

  return (id === undefined ? query : query.where('caseMembers.caseId', '=', id)).execute();
}
