import { type ListTasksRequest, type ListTasksResponse, TaskState } from '@a2a-js/sdk';
import { z } from 'zod';
import { readLatestCases } from '../../db/cases/latest.js';
import { Refused } from '../../domain/refusal.js';
import type { Gateway } from '../agents/gateway.js';
import { instant, optional, wholeNumber, withDefault } from '../http/fields.js';
import { parseInput } from '../http/input.js';
import type { TaskKind } from './task-kind.js';
import { sightingOf, TASK_KINDS, taskOf } from './tasks.js';

/** A task's state is not stored, so filtering by it means reading the cases. This bounds that work. */
const NEWEST_CASES = 1000;

const paging = z.object({
  pageSize: withDefault(wholeNumber(1, 100), 50),
  pageToken: withDefault(wholeNumber(0, NEWEST_CASES), 0),
  statusTimestampAfter: withDefault(instant, ''),
  contextId: optional(z.string()),
});

export async function listTasks(gateway: Gateway, request: ListTasksRequest): Promise<ListTasksResponse> {
  const { pageSize, pageToken: offset, statusTimestampAfter, contextId } = parseInput(paging, request);
  const accountId = gateway.account.id;

  const types = await readableKinds(gateway);
  const kinds = types.map(({ kind }) => kind);
  const cases = await readLatestCases(gateway.services.db, { accountId, kinds, limit: NEWEST_CASES });

  const matching = types
    .flatMap((type) =>
      cases.filter(({ kind }) => kind === type.kind).map((found) => sightingOf(gateway, type, found)),
    )
    .filter(({ phase }) => !request.status || request.status === TaskState[`TASK_STATE_${phase}`])
    .filter(({ found }) => found.changedAt >= statusTimestampAfter && (contextId ?? accountId) === accountId)
    .sort((first, second) => second.found.changedAt.localeCompare(first.found.changedAt));

  const tasks = [];
  for (const sighting of matching.slice(offset, offset + pageSize))
    tasks.push(await taskOf(gateway, sighting, request.historyLength ?? 0));

  const next = offset + pageSize;
  return {
    tasks,
    pageSize,
    totalSize: matching.length,
    nextPageToken: next < matching.length ? String(next) : '',
  };
}

/** A key that may read only one kind lists that kind. One that may read neither is refused. */
async function readableKinds(gateway: Gateway): Promise<TaskKind[]> {
  const readable = [];
  let refusal: Refused | undefined;

  for (const type of TASK_KINDS) {
    try {
      await gateway.admit(type.readRoute);
      readable.push(type);
    } catch (error) {
      if (!(error instanceof Refused) || error.refusal.refused !== 'missing_scope') throw error;
      refusal = error;
    }
  }

  if (readable.length === 0) throw refusal;
  return readable;
}
