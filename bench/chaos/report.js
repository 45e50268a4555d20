import { printTable } from '../engine/report.js';
import { distinct } from './checks/compare.js';
import { FAULT_NAMES } from './faults.js';
import { longestOverdue, percentile, secondsToCatchUp } from './figures.js';
import { findSymptom, SABOTAGES } from './sabotage.js';

const MOST_FINDINGS_SHOWN = 10;

const total = (items, count) => items.reduce((sum, item) => sum + count(item), 0);
const isProcedural = ({ data }) => (data.by ?? data.ruledBy?.kind) === 'procedural';
const inSeconds = (seconds) => `${seconds.toFixed(seconds < 1 ? 2 : 0)} s`;

export function printFigures({ facts, struck, samples, traffic }) {
  printWork(facts, samples);
  printTraffic(facts, traffic);
  if (struck.length > 0) printFaults(struck, samples);
}

/** Returns whether every check holds. */
export function printFindings(findings) {
  const checks = Object.entries(findings);
  printTable(
    'Checks',
    checks.map(([name, { length }]) => ({
      Check: name,
      Result: length === 0 ? 'holds' : `FAILS (${length})`,
    })),
  );

  for (const [name, faults] of checks) {
    for (const fault of faults.slice(0, MOST_FINDINGS_SHOWN)) console.log(`- ${name}: ${fault}`);
  }
  return checks.every(([, faults]) => faults.length === 0);
}

/** Returns whether every sabotage was noticed. */
export function printSabotages(names, findings) {
  printTable(
    'Sabotage',
    names.map((name) => ({
      Sabotage: name,
      Check: SABOTAGES[name].check,
      Finding: findSymptom(name, findings) ?? 'NOT NOTICED',
    })),
  );
  return names.every((name) => findSymptom(name, findings));
}

function printWork({ cases, webhooks, mails }, samples) {
  const counts = { webhook: distinct(webhooks).length, mail: distinct(mails).length };
  for (const { told } of cases) counts[told.kind] = (counts[told.kind] ?? 0) + 1;

  const overdue = longestOverdue(samples);
  const rows = Object.keys(counts)
    .sort()
    .map((kind) => {
      const worst = overdue.find((work) => work.kind === kind);
      return { Work: kind, Count: counts[kind], 'Longest overdue': worst ? inSeconds(worst.seconds) : '' };
    });
  printTable('Work', rows);
}

function printTraffic({ cases, webhooks, mails }, { writeSeconds, retries, replays }) {
  const figures = {
    Cases: cases.length,
    'Acknowledged writes': writeSeconds.length,
    'Time to acknowledge: median, 99th percentile, longest': [0.5, 0.99, 1]
      .map((share) => inSeconds(percentile(writeSeconds, share)))
      .join(', '),
    'Requests that failed and were retried': retries,
    'Answers replayed under an idempotency key': replays,
    Deadlines: total(cases, ({ told }) => total(told.deadlines, ({ times }) => times)),
    'Sealed documents': cases.filter(({ pdf }) => pdf).length,
    'Audit events': total(cases, ({ events }) => events.length),
    'Turns and rulings without the model': total(cases, ({ events }) => events.filter(isProcedural).length),
    'Webhooks that arrived again': webhooks.length - distinct(webhooks).length,
    'Mails that arrived again': mails.length - distinct(mails).length,
  };
  printTable(
    'Traffic',
    Object.entries(figures).map(([name, figure]) => ({ Figure: name, Value: figure })),
  );
}

function printFaults(struck, samples) {
  const rows = FAULT_NAMES.flatMap((name) => {
    const times = struck.filter((fault) => fault.name === name);
    if (times.length === 0) return [];

    const isOutside = times[0].requestsHit !== undefined;
    const catchUps = times.map((fault) => Math.round(secondsToCatchUp(fault, samples)));
    return {
      Fault: name,
      Times: times.length,
      'Requests hit': isOutside ? total(times, ({ requestsHit }) => requestsHit) : '',
      'Seconds until cases had caught up': catchUps.join(', '),
    };
  });
  printTable('Faults', rows);
}
