import { workflowIdOf } from '../../dist/outbox/temporal.js';

const isCase = ({ kind }) => kind !== 'webhook' && kind !== 'mail';

/** For each workflow that was ever seen overdue, the longest that it was, the worst first. */
export function longestOverdue(samples) {
  const longest = new Map();

  for (const { at, overdue } of samples) {
    for (const { kind, id, dueAt } of overdue) {
      const workflowId = workflowIdOf(kind, id);
      const seconds = (at - Date.parse(dueAt)) / 1000;
      if (seconds > (longest.get(workflowId)?.seconds ?? 0))
        longest.set(workflowId, { workflowId, kind, dueAt, seconds });
    }
  }
  return [...longest.values()].sort((first, second) => second.seconds - first.seconds);
}

/** The seconds from a fault's end until every case that was due by then had been seen to. */
export function secondsToCatchUp({ endedAt }, samples) {
  const isBehind = (work) => isCase(work) && Date.parse(work.dueAt) < endedAt;
  const lastBehind = samples.findLast(({ at, overdue }) => at >= endedAt && overdue.some(isBehind));

  return lastBehind ? (lastBehind.at - endedAt) / 1000 : 0;
}

export function percentile(numbers, share) {
  return numbers.toSorted((first, second) => first - second)[Math.ceil(numbers.length * share) - 1] ?? 0;
}
