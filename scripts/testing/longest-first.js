import { readFileSync } from 'node:fs';

const LONGEST = [
  'operations/package',
  'chaos/run',
  'mediation/rest',
  'operations/backup',
  'templates/library.',
  'agents/schemathesis',
];

/** Jest's order of files. A long one that started last would leave the other cores idle. */
export default class LongestFirst {
  sort(tests) {
    const ranks = new Map(tests.map((test) => [test, rankOf(test.path)]));
    return tests.toSorted((first, second) => ranks.get(first) - ranks.get(second));
  }

  cacheResults() {}
}

function rankOf(path) {
  const place = LONGEST.findIndex((name) => path.includes(name));
  if (place >= 0) return place;

  const startsServer = readFileSync(path, 'utf8').includes('support/pacta.js');
  return LONGEST.length + (startsServer ? 0 : 1);
}
