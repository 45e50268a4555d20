import type { Instant } from './time.js';

export type CaseKind = 'deal' | 'envelope' | 'mediation' | 'escrow' | 'dispute';

/** Each kind is also the name of its workflow, and the first half of a workflow id such as `deal/ID`. */
export type WorkKind = CaseKind | 'webhook' | 'mail';

/**
 * All that a workflow knows of its case, and enough for a new workflow to carry on from.
 * It enters Temporal's history, so it holds ids, phases and times, and never content.
 */
export interface Standing {
  id: string;
  accountId: string;
  /** Rises with every change of state. */
  version: number;
  phase: string;
  /** When the workflow next has to act. Null once nothing more is owed. */
  dueAt: Instant | null;
}

/** A workflow's order to an activity. It does nothing once the case has moved past that version. */
export interface WorkflowCommand {
  id: string;
  version: number;
  /** By the workflow's clock. */
  at: Instant;
}
