import { balancingBlend, lowestCost } from '../../dist/domain/deal/engine/blend.js';
import { openClauses } from '../../dist/domain/deal/engine/candidates.js';
import { problemOf } from '../../dist/domain/deal/engine/menu.js';
import { utilitiesOf } from '../../dist/domain/deal/engine/package.js';
import { totalConcession } from '../../dist/domain/deal/engine/utility.js';

/** The most by which the lower score can be short of the best possible, where the search met its limit. */
export function shortfallOf({ negotiation, settlement }) {
  if (!settlement.agreed || settlement.exact) return 0;

  const utilities = utilitiesOf(negotiation);
  const problem = problemOf(openClauses(negotiation), utilities);
  const concessions = Object.values(utilities).map((utility) => totalConcession(utility, settlement.clauses));
  return Math.max(...concessions) - floorOf(problem);
}

/** No package costs less than the cheapest under a blend, and what one side cannot bear falls on the other. */
function floorOf(problem) {
  const { menu, limits } = problem;
  const blend = balancingBlend(problem);
  const cost = lowestCost(menu, blend);

  return Math.max(
    cost,
    (cost - blend * limits.first) / (1 - blend),
    (cost - (1 - blend) * limits.second) / blend,
  );
}
