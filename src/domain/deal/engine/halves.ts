import { fairestOf, type Outcome } from './fairness.js';
import type { Concessions, Point } from './front.js';
import { inSearchOrder, type Menu, type Problem } from './menu.js';
import { NOISE } from './noise.js';
import { buildFront, type Draft, selectionsIn } from './pass.js';

/** A whole package, as one draft for each half of the clauses. */
interface Pairing extends Point {
  halves: [Draft, Draft];
}

export interface PairingResult {
  /** Absent where none was found within both sides' limits. */
  fairest: Outcome | undefined;
  /** Whether every package that could have been fairer was considered. */
  complete: boolean;
}

/**
 * Builds a front for each half of the clauses, and pairs them up. Where every package is Pareto-optimal,
 * two fronts of a thousand drafts stand for one of a million.
 */
export function pairHalves({ menu, limits }: Problem, blend: number, budget: number): PairingResult {
  const [leftMenu, rightMenu] = halvesOf(menu);
  const left = buildFront({ menu: leftMenu, limits }, rightMenu, blend, budget / 2);
  const right = buildFront({ menu: rightMenu, limits }, leftMenu, blend, budget / 2);

  let fairest: Pairing | undefined;
  for (const draft of left.front) {
    fairest = fairestOf([fairest, fairestPairing(draft, right.front, limits)]);
  }
  return {
    fairest: fairest && { ...fairest, selections: fairest.halves.flatMap(selectionsIn) },
    complete: left.complete && right.complete,
  };
}

/**
 * Along a front the first side concedes ever more and the second ever less. So the partners within the limits
 * form one stretch, and the fairest lies next to the place where the first side starts to concede the most.
 */
function fairestPairing(draft: Draft, partners: Draft[], limits: Concessions): Pairing | undefined {
  const start = firstWhere(partners, ({ second }) => draft.second + second <= limits.second + NOISE);
  const end = firstWhere(partners, ({ first }) => draft.first + first > limits.first + NOISE);
  if (start >= end) return undefined;

  const tipping = firstWhere(partners, ({ first, second }) => draft.first + first >= draft.second + second);
  const pairingNear = (index: number): Pairing =>
    pairingOf(draft, partners[Math.min(Math.max(index, start), end - 1)] as Draft);

  return fairestOf([pairingNear(tipping - 1), pairingNear(tipping)]);
}

function pairingOf(left: Draft, right: Draft): Pairing {
  return {
    first: left.first + right.first,
    second: left.second + right.second,
    strain: left.strain + right.strain,
    halves: [left, right],
  };
}

/** Bisects for a condition that, once it holds, holds for the rest of the front. */
function firstWhere(front: Draft[], holds: (draft: Draft) => boolean): number {
  let low = 0;
  let high = front.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(front[middle] as Draft)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Deals the clauses out so that the halves have about as many combinations as each other. */
function halvesOf(menu: Menu): [Menu, Menu] {
  const [left, right]: [Menu, Menu] = [[], []];
  let leftExcess = 1;

  for (const choices of inSearchOrder(menu)) {
    if (leftExcess <= 1) {
      left.push(choices);
      leftExcess *= choices.length;
    } else {
      right.push(choices);
      leftExcess /= choices.length;
    }
  }
  return [left, right];
}
