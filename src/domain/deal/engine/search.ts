import { balancingBlend, blendedCost, choicesWithin, lowestCost } from './blend.js';
import type { Concessions, Point } from './front.js';
import type { SearchBudget } from './limits.js';
import type { Problem } from './menu.js';
import { compareScores } from './noise.js';
import { buildFront, type Draft, selectionsIn } from './pass.js';
import type { Selection } from './utility.js';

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
  const proven = fairestOf(buildFront(cheapest, blend, budget.quickPass).front);

  let best = proven;
  for (const steps of [budget.quickPass, budget.fullPass]) {
    const { front, complete } = buildFront(narrowed(problem, blend, best), blend, steps);
    best = fairestOf(best === undefined ? front : [...front, best]);
    if (complete) return { selections: best && selectionsIn(best), exact: true };
  }

  const provenWillDo = proven && best && larger(proven) <= larger(best) + PRICE_OF_PROOF;
  const fallback = provenWillDo ? proven : best;
  return { selections: fallback && selectionsIn(fallback), exact: false };
}

/** Leaves only what could match or beat the incumbent. */
function narrowed({ menu, limits }: Problem, blend: number, incumbent: Draft | undefined): Problem {
  const most = incumbent === undefined ? 1 : larger(incumbent);
  const tighter = { first: Math.min(limits.first, most), second: Math.min(limits.second, most) };
  const margin = Math.max(0, blendedCost(tighter, blend) - lowestCost(menu, blend));
  return { menu: choicesWithin(menu, blend, margin), limits: tighter };
}

function fairestOf(packages: Draft[]): Draft | undefined {
  let fairest: Draft | undefined;
  for (const candidate of packages) {
    if (fairest === undefined || compareFairness(candidate, fairest) < 0) fairest = candidate;
  }
  return fairest;
}

function compareFairness(one: Point, other: Point): number {
  return (
    compareScores(larger(one), larger(other)) ||
    compareScores(smaller(one), smaller(other)) ||
    compareScores(one.strain, other.strain) ||
    compareScores(one.first, other.first)
  );
}

function larger({ first, second }: Concessions): number {
  return Math.max(first, second);
}

function smaller({ first, second }: Concessions): number {
  return Math.min(first, second);
}
