import {
  condition,
  setCurrentDetails,
  setDefaultSignalHandler,
  upsertSearchAttributes,
} from '@temporalio/workflow';
import type { Standing, WorkflowCommand } from '../domain/standing.js';
import { SEARCH_ATTRIBUTES } from './search-attributes.js';

export interface Followed<Current extends Standing> {
  readonly now: Current;

  isIn(...phases: Current['phase'][]): boolean;

  /** Waits, and resolves to true if the time in `dueAt` comes before any news. `summary` names the timer in the UI. */
  fallsDue(summary: string): Promise<boolean>;

  /** Has an activity act on the version that the workflow knows, and takes the standing that it answers. */
  order(activity: (command: WorkflowCommand) => Promise<Current>): Promise<void>;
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
  show(now);

  function take(standing: Current): void {
    now = { requestId: now.requestId, ...standing };
    show(now);
  }

  // The relay delivers at least once, and a signal can overtake an activity's answer.
  // Taking an older standing would bring back a deadline that has already been met.
  function accept(standing: Current | undefined): void {
    if (standing?.id === now.id && standing.version > now.version) take(standing);
  }

  setDefaultSignalHandler((_happened, standing) => accept(standing as Current | undefined));

  return {
    get now() {
      return now;
    },

    isIn: (...phases) => phases.includes(now.phase),

    async fallsDue(summary) {
      const { version, dueAt } = now;
      const milliseconds = dueAt === null ? 0 : Date.parse(dueAt) - Date.now();
      if (milliseconds <= 0) return true;

      const hasMoved = (): boolean => now.version !== version;
      await condition(hasMoved, milliseconds, { summary });
      return !hasMoved();
    },

    async order(activity) {
      const { id, version, requestId } = now;
      const command: WorkflowCommand & Traced = { id, version, at: new Date().toISOString(), requestId };
      const answer = await activity(command);

      // Postgres is the record even when it is behind, as it is after a restore from a backup.
      if (answer.version < version) take(answer);
      else accept(answer);
    },
  };
}

function show(standing: Standing): void {
  const { accountId, dueAt, version } = standing;
  const phase = isRetrying(standing) ? 'retrying' : standing.phase;

  setCurrentDetails(`**${phase}** at version ${version}${dueAt === null ? '' : `, next due ${dueAt}`}`);
  upsertSearchAttributes([
    { key: SEARCH_ATTRIBUTES.account, value: accountId },
    { key: SEARCH_ATTRIBUTES.phase, value: phase },
    { key: SEARCH_ATTRIBUTES.dueAt, value: dueAt === null ? null : new Date(dueAt) },
  ]);
}

/** A delivery that has failed is still `pending`, which would hide it among the new ones in a search. */
function isRetrying(standing: Standing & { failedTries?: number }): boolean {
  return standing.phase === 'pending' && (standing.failedTries ?? 0) > 0;
}
