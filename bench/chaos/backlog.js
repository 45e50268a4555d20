import { WorkflowNotFoundError } from '@temporalio/client';
import { workflowIdOf } from '../../dist/outbox/temporal.js';
import { pause } from './waiting.js';

const REPORT_EVERY = 15;
const LONG_SLEEP_MS = 30 * 60_000;

/** Looks once a second at what is overdue. That yields the figures on recovery, and plays no part in the checks. */
export function watchBacklog(run, { db }) {
  const samples = [];

  async function watch() {
    for (;;) {
      const at = Date.now();
      const overdue = await readUnfinished(db)
        .where('dueAt', '<', new Date(at).toISOString())
        .execute()
        .catch(() => undefined);

      if (overdue) samples.push({ at, overdue });
      if (overdue && samples.length % REPORT_EVERY === 0) run.say(describe(at, overdue));
      await pause(run, 1);
    }
  }

  // It ends with the run.
  watch().catch(() => undefined);
  return samples;
}

/**
 * Resolves when nothing more will happen: no signal waits, and no workflow runs but to sleep for a long time.
 * Work that is unfinished then has been dropped. Waiting on for the scheduled sweep to find it would hide that.
 */
export async function untilAtRest(run, cluster) {
  while (!(await isAtRest(cluster).catch(() => false))) await pause(run, 1);
}

async function isAtRest({ db, temporalClient }) {
  const before = await readUnfinished(db).execute();
  if (await db.selectFrom('outbox').select('id').executeTakeFirst()) return false;

  // Temporal's count lags behind, so each unfinished case is also asked after by its id.
  let asleep = 0;
  for (const { kind, id, dueAt } of before) {
    if (!(await isRunning(temporalClient, workflowIdOf(kind, id)))) continue;
    if (Date.parse(dueAt) < Date.now() + LONG_SLEEP_MS) return false;
    asleep += 1;
  }
  const { count } = await temporalClient.workflow.count('ExecutionStatus = "Running"');

  return count === asleep && JSON.stringify(await readUnfinished(db).execute()) === JSON.stringify(before);
}

async function isRunning(temporalClient, workflowId) {
  try {
    return (await temporalClient.workflow.getHandle(workflowId).describe()).status.name === 'RUNNING';
  } catch (error) {
    if (error instanceof WorkflowNotFoundError) return false;
    throw error;
  }
}

function readUnfinished(db) {
  return db.selectFrom('unfinishedWork').select(['kind', 'id', 'dueAt']).orderBy('dueAt').orderBy('id');
}

function describe(at, overdue) {
  const [oldest] = overdue;
  if (!oldest) return 'nothing is overdue';

  const seconds = Math.round((at - Date.parse(oldest.dueAt)) / 1000);
  return `${overdue.length} overdue, the longest by ${seconds} s (${workflowIdOf(oldest.kind, oldest.id)})`;
}
