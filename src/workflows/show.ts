/** What operators see of a case in the Temporal UI. */
import { setCurrentDetails, upsertSearchAttributes, workflowInfo } from '@temporalio/workflow';
import type { Standing } from '../domain/standing.js';
import { SEARCH_ATTRIBUTES } from './search-attributes.js';

export function showDetails(standing: Standing): void {
  const { dueAt, version } = standing;
  const next = dueAt === null ? '' : `, next due ${dueAt}`;

  setCurrentDetails(`**${phaseOf(standing)}** at version ${version}${next}`);
}

/** Each update costs Temporal a write to its index, so none is sent that would change nothing. */
export function makeSearchable(standing: Standing): void {
  const known = workflowInfo().typedSearchAttributes;
  const phase = phaseOf(standing);
  const dueAt = standing.dueAt === null ? null : new Date(standing.dueAt);

  const isKnown =
    known.get(SEARCH_ATTRIBUTES.phase) === phase &&
    known.get(SEARCH_ATTRIBUTES.dueAt)?.getTime() === dueAt?.getTime();
  if (isKnown) return;

  upsertSearchAttributes([
    { key: SEARCH_ATTRIBUTES.account, value: standing.accountId },
    { key: SEARCH_ATTRIBUTES.phase, value: phase },
    { key: SEARCH_ATTRIBUTES.dueAt, value: dueAt },
  ]);
}

/** A delivery that has failed is still `pending`, which would hide it among the new ones in a search. */
function phaseOf({ phase, failedTries = 0 }: Standing & { failedTries?: number }): string {
  return phase === 'pending' && failedTries > 0 ? 'retrying' : phase;
}
