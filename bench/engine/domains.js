import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mean, sum, times } from './numbers.js';

const FILES = { anac: 'anac-domains.json', negolog: 'negolog-domains.json', casino: 'casino-dialogues.json' };

const UNITS = 3;
const POINTS_PER_UNIT = { high: 5, medium: 4, low: 3 };
const MOST_POINTS = UNITS * sum(Object.values(POINTS_PER_UNIT));
const WALK_AWAY_POINTS = 5;

export function missingFiles(folder) {
  return Object.values(FILES).filter((file) => !existsSync(join(folder, file)));
}

export function readData(folder) {
  const read = (file) => JSON.parse(readFileSync(join(folder, file), 'utf8'));
  return {
    domains: [...read(FILES.anac), ...read(FILES.negolog)],
    campsites: read(FILES.casino).map(campsiteDomain),
  };
}

/** One long contract, in which every part weighs the same. */
export function joinDomains(parts) {
  const renamed = (side, field, convert) =>
    Object.fromEntries(
      parts.flatMap(({ parties }, part) =>
        Object.entries(parties[side][field]).map(([id, value]) => [`${part}-${id}`, convert(value)]),
      ),
    );

  return {
    issues: parts.flatMap(({ issues }, part) =>
      issues.map((issue) => ({ ...issue, id: `${part}-${issue.id}` })),
    ),
    parties: times(2, (side) => ({
      weights: renamed(side, 'weights', (weight) => weight / parts.length),
      values: renamed(side, 'values', (values) => values),
      reservation: mean(parts.map(({ parties }) => parties[side].reservation)),
    })),
  };
}

/** An option is the number of units that the first camper takes. */
function campsiteDomain({ parties, deal }) {
  const items = Object.keys(parties[0].priorities);
  const options = times(UNITS + 1, String);
  const byItem = (valueFor) => Object.fromEntries(items.map((item) => [item, valueFor(item)]));
  const shareOf = (side, units) => (side === 0 ? Number(units) : UNITS - Number(units)) / UNITS;

  return {
    issues: items.map((id) => ({ id, options })),
    parties: parties.map(({ priorities }, side) => ({
      weights: byItem((item) => (UNITS * POINTS_PER_UNIT[priorities[item]]) / MOST_POINTS),
      values: byItem(() => Object.fromEntries(options.map((units) => [units, shareOf(side, units)]))),
      reservation: WALK_AWAY_POINTS / MOST_POINTS,
    })),
    dealOfPeople: deal === null ? undefined : byItem((item) => String(deal.A[item])),
  };
}
