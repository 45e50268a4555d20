/** Says how two lists differ in how often they hold each name. Their order does not matter. */
export function differences(expected, found) {
  const count = (names, name) => names.filter((each) => each === name).length;

  return [...new Set([...expected, ...found])]
    .filter((name) => count(expected, name) !== count(found, name))
    .map((name) => `${name} is there ${count(found, name)} times, not ${count(expected, name)}`);
}

/** Collects what a generator finds wrong with each case, and says which case it is. */
export function inEachCase(cases, findFaults) {
  return cases.flatMap((each) => {
    const { label, kind, id } = each.told;
    return [...findFaults(each)].map((fault) => `${label}, ${kind}/${id}: ${fault}.`);
  });
}

/** One of each, where the same id has arrived several times. */
export function distinct(arrivals) {
  return [...new Map(arrivals.map((arrival) => [arrival.id, arrival])).values()];
}
