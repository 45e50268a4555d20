import type { Impasse, Negotiation, Settlement } from '../settlement.js';
import { findImpasse, openClauses } from './candidates.js';
import { SEARCH_BUDGET, type SearchBudget } from './limits.js';
import { problemOf } from './menu.js';
import { packageOf, utilitiesOf } from './package.js';
import { findFairest } from './search.js';

/**
 * Chooses the whole package. Of those that the red lines, the governing law and both walk-away values allow,
 * it takes the one that maximises the lower of the two sides' scores, and then the higher.
 */
export function settle(negotiation: Negotiation, budget: SearchBudget = SEARCH_BUDGET): Settlement {
  const clauses = openClauses(negotiation);
  const impasse = findImpasse(clauses);
  if (impasse !== undefined) return impasse;

  const utilities = utilitiesOf(negotiation);
  const { selections, exact } = findFairest(problemOf(clauses, utilities), budget);
  if (selections === undefined) return walkAwayImpasse(exact);

  return packageOf(negotiation.template, utilities, selections, exact);
}

/** Says neither whose walk-away value stood in the way, nor by how much. */
function walkAwayImpasse(exact: boolean): Impasse {
  const reason = exact
    ? 'No package meets the walk-away values of both parties'
    : 'No package that meets the walk-away values of both parties was found within the search limit';
  return { agreed: false, reason, conflicts: [] };
}
