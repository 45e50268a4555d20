/** Tasks are derived from cases at each look. An account's tasks share one context, which has the account's id. */
import { Task } from '@a2a-js/sdk';
import { TaskNotFoundError } from '@a2a-js/sdk/errors';
import { type LatestCase, readLatestCases } from '../../db/cases/latest.js';
import type { CaseState } from '../../domain/case.js';
import { sha256 } from '../../domain/hashing.js';
import type { Gateway } from '../agents/gateway.js';
import { dealTask } from './deal-task.js';
import { mediationTask } from './mediation-task.js';
import type { Phase, TaskKind } from './task-kind.js';

export const TASK_KINDS = [dealTask, mediationTask];

const LONGEST_HISTORY = 100;

/** A task's id is its kind and its case's id, as in `deal-ID`. */
export interface TaskRef {
  type: TaskKind;
  caseId: string;
}

/** One party's look at a case. */
export interface Sighting extends TaskRef {
  found: LatestCase;
  phase: Phase;
  words: string;
}

export function hasEnded({ phase }: Sighting): boolean {
  return phase === 'COMPLETED' || phase === 'FAILED' || phase === 'CANCELED';
}

export function refOf(taskId: string): TaskRef {
  const [, kind, caseId] = /^(\w+)-([\w-]{1,64})$/.exec(taskId.trim().toLowerCase()) ?? [];
  const type = TASK_KINDS.find((each) => each.kind === kind);
  if (!type || !caseId) throw noSuchTask();
  return { type, caseId };
}

/** Has the scope and the rate limit of reading the case over REST. */
export async function lookAt(gateway: Gateway, { type, caseId }: TaskRef): Promise<Sighting> {
  await gateway.admit(type.readRoute);

  const wanted = { accountId: gateway.account.id, kinds: [type.kind], id: caseId, limit: 1 };
  const [found] = await readLatestCases(gateway.services.db, wanted);
  if (!found) throw noSuchTask();
  return sightingOf(gateway, type, found);
}

export function sightingOf({ account }: Gateway, type: TaskKind, found: LatestCase): Sighting {
  return { type, caseId: (found.state as CaseState).id, found, ...type.standingOf(found, account.id) };
}

export async function taskOf(
  gateway: Gateway,
  sighting: Sighting,
  historyLength = LONGEST_HISTORY,
): Promise<Task> {
  const { type, caseId, found, phase, words } = sighting;
  const length = Math.max(0, Math.min(historyLength || 0, LONGEST_HISTORY));
  const { facts, history, result } = await type.contentOf(found, gateway, length);

  const ids = { taskId: `${type.kind}-${caseId}`, contextId: gateway.account.id };
  const parts = [{ text: words }, { data: facts }];
  // Named after its content, so that the same standing has the same id on every process.
  const message = {
    ...ids,
    messageId: sha256(JSON.stringify(parts)).slice(0, 32),
    role: 'ROLE_AGENT',
    parts,
  };

  const artifact = result && {
    artifactId: result.name,
    name: result.name,
    parts: [
      { data: result.data },
      {
        url: gateway.services.settings.publicUrl + result.pdfPath,
        mediaType: 'application/pdf',
        filename: `${result.name}.pdf`,
      },
    ],
  };

  return Task.fromJSON({
    id: ids.taskId,
    contextId: ids.contextId,
    status: { state: `TASK_STATE_${phase}`, timestamp: found.changedAt, message },
    history: history.map(({ id, isOwn, text, metadata }) => ({
      ...ids,
      messageId: id,
      role: isOwn ? 'ROLE_USER' : 'ROLE_AGENT',
      parts: [{ text }],
      metadata,
    })),
    artifacts: artifact ? [artifact] : [],
    metadata: { kind: type.kind, caseId },
  });
}

function noSuchTask(): Error {
  return new TaskNotFoundError('This account has no such task. ListTasks gives those that it has.');
}
