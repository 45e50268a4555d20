import { MAX_CLAUSES, MAX_OPTIONS } from '../../dist/domain/deal/engine/limits.js';
import { settle } from '../../dist/domain/deal/engine/settle.js';
import { joinDomains } from './domains.js';
import { negotiationOf, negotiationOfDomain, randomStance, scaledTemplate } from './negotiations.js';
import { quantile, times } from './numbers.js';
import { seededRandom } from './random.js';
import { outOf, printTable } from './report.js';
import { shortfallOf } from './shortfall.js';

const REPEATS = 5;
const USUAL = { clauses: 40, options: 5, cases: 40, targetMs: 10 };
const LARGEST = { clauses: MAX_CLAUSES, options: MAX_OPTIONS, cases: 5, targetMs: 500 };

/** Given the first side's value of an option, the second's. Opposed sides put every package on the front. */
const OPPOSITIONS = {
  'exactly opposed': (value) => 1 - value,
  'nearly opposed': (value, random) => (1 - value) * (1 - 0.001 * random.fraction()),
  'opposed along a curve': (value) => 1 - value ** 1.01,
};

/** Prints the table, and returns the targets that were missed. */
export function measureSpeed({ domains }) {
  const random = seededRandom(3);
  const joined = () => negotiationOfDomain(joinDomains(times(10, () => random.pick(domains))));

  const workloads = [
    ...ordinaryWorkloads(USUAL, random),
    { name: 'Ten domains joined', cases: USUAL.cases, targetMs: LARGEST.targetMs, make: joined },
    ...hostileWorkloads(USUAL, random),
    ...ordinaryWorkloads(LARGEST, random),
    ...hostileWorkloads(LARGEST, random),
  ].map((workload) => ({ ...workload, runs: times(workload.cases, () => timed(workload.make())) }));

  printTable(`Time to settle (each case is the fastest of ${REPEATS} runs)`, workloads.map(rowOf));

  return workloads
    .filter(({ runs, targetMs }) => millisecondsAt(runs, 0.5) > targetMs)
    .map(({ name, targetMs }) => `${name}: a median of ${targetMs} ms or less`);
}

function ordinaryWorkloads(size, random) {
  const template = scaledTemplate(size.clauses, size.options);
  const stance = () => randomStance(template, random);
  const fromEnd = (end) => ({
    entries: stance().entries.map((entry, index) => ({
      ...entry,
      preferredOptionId: template.clauses[index].options.at(end).code,
    })),
  });

  return [
    workloadOf(size, 'random playbooks', () => negotiationOf(template, stance(), stance())),
    workloadOf(size, 'playbooks at opposite ends', () => negotiationOf(template, fromEnd(0), fromEnd(-1))),
    workloadOf(size, 'random `values`', () => valued(size, random, { secondValue: random.fraction })),
  ];
}

function hostileWorkloads(size, random) {
  const hostile = { ...size, cases: LARGEST.cases, targetMs: LARGEST.targetMs };
  const opposed = Object.entries(OPPOSITIONS).map(([name, secondValue]) =>
    workloadOf(hostile, name, () => valued(size, random, { secondValue, sameWeights: true })),
  );
  const cornered = { secondValue: OPPOSITIONS['exactly opposed'], sameWeights: true, reservation: 0.4999 };
  return [
    ...opposed,
    workloadOf(hostile, 'opposed, both `walkAway` 0.4999', () => valued(size, random, cornered)),
  ];
}

function workloadOf({ clauses, options, cases, targetMs }, kind, make) {
  return { name: `${clauses} × ${options}, ${kind}`, cases, targetMs, make };
}

function valued(size, random, { secondValue, sameWeights = false, reservation = 0 }) {
  const issues = times(size.clauses, (index) => ({
    id: `clause-${index}`,
    options: times(size.options, String),
  }));
  const [first, second] = times(2, () => ({ weights: {}, values: {}, reservation }));

  for (const { id, options } of issues) {
    const values = options.map(random.fraction);
    first.weights[id] = random.fraction();
    first.values[id] = { ...values };
    second.weights[id] = sameWeights ? first.weights[id] : random.fraction();
    second.values[id] = { ...values.map((value) => secondValue(value, random)) };
  }
  return negotiationOfDomain({ issues, parties: [first, second] });
}

/**
 * The clock also counts other work on the machine, and CPU time also counts the garbage collector's threads.
 * Both can only overstate how long the event loop is held, so the lowest reading is the nearest.
 */
function timed(negotiation) {
  const runs = times(REPEATS, () => {
    const [clockAtStart, cpuAtStart] = [performance.now(), process.cpuUsage()];
    const settlement = settle(negotiation);
    const { user, system } = process.cpuUsage(cpuAtStart);
    const milliseconds = Math.min(performance.now() - clockAtStart, (user + system) / 1000);
    return { negotiation, settlement, milliseconds };
  });
  return runs.reduce((fastest, run) => (run.milliseconds < fastest.milliseconds ? run : fastest));
}

function rowOf({ name, runs }) {
  return {
    'Clauses × options': name,
    'Median ms': millisecondsAt(runs, 0.5).toFixed(1),
    'Slowest ms': millisecondsAt(runs, 1).toFixed(1),
    Deals: outOf(runs, ({ settlement }) => settlement.agreed),
    Exact: outOf(runs, ({ settlement }) => settlement.exact),
    'Points short, at most': (Math.max(...runs.map(shortfallOf)) * 100).toFixed(3),
  };
}

function millisecondsAt(runs, share) {
  const durations = runs.map(({ milliseconds }) => milliseconds);
  return quantile(durations, share);
}
