import { balancingBlend, blendedCost, choicesWithin, lowestCost } from './blend.js';
import { fairestOf, largerConcession, type Outcome } from './fairness.js';
import { pairHalves } from './halves.js';
import type { SearchBudget } from './limits.js';
import type { Problem } from './menu.js';
import type { Selection } from './utility.js';
import { walkToBalance } from './walk.js';

/** How much of the lower score the fallback gives up for a proof of Pareto-optimality: half a point in 100. */
const PRICE_OF_PROOF = 0.005;

export interface SearchResult {
  /** Absent where no package was found within both sides' limits. */
  selections: Selection[] | undefined;
  exact: boolean;
}

/**
 * Finds the package whose larger concession is smallest, and then its smaller one.
 *
 * The problem is NP-hard: with exactly opposed sides it is subset sum, and every package is on the front.
 * So each pass has a budget, and looks only for packages at least as fair as the best one so far.
 */
export function findFairest(problem: Problem, budget: SearchBudget): SearchResult {
  const blend = balancingBlend(problem);

  // Any package made of the cheapest choices is Pareto-optimal, however the front is thinned.
  const cheapest = { menu: choicesWithin(problem.menu, blend, 0), limits: problem.limits };
  const proven = fairestOf([pairHalves(cheapest, blend, budget.quickPass).fairest, walkToBalance(cheapest)]);

  let best = proven;
  for (const steps of [budget.quickPass, budget.fullPass]) {
    const { fairest, complete } = pairHalves(narrowed(problem, blend, best), blend, steps);
    best = fairestOf([fairest, best]);
    if (complete) return { selections: best?.selections, exact: true };
  }

  const provenWillDo = proven && best && largerConcession(proven) <= largerConcession(best) + PRICE_OF_PROOF;
  return { selections: (provenWillDo ? proven : best)?.selections, exact: false };
}

/** Leaves only what could match or beat the incumbent. */
function narrowed({ menu, limits }: Problem, blend: number, incumbent: Outcome | undefined): Problem {
  const most = incumbent === undefined ? 1 : largerConcession(incumbent);
  const tighter = { first: Math.min(limits.first, most), second: Math.min(limits.second, most) };
  const margin = Math.max(0, blendedCost(tighter, blend) - lowestCost(menu, blend));
  return { menu: choicesWithin(menu, blend, margin), limits: tighter };
}
