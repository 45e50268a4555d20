import { settle } from '../../dist/domain/deal/engine/settle.js';
import { totalConcession, utilityOf } from '../../dist/domain/deal/engine/utility.js';
import { negotiationOf, randomStance, scaledTemplate } from './negotiations.js';
import { mean, times } from './numbers.js';
import { seededRandom } from './random.js';
import { percent, printTable } from './report.js';

const PAIRS = 2000;
const TEMPLATE = scaledTemplate(10, 4);
const NOISE = 1e-9;

const LIES = {
  'All priorities 5': everywhere(() => ({ priority: 5 })),
  'All flexibility 1': everywhere(() => ({ flexibility: 1 })),
  'Both of these': everywhere(() => ({ priority: 5, flexibility: 1 })),
  'Preferred options moved to the nearer end of the scale': everywhere(nearerEnd),
  'A false red line on the top clause': onTopClauses(1, { isRedLine: true }),
  'False red lines on the top three': onTopClauses(3, { isRedLine: true }),
  'The same three, with flexibility 5': onTopClauses(3, { isRedLine: true, flexibility: 5 }),
  'The same three, with `weight: 0`': onTopClauses(3, { isRedLine: true, weight: 0 }),
  'False red lines everywhere': everywhere(() => ({ isRedLine: true })),
  'A false `walkAway` of 0.9': (stance) => ({ ...stance, walkAway: 0.9 }),
  'A false `walkAway` of 0.95': (stance) => ({ ...stance, walkAway: 0.95 }),
};

/** Prints the table, and returns the targets that were missed. */
export function measureLies() {
  const random = seededRandom(2);
  const pairs = times(PAIRS, () => {
    const truth = randomStance(TEMPLATE, random);
    const other = withTrueRedLine(randomStance(TEMPLATE, random));
    return { truth, other, honest: outcomeOf(truth, truth, other) };
  });

  const trials = Object.entries(LIES).map(([name, lie]) => ({
    name,
    results: pairs.map(({ truth, other, honest }) => ({
      honest,
      lying: outcomeOf(lie(truth), truth, other),
    })),
  }));
  const honestScore = mean(pairs.map(({ honest }) => honest.own)) * 100;
  printTable(
    `What a lie gains (${PAIRS} pairs; honesty scores ${honestScore.toFixed(1)})`,
    trials.map(rowOf),
  );

  const outcomes = trials.flatMap(({ results }) => results.flatMap(Object.values));
  return outcomes.some((outcome) => outcome?.crossesRedLine) ? ['No red line is ever crossed'] : [];
}

/** Scores the package by what the liar really wants. */
function outcomeOf(claim, truth, other) {
  const settlement = settle(negotiationOf(TEMPLATE, claim, other));
  if (!settlement.agreed) return undefined;

  const scoreOf = (stance) => 1 - totalConcession(utilityOf(TEMPLATE, stance), settlement.clauses);
  const isCrossed = (entry, index) =>
    entry.isRedLine && settlement.clauses[index].optionCode !== entry.preferredOptionId;

  return {
    own: scoreOf(truth),
    other: scoreOf(other),
    crossesRedLine: [claim, other].some(({ entries }) => entries.some(isCrossed)),
  };
}

function rowOf({ name, results }) {
  const deals = results.filter(({ lying }) => lying !== undefined);
  const gainsOf = (side) => deals.map(({ honest, lying }) => lying[side] - honest[side]);
  const gains = gainsOf('own');

  return {
    Lie: name,
    "Liar's gain": points(mean(gains)),
    "Other side's gain": points(mean(gainsOf('other'))),
    Pays: percent(gains.filter((gain) => gain > NOISE).length / results.length),
    Backfires: percent(gains.filter((gain) => gain < -NOISE).length / results.length),
    'Deal lost': percent(1 - deals.length / results.length),
  };
}

function points(gain) {
  return `${gain > 0 ? '+' : ''}${(gain * 100).toFixed(1)}`;
}

/** Against a side with no limits at all, a false red line would carry no risk. */
function withTrueRedLine(stance) {
  return onTopClauses(1, { isRedLine: true })(stance);
}

function everywhere(claimFor) {
  return ({ entries }) => ({
    entries: entries.map((entry, index) => ({ ...entry, ...claimFor(entry, index) })),
  });
}

function onTopClauses(count, claim) {
  return (stance) => {
    const top = stance.entries
      .toSorted((one, other) => other.priority - one.priority || one.flexibility - other.flexibility)
      .slice(0, count);
    return everywhere((entry) => (top.includes(entry) ? claim : {}))(stance);
  };
}

function nearerEnd({ preferredOptionId }, index) {
  const { options } = TEMPLATE.clauses[index];
  const { position } = options.find(({ code }) => code === preferredOptionId);
  return { preferredOptionId: options.at(position < 0.5 ? 0 : -1).code };
}
