import { blendedCost, lowestCost } from './blend.js';
import { type Concessions, mergeFronts, type Point, thinFront } from './front.js';
import type { Choice, Menu, Problem } from './menu.js';
import { NOISE } from './noise.js';
import type { Selection } from './utility.js';

/** A package so far: its latest selection, and the draft that it extends. */
export interface Draft extends Point {
  selection: Selection | undefined;
  previous: Draft | undefined;
}

export interface PassResult {
  /** Drafts that cover the menu, and could still end within the limits. */
  front: Draft[];
  /** Whether that is all of them that are Pareto-optimal. */
  complete: boolean;
}

/** The most that a draft may have conceded and cost, if the clauses still to come are to fit. */
interface Allowance extends Concessions {
  cost: number;
}

const EMPTY_DRAFT: Draft = { first: 0, second: 0, strain: 0, selection: undefined, previous: undefined };

/**
 * Builds the Pareto front clause by clause, and drops each draft that can no longer end within the limits once
 * the `rest` of the clauses are added. It looks at about `budget` drafts at most, and thins a front that would
 * take more.
 */
export function buildFront({ menu, limits }: Problem, rest: Menu, blend: number, budget: number): PassResult {
  let allowance = { ...limits, cost: blendedCost(limits, blend) };
  allowance = adjusted(allowance, [...menu, ...rest], blend, -1);

  let choicesLeft = menu.reduce((count, choices) => count + choices.length, 0);
  let budgetLeft = budget;
  let front = fits(EMPTY_DRAFT, allowance, blend) ? [EMPTY_DRAFT] : [];
  let complete = true;

  for (const choices of menu) {
    const width = Math.max(1, Math.floor(budgetLeft / choicesLeft));
    if (front.length > width) {
      front = thinFront(front, width, (draft) => blendedCost(draft, blend));
      complete = false;
    }
    budgetLeft -= front.length * choices.length;
    choicesLeft -= choices.length;

    allowance = adjusted(allowance, [choices], blend, +1);
    front = mergeFronts(choices.map((choice) => extend(front, choice, allowance, blend)));
  }
  return { front, complete };
}

export function selectionsIn(last: Draft): Selection[] {
  const selections: Selection[] = [];
  for (let draft: Draft | undefined = last; draft?.selection !== undefined; draft = draft.previous) {
    selections.push(draft.selection);
  }
  return selections;
}

function extend(front: Draft[], choice: Choice, allowance: Allowance, blend: number): Draft[] {
  const extended: Draft[] = [];
  for (const previous of front) {
    const draft = {
      first: previous.first + choice.first,
      second: previous.second + choice.second,
      strain: previous.strain + choice.strain,
      selection: choice.selection,
      previous,
    };
    if (fits(draft, allowance, blend)) extended.push(draft);
  }
  return extended;
}

function fits(draft: Draft, allowance: Allowance, blend: number): boolean {
  return (
    draft.first <= allowance.first + NOISE &&
    draft.second <= allowance.second + NOISE &&
    blendedCost(draft, blend) <= allowance.cost + NOISE
  );
}

/** Sets aside (-1) or releases (+1) the least that these clauses can take. */
function adjusted(allowance: Allowance, clauses: Menu, blend: number, sign: -1 | 1): Allowance {
  return {
    first: allowance.first + sign * lowestCost(clauses, 1),
    second: allowance.second + sign * lowestCost(clauses, 0),
    cost: allowance.cost + sign * lowestCost(clauses, blend),
  };
}
