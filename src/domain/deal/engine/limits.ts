/** The largest template that may be negotiated. `npm run bench:engine` times the worst case at this size. */
export const MAX_CLAUSES = 200;
export const MAX_OPTIONS = 100;

/**
 * How many partial packages a pass of the search may look at. The limit counts steps, not time, so that a
 * negotiation has the same result on every machine.
 *
 * With 50 million packages or fewer, neither half of the clauses has more than 71,000 combinations, and a front
 * takes less than twice that to build. So a full pass of 300,000 always settles such a negotiation exactly.
 */
export interface SearchBudget {
  quickPass: number;
  fullPass: number;
}

export const SEARCH_BUDGET: SearchBudget = { quickPass: 20_000, fullPass: 300_000 };
