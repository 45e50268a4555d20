import type { BothSides } from '../settlement.js';
import type { OpenClause } from './candidates.js';
import { type Concessions, mergeFronts, type Point } from './front.js';
import { compareScores } from './noise.js';
import { concessionOn, type Selection, satisfactionWith, type Utility } from './utility.js';

/** One option of one clause, with what it costs each side. */
export interface Choice extends Point {
  selection: Selection;
}

/** For each clause, the Pareto front of its candidates. A package takes one choice from each. */
export type Menu = Choice[][];

/** A negotiation reduced to numbers. */
export interface Problem {
  menu: Menu;
  /** The most that each side may concede in all. */
  limits: Concessions;
}

export function problemOf(clauses: OpenClause[], utilities: BothSides<Utility>): Problem {
  const [first, second] = inNeutralOrder(clauses, utilities);
  return {
    menu: clauses.map((clause) => choicesOf(clause, first, second)),
    limits: { first: first.concessionLimit, second: second.concessionLimit },
  };
}

/**
 * Puts first the side that concedes less on the earliest option where the two differ. From here on nothing
 * knows who initiated, so neither a tie nor rounding nor the search's limit can depend on it.
 */
function inNeutralOrder(
  clauses: OpenClause[],
  { initiator, respondent }: BothSides<Utility>,
): [Utility, Utility] {
  for (const clause of clauses) {
    for (const selection of selectionsOf(clause)) {
      const order = compareScores(concessionOn(initiator, selection), concessionOn(respondent, selection));
      if (order !== 0) return order < 0 ? [initiator, respondent] : [respondent, initiator];
    }
  }
  // The sides agree on everything, so either order gives the same menu.
  return [initiator, respondent];
}

function choicesOf(open: OpenClause, firstSide: Utility, secondSide: Utility): Choice[] {
  // Of options that cost the same, as all do at weight 0, the front keeps the earliest. That should be the
  // one that the sides like best, and then the one that they asked for.
  const ranked = selectionsOf(open)
    .map((selection) => ({
      selection,
      liking: satisfactionWith(firstSide, selection) + satisfactionWith(secondSide, selection),
      askedBy: open.entries.filter((entry) => entry.preferredOptionId === selection.optionCode).length,
    }))
    .sort((one, other) => compareScores(other.liking, one.liking) || other.askedBy - one.askedBy);

  return mergeFronts(
    ranked.map(({ selection }) => {
      const first = concessionOn(firstSide, selection);
      const second = concessionOn(secondSide, selection);
      return [{ first, second, strain: first ** 2 + second ** 2, selection }];
    }),
  );
}

function selectionsOf({ clause, candidates }: OpenClause): Selection[] {
  return candidates.map(({ code }) => ({ clauseId: clause.clauseId, optionCode: code }));
}

/**
 * Clauses with a single choice come first, while there is only one draft to extend. Then come the widest: with
 * the big decisions made early, the small ones that remain can rescue few drafts, and fronts stay short.
 */
export function inSearchOrder(menu: Menu): Menu {
  const decided = menu.filter((choices) => choices.length === 1);
  const contested = menu
    .filter((choices) => choices.length > 1)
    .map((choices) => ({ choices, spread: spreadOf(choices) }))
    .sort((one, other) => compareScores(other.spread, one.spread));

  return [...decided, ...contested.map(({ choices }) => choices)];
}

function spreadOf(choices: Choice[]): number {
  const leans = choices.map(({ first, second }) => first - second);
  return Math.max(...leans) - Math.min(...leans);
}
