import { condition, isCancellation, setDefaultSignalHandler, TemporalFailure } from '@temporalio/workflow';
import type { Standing, WorkflowCommand } from '../domain/standing.js';
import { makeSearchable, showDetails } from './show.js';

type Activity<Current> = (command: WorkflowCommand) => Promise<Current>;

export interface Followed<Current extends Standing> {
  readonly now: Current;

  isIn(...phases: Current['phase'][]): boolean;

  /** Waits, and resolves to true if the time in `dueAt` comes before any news. `summary` names the timer in the UI. */
  fallsDue(summary: string): Promise<boolean>;

  /** Has an activity act on the version that the workflow knows, and takes the standing that it answers. */
  order(activity: Activity<Current>): Promise<void>;

  /**
   * As `order`, but first as a local activity, which spares two passes through a task queue.
   * Should that fail, the queued one takes over, since only its retries and errors show in the UI.
   */
  orderAtOnce(local: Activity<Current>, queued: Activity<Current>): Promise<void>;
}

/** The relay adds the id of the request that caused a signal. Activities log under it, until the next request. */
interface Traced {
  requestId?: string | undefined;
}

/**
 * Keeps a workflow abreast of its case. Every signal is named after what happened and carries the whole
 * standing, so one handler serves them all, those that a newer API sends to an older worker included.
 */
export function follow<Current extends Standing>(initial: Current): Followed<Current> {
  let now: Current & Traced = initial;
  take(initial);

  function take(standing: Current): void {
    now = { requestId: now.requestId, ...standing };
    showDetails(now);

    // What is due already may be over within this task. If it is not, its order makes it searchable.
    if (now.dueAt === null || millisecondsLeft() > 0) makeSearchable(now);
  }

  // The relay delivers at least once, and a signal can overtake an activity's answer.
  // Taking an older standing would bring back a deadline that has already been met.
  function accept(standing: Current | undefined): void {
    if (standing?.id === now.id && standing.version > now.version) take(standing);
  }

  function millisecondsLeft(): number {
    return now.dueAt === null ? 0 : Date.parse(now.dueAt) - Date.now();
  }

  async function run(activity: Activity<Current>): Promise<void> {
    const { id, version, requestId } = now;
    const command: WorkflowCommand & Traced = { id, version, at: new Date().toISOString(), requestId };
    const answer = await activity(command);

    // Postgres is the record even when it is behind, as it is after a restore from a backup.
    if (answer.version < version) take(answer);
    else accept(answer);
  }

  function order(activity: Activity<Current>): Promise<void> {
    makeSearchable(now);
    return run(activity);
  }

  setDefaultSignalHandler((_happened, standing) => accept(standing as Current | undefined));

  return {
    get now() {
      return now;
    },

    isIn: (...phases) => phases.includes(now.phase),

    async fallsDue(summary) {
      const milliseconds = millisecondsLeft();
      if (milliseconds <= 0) return true;

      const plan = planOf(now);
      const hasMoved = (): boolean => planOf(now) !== plan;
      await condition(hasMoved, milliseconds, { summary });
      return !hasMoved();
    },

    order,

    async orderAtOnce(local, queued) {
      try {
        await run(local);
      } catch (error) {
        if (!(error instanceof TemporalFailure) || isCancellation(error)) throw error;
        await order(queued);
      }
    },
  };
}

/** All that a wait depends on. News that changes none of it, such as a first vote, leaves the timer running. */
function planOf({ version, requestId, ...plan }: Standing & Traced): string {
  return JSON.stringify(plan, Object.keys(plan).sort());
}
