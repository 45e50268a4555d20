// The CaSiNo task: two campers divide three units each of three items.

export const ITEMS = ['Food', 'Water', 'Firewood'];
export const NAMES = { A: 'Alpha', B: 'Bravo' };

const UNITS = 3;
const POINTS = { high: 5, medium: 4, low: 3 };

export const TASK =
  `Two campers divide ${UNITS} packages each of ${ITEMS.join(', ')}. Every package goes to one of them. ` +
  `State a division with one term for each item, titled with the item, as in "Food: ${NAMES.A} 2, ${NAMES.B} 1".`;

/** The units that A gets of each item, if the text divides every item completely and says so once. */
export function readSplit(text) {
  const shares = ITEMS.map((item) => {
    // From the item's name up to the next item's.
    const passages =
      text.match(
        new RegExp(
          `\\b${item}\\b(?:(?!\\b(?:${ITEMS.filter((other) => other !== item).join('|')})\\b).)*`,
          'gis',
        ),
      ) ?? [];

    const found = passages
      .map((passage) =>
        Object.values(NAMES).map((name) => Number(new RegExp(`${name}\\D{0,20}(\\d)`).exec(passage)?.[1])),
      )
      .filter(([first, second]) => first + second === UNITS)
      .map(([first]) => first);
    return new Set(found).size === 1 ? found[0] : undefined;
  });
  return shares.includes(undefined) ? undefined : shares;
}

export function isParetoOptimal(dialogue, split) {
  const [mine, theirs] = pointsOf(dialogue, split);

  return allSplits()
    .map((other) => pointsOf(dialogue, other))
    .every(([first, second]) => first < mine || second < theirs || (first === mine && second === theirs));
}

/** The split on which the two people agreed, if they did. */
export function peoplesSplit({ deal }) {
  return deal ? ITEMS.map((item) => deal.A[item]) : undefined;
}

function pointsOf({ parties }, split) {
  return parties.map(({ name, priorities }) =>
    ITEMS.reduce(
      (sum, item, index) =>
        sum + POINTS[priorities[item]] * (name === 'A' ? split[index] : UNITS - split[index]),
      0,
    ),
  );
}

function allSplits() {
  const counts = Array.from({ length: UNITS + 1 }, (_, count) => count);
  return counts.flatMap((food) =>
    counts.flatMap((water) => counts.map((firewood) => [food, water, firewood])),
  );
}
