import type { Concessions } from './front.js';
import type { Choice, Menu, Problem } from './menu.js';
import { NOISE } from './noise.js';

/** Enough to pin a number between 0 and 1 down to well below `NOISE`. */
const BISECTIONS = 48;

/**
 * Both sides' concessions as one cost, with the share `blend` on the first side's.
 *
 * The cheapest package under a blend is found clause by clause, with no search. It is Pareto-optimal, since a
 * package that beat it would be cheaper still, and its cost is a floor under that of every other package.
 */
export function blendedCost({ first, second }: Concessions, blend: number): number {
  return blend * first + (1 - blend) * second;
}

export function cheapestChoice(choices: Choice[], blend: number): Choice {
  let cheapest = choices[0] as Choice;
  for (const choice of choices) {
    if (blendedCost(choice, blend) < blendedCost(cheapest, blend)) cheapest = choice;
  }
  return cheapest;
}

export function lowestCost(menu: Menu, blend: number): number {
  return menu.reduce((total, choices) => total + blendedCost(cheapestChoice(choices, blend), blend), 0);
}

/** Drops every choice that costs more than `margin` above the cheapest of its clause. */
export function choicesWithin(menu: Menu, blend: number, margin: number): Menu {
  return menu.map((choices) => {
    const ceiling = blendedCost(cheapestChoice(choices, blend), blend) + margin + NOISE;
    return choices.filter((choice) => blendedCost(choice, blend) <= ceiling);
  });
}

/** More than its limit, or more than a second side that has room to concede. */
export function firstConcedesTooMuch({ first, second }: Concessions, limits: Concessions): boolean {
  return first > limits.first || (first > second && second <= limits.second);
}

/** The blend at which the cheapest package tips from one side to the other. Its floor is the tightest. */
export function balancingBlend({ menu, limits }: Problem): number {
  let [low, high] = [0, 1];

  for (let bisection = 0; bisection < BISECTIONS; bisection++) {
    const blend = (low + high) / 2;
    let [first, second] = [0, 0];
    for (const choices of menu) {
      const choice = cheapestChoice(choices, blend);
      first += choice.first;
      second += choice.second;
    }

    if (firstConcedesTooMuch({ first, second }, limits)) low = blend;
    else high = blend;
  }
  return (low + high) / 2;
}
