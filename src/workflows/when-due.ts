import { condition, continueAsNew, workflowInfo } from '@temporalio/workflow';
import type { Standing, WorkflowCommand } from '../domain/standing.js';
import type { Followed } from './follow.js';

/** Waits until the case falls due, and then has the activity act. News of the case ends the wait instead. */
export async function whenDue<Current extends Standing>(
  followed: Followed<Current>,
  summary: string,
  activity: (command: WorkflowCommand) => Promise<Current>,
): Promise<void> {
  if (workflowInfo().continueAsNewSuggested) await continueAsNew(followed.now);
  if (!(await followed.fallsDue(summary))) return;

  const { version } = followed.now;
  await followed.order(activity);

  // Only a pause leaves a due case as it was. Its end brings new deadlines, and the hour covers a lost signal.
  const hasMoved = (): boolean => followed.now.version !== version;
  if (!hasMoved()) await condition(hasMoved, '1 hour', { summary: 'Wait for the pause to end' });
}
