import type { Occasion, StoredCase } from '../db/cases/change.js';
import { WORKFLOW } from '../domain/audit.js';
import type { CaseState, CaseType } from '../domain/case.js';
import type { Standing, WorkflowCommand } from '../domain/standing.js';
import { withHeartbeat } from './heartbeat.js';
import type { ActivityParts } from './parts.js';

/** The activity that makes a case's PDF, unless a download has made it already. */
export function sealingActivity<State extends CaseState, CaseStanding extends Standing>(
  parts: ActivityParts,
  type: CaseType<State, CaseStanding>,
  seal: (parts: ActivityParts, id: string, occasion: Occasion) => Promise<StoredCase<State>>,
): (command: WorkflowCommand) => Promise<CaseStanding> {
  return async ({ id, at }) => {
    const { state, version } = await withHeartbeat(() => seal(parts, id, { actor: WORKFLOW, at }));
    return type.standingOf(state, version);
  };
}
