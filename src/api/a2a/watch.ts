import { type StreamResponse, type Task, TaskState } from '@a2a-js/sdk';
import { Doorbell } from '../../doorbell.js';
import type { Gateway } from '../agents/gateway.js';
import { hasEnded, lookAt, type Sighting, type TaskRef } from './tasks.js';

/** Yields the case now and after each change, until it ends, the time runs out or nobody waits any more. */
export async function* watch(gateway: Gateway, ref: TaskRef, seconds: number): AsyncGenerator<Sighting> {
  const giveUpAt = Date.now() + seconds * 1000;
  const changed = new Doorbell();
  // Before the first look, or a change between that and the wait would be missed.
  const unsubscribe = gateway.services.notifications.subscribe('case_changed', ref.caseId, changed.ring);

  try {
    do {
      // Each look checks the key again, so one that is revoked meanwhile is told nothing more.
      const sighting = await lookAt(gateway, ref);
      yield sighting;
      if (hasEnded(sighting)) return;
    } while (Date.now() < giveUpAt && (await changed.wait(giveUpAt - Date.now(), gateway.signal)));
  } finally {
    unsubscribe();
  }
}

/** What a stream tells of the step from one look to the next: new messages, the result, and then the status. */
export function updatesBetween(before: Task, after: Task): StreamResponse[] {
  const about = { taskId: after.id, contextId: after.contextId, metadata: undefined };
  const statusUpdate = (status: Task['status']): StreamResponse => ({
    payload: { $case: 'statusUpdate', value: { ...about, status } },
  });

  const heard = new Set(before.history.map(({ messageId }) => messageId));
  const said = after.history.filter(({ messageId }) => !heard.has(messageId));
  const hasMoved = said.length > 0 || before.status?.message?.messageId !== after.status?.message?.messageId;

  return [
    ...said.map((message) =>
      statusUpdate({ state: TaskState.TASK_STATE_WORKING, timestamp: after.status?.timestamp, message }),
    ),
    ...after.artifacts.map(
      (artifact): StreamResponse => ({
        payload: { $case: 'artifactUpdate', value: { ...about, artifact, append: false, lastChunk: true } },
      }),
    ),
    ...(hasMoved ? [statusUpdate(after.status)] : []),
  ];
}
