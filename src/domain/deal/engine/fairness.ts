import type { Concessions, Point } from './front.js';
import { compareScores } from './noise.js';
import type { Selection } from './utility.js';

/** A whole package, with what it costs each side. */
export interface Outcome extends Point {
  selections: Selection[];
}

/** The package whose larger concession is smallest, and then its smaller one. Of equals, the earliest. */
export function fairestOf<Kind extends Point>(packages: (Kind | undefined)[]): Kind | undefined {
  let fairest: Kind | undefined;
  for (const candidate of packages) {
    if (candidate === undefined) continue;
    if (fairest === undefined || compareFairness(candidate, fairest) < 0) fairest = candidate;
  }
  return fairest;
}

export function largerConcession({ first, second }: Concessions): number {
  return Math.max(first, second);
}

function smallerConcession({ first, second }: Concessions): number {
  return Math.min(first, second);
}

function compareFairness(one: Point, other: Point): number {
  return (
    compareScores(largerConcession(one), largerConcession(other)) ||
    compareScores(smallerConcession(one), smallerConcession(other)) ||
    compareScores(one.strain, other.strain) ||
    compareScores(one.first, other.first)
  );
}
