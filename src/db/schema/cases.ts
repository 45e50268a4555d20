import type { Generated } from 'kysely';
import type { Actor } from '../../domain/audit.js';
import type { CaseKind, Standing, WorkKind } from '../../domain/standing.js';
import type { Instant } from '../../domain/time.js';
import type { Json } from './columns.js';

export interface CaseTables {
  cases: {
    id: string;
    kind: CaseKind;
    status: string;
    version: number;
    state: Json<unknown>;
    standing: Json<Standing>;
    dueAt: Instant | null;
    auditLength: number;
    auditHash: string;
    createdAt: Instant;
  };

  caseMembers: {
    accountId: string;
    caseId: string;
    kind: CaseKind;
    position: Generated<string>;
  };

  caseTokens: {
    hash: string;
    caseId: string;
    holder: string;
  };

  caseFiles: {
    caseId: string;
    name: string;
    bytes: Buffer;
  };

  auditEvents: {
    caseId: string;
    sequence: number;
    type: string;
    at: Instant;
    actor: Json<Actor>;
    data: Json<Record<string, unknown>>;
    previousHash: string;
    hash: string;
  };

  outbox: {
    id: Generated<string>;
    kind: WorkKind;
    workId: string;
    signal: string;
    standing: Json<Standing>;
    /** Of the request that led to the signal. */
    requestId: string | null;
    /** The process whose relay is woken for the row. Empty wakes them all. */
    origin: Generated<string>;
    /** Set on the sweep's rows, which yield to all others. */
    isBulk: Generated<boolean>;
    turn: Generated<Instant>;
    availableAt: Generated<Instant>;
    createdAt: Generated<Instant>;
  };

  /** A view of the cases that have not ended. */
  openCases: {
    id: string;
    kind: CaseKind;
    phase: string;
    dueAt: Instant | null;
  };

  /** A view of every case, delivery and mail whose workflow still has something to do. */
  unfinishedWork: {
    kind: WorkKind;
    id: string;
    standing: Standing;
    dueAt: Instant;
  };
}
