/** Scores closer than this are equal. Adding up a whole template in floating point errs by about 1e-14. */
export const NOISE = 1e-12;

/** Orders two scores, lowest first, and gives 0 where only rounding tells them apart. */
export function compareScores(one: number, other: number): number {
  return Math.abs(one - other) <= NOISE ? 0 : one - other;
}
