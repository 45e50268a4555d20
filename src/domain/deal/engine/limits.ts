/** The largest template that may be negotiated. `npm run bench:engine` times the worst case at this size. */
export const MAX_CLAUSES = 100;
export const MAX_OPTIONS = 100;

/**
 * How many partial packages a pass of the search may look at. The limit counts steps, not time, so that a
 * negotiation has the same result on every machine.
 */
export interface SearchBudget {
  quickPass: number;
  fullPass: number;
}

export const SEARCH_BUDGET: SearchBudget = { quickPass: 20_000, fullPass: 300_000 };
