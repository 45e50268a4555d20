import { firstConcedesTooMuch } from './blend.js';
import { fairestOf, type Outcome } from './fairness.js';
import { type Choice, inSearchOrder, type Problem } from './menu.js';
import { NOISE } from './noise.js';

/**
 * Starts from the first side's best package, and has it concede clause by clause for as long as that is fair.
 *
 * This takes one look at each choice, and ends within one step of the balance. A front that has been thinned
 * hard promises no such thing: on its own, it split the largest template 83 to 17 between opposed sides.
 */
export function walkToBalance({ menu, limits }: Problem): Outcome | undefined {
  const clauses = inSearchOrder(menu);
  const taken = clauses.map((choices) => choices[0] as Choice);
  const nearBalance: Outcome[] = [];

  for (const [index, choices] of clauses.entries()) {
    const start = outcomeOf(taken);
    const opening = choices[0] as Choice;

    for (const choice of choices.slice(1)) {
      const first = start.first - opening.first + choice.first;
      const second = start.second - opening.second + choice.second;
      if (firstConcedesTooMuch({ first, second }, limits)) {
        // One step too far may still be the fairest, or the only one that meets the second side's limit.
        nearBalance.push(outcomeOf(taken.with(index, choice)));
        break;
      }
      taken[index] = choice;
    }
  }
  nearBalance.push(outcomeOf(taken));

  return fairestOf(
    nearBalance.filter(
      ({ first, second }) => first <= limits.first + NOISE && second <= limits.second + NOISE,
    ),
  );
}

function outcomeOf(choices: Choice[]): Outcome {
  const outcome = { first: 0, second: 0, strain: 0, selections: choices.map(({ selection }) => selection) };
  for (const { first, second, strain } of choices) {
    outcome.first += first;
    outcome.second += second;
    outcome.strain += strain;
  }
  return outcome;
}
