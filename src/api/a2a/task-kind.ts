import type { LatestCase } from '../../db/cases/latest.js';
import type { Gateway } from '../agents/gateway.js';

export type Phase = 'SUBMITTED' | 'WORKING' | 'INPUT_REQUIRED' | 'COMPLETED' | 'FAILED' | 'CANCELED';

/** How one kind of case shows as a task to one of its parties. Nothing is stored about a task but its case. */
export interface TaskKind {
  kind: 'deal' | 'mediation';
  /** The route whose scope and rate limit a look at the task has. */
  readRoute: string;
  cancelRoute: string;
  /** The routes, by the action that a message to the task names. */
  actions: Record<string, string>;
  /** What a message of plain text does, if anything. */
  readText?(text: string): Record<string, unknown>;
  /** The phase, and what it means for this party. */
  standingOf(found: LatestCase, accountId: string): { phase: Phase; words: string };
  contentOf(found: LatestCase, gateway: Gateway, historyLength: number): Promise<TaskContent>;
}

export interface TaskContent {
  /** The case as this party may see it. */
  facts: object;
  history: { id: string; isOwn: boolean; text: string; metadata: Record<string, string> }[];
  /** Once the task is completed. */
  result?: { name: string; data: object; pdfPath: string };
}
