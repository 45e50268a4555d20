/** A seeded generator (mulberry32), so that every run draws the same cases. */
export function seededRandom(seed) {
  let state = seed;

  function fraction() {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  const between = (lowest, highest) => lowest + Math.floor(fraction() * (highest - lowest + 1));
  return { fraction, between, pick: (items) => items[between(0, items.length - 1)] };
}
