import { compareScores, NOISE } from './noise.js';

/** What the two sides concede. The search knows them as first and second, and never learns their roles. */
export interface Concessions {
  first: number;
  second: number;
}

export interface Point extends Concessions {
  /**
   * The sum of the squared concessions, clause by clause. Of two packages with the same scores, the one with
   * less strain meets in the middle where the other hands out extremes.
   */
  strain: number;
}

/**
 * The Pareto front of several fronts together. A front lists the points that no other beats for both sides,
 * from the first side's best to the second's. Of points that are wholly equal, the earliest front's stays.
 */
export function mergeFronts<Kind extends Point>(fronts: Kind[][]): Kind[] {
  if (fronts.length <= 1) return fronts[0] ?? [];

  const middle = Math.ceil(fronts.length / 2);
  return mergeTwo(mergeFronts(fronts.slice(0, middle)), mergeFronts(fronts.slice(middle)));
}

/** Cuts a front into `width` equal stretches, and keeps the cheapest point of each. */
export function thinFront<Kind extends Point>(
  front: Kind[],
  width: number,
  costOf: (point: Kind) => number,
): Kind[] {
  const [start, end] = [front[0], front.at(-1)];
  if (start === undefined || end === undefined) return front;

  const stretchLength = (lean(end) - lean(start)) / width;
  const cheapest = new Map<number, Kind>();
  for (const point of front) {
    const stretch = Math.min(width - 1, Math.floor((lean(point) - lean(start)) / stretchLength));
    const rival = cheapest.get(stretch);
    if (rival === undefined || costOf(point) < costOf(rival) - NOISE) cheapest.set(stretch, point);
  }
  return [...cheapest.values()];
}

function lean({ first, second }: Concessions): number {
  return first - second;
}

function mergeTwo<Kind extends Point>(left: Kind[], right: Kind[]): Kind[] {
  const merged: Kind[] = [];
  let taken = 0;

  for (const point of left) {
    for (; taken < right.length; taken++) {
      const rival = right[taken] as Kind;
      if (rival.first >= point.first - NOISE) break;
      append(merged, rival);
    }
    append(merged, point);
  }
  for (; taken < right.length; taken++) append(merged, right[taken] as Kind);

  return merged;
}

/** Points arrive in order of the first side's concession, so only the last one can beat or be beaten. */
function append<Kind extends Point>(front: Kind[], point: Kind): void {
  if (front.length === 0) {
    front.push(point);
    return;
  }

  const last = front[front.length - 1] as Kind;
  if (point.first > last.first + NOISE) {
    if (point.second < last.second - NOISE) front.push(point);
  } else if ((compareScores(point.second, last.second) || compareScores(point.strain, last.strain)) < 0) {
    front[front.length - 1] = point;
  }
}
