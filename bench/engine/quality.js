import { settle } from '../../dist/domain/deal/engine/settle.js';
import { joinDomains } from './domains.js';
import { judgeOf } from './judge.js';
import { favouriteOf, negotiationOfDomain } from './negotiations.js';
import { mean, times } from './numbers.js';
import { seededRandom } from './random.js';
import { outOf, percent, printTable } from './report.js';

const JOINT_UTILITY_TARGET = 0.985;
const JOINED_CONTRACTS = 30;
const DOMAINS_PER_CONTRACT = 10;

const BASELINES = {
  'Midpoint of each clause': clauseByClause(midpointOption),
  'Fairest option of each clause': clauseByClause(fairestOption),
};

/** Prints the tables, and returns the targets that were missed. */
export function measureQuality({ domains, campsites }) {
  const random = seededRandom(1);
  const joined = times(JOINED_CONTRACTS, () =>
    joinDomains(times(DOMAINS_PER_CONTRACT, () => random.pick(domains))),
  );

  return [
    ...compare('ANAC, GENIUS and NegoLog domains', domains, BASELINES),
    ...compare('Ten domains joined', joined, BASELINES),
    // These are here to compare with people. The target for joint utility was set for the domains above.
    ...compare('CaSiNo campsites', campsites, { People: ({ dealOfPeople }) => dealOfPeople }, 0),
  ];
}

function compare(title, domains, rivals, jointTarget = JOINT_UTILITY_TARGET) {
  const judges = domains.map(judgeOf);
  const verdictsOn = (method) => domains.map((domain, index) => judges[index](method(domain)));

  const verdicts = verdictsOn(engineDeal);
  const rivalRows = Object.entries(rivals).map(([name, method]) => rowOf(name, verdictsOn(method)));
  printTable(`${title} (${domains.length})`, [rowOf('Pacta', verdicts), ...rivalRows]);

  const deals = verdicts.filter(({ agreed }) => agreed);
  const targets = {
    'a deal exactly when one exists': verdicts.every(({ agreed, dealPossible }) => agreed === dealPossible),
    'every deal meets both walk-away values': deals.every(({ acceptable }) => acceptable),
    'every deal is Pareto-optimal': deals.every(({ paretoOptimal }) => paretoOptimal),
    [`mean joint utility of ${percent(jointTarget)}`]: meanJoint(deals) >= jointTarget,
    'swapping roles changes nothing': domains.every(ignoresRoles),
  };
  return Object.keys(targets)
    .filter((target) => !targets[target])
    .map((target) => `${title}: ${target}`);
}

function rowOf(method, verdicts) {
  const possible = verdicts.filter(({ dealPossible }) => dealPossible);
  const deals = possible.filter(({ acceptable }) => acceptable);
  return {
    Method: method,
    'Deals, where one exists': outOf(possible, ({ acceptable }) => acceptable),
    'Pareto-optimal': outOf(deals, ({ paretoOptimal }) => paretoOptimal),
    'Mean joint utility': percent(meanJoint(deals)),
    'Lowest joint utility': percent(Math.min(...deals.map(({ jointShare }) => jointShare))),
  };
}

function meanJoint(deals) {
  return mean(deals.map(({ jointShare }) => jointShare));
}

function engineDeal(domain) {
  const settlement = settle(negotiationOfDomain(domain));
  if (!settlement.agreed) return undefined;
  return Object.fromEntries(settlement.clauses.map(({ clauseId, optionCode }) => [clauseId, optionCode]));
}

function ignoresRoles(domain) {
  const swapped = { ...domain, parties: domain.parties.toReversed() };
  return JSON.stringify(engineDeal(domain)) === JSON.stringify(engineDeal(swapped));
}

function clauseByClause(choose) {
  return ({ issues, parties }) =>
    Object.fromEntries(issues.map((issue) => [issue.id, choose(issue, parties)]));
}

/** Halfway along the list between the two favourites. */
function midpointOption(issue, parties) {
  const places = parties.map((party) => issue.options.indexOf(favouriteOf(party, issue)));
  return issue.options[Math.floor(mean(places))];
}

/** List order means nothing in these domains, so this is the stronger baseline: the best lower value. */
function fairestOption({ id, options }, parties) {
  const lowerValue = (option) => Math.min(...parties.map(({ values }) => values[id][option]));
  return options.reduce((best, option) => (lowerValue(option) > lowerValue(best) ? option : best));
}
