import type { WorkKind } from '../domain/standing.js';

/** Work that can pile up or hang has queues of its own, so that it never delays a deadline or a mediator's turn. */
export const TASK_QUEUES = {
  cases: 'pacta-cases',
  background: 'pacta-background',
  documents: 'pacta-documents',
  mail: 'pacta-mail',
} as const;

export function taskQueueOf(kind: WorkKind): string {
  return kind === 'webhook' || kind === 'mail' ? TASK_QUEUES.background : TASK_QUEUES.cases;
}
