import type { Generated } from 'kysely';
import type { Arbiter } from '../../domain/mediation/arbiters.js';
import type { Role } from '../../domain/mediation/mediation.js';
import type { Instant } from '../../domain/time.js';
import type { Json } from './columns.js';

export interface MediationTables {
  transcriptEntries: {
    caseId: string;
    sequence: number;
    at: Instant;
    event: string;
    data: Json<unknown>;
  };

  /** The last entry that a party's socket is known to have received. */
  socketCursors: {
    caseId: string;
    role: Role;
    sequence: number;
  };

  openSockets: {
    id: string;
    caseId: string;
    role: Role;
    /** The Postgres backend on which the socket's process listens. When that is gone, so is the socket. */
    listenerPid: number;
  };

  modelCalls: {
    id: Generated<string>;
    caseId: string;
    model: string;
    purpose: string;
    /** Null where the server reported none. */
    inputTokens: number | null;
    outputTokens: number | null;
    fault: string | null;
    at: Generated<Instant>;
  };

  arbiters: Arbiter & {
    sessionCount: Generated<number>;
    createdAt: Generated<Instant>;
  };
}
