import type { Generated } from 'kysely';
import type { Config } from '../../domain/dispute/config.js';
import type { DisputeEvent } from '../../domain/dispute/events.js';
import type { Role } from '../../domain/dispute/people.js';
import type { Amount, EntryKind, Line } from '../../domain/ledger/ledger.js';
import type { Instant } from '../../domain/time.js';
import type { Json } from './columns.js';

export interface DisputeTables {
  /** Written only by the trigger on `ledgerLines`. */
  ledgerBalances: {
    holder: string;
    token: string;
    amount: Amount;
  };

  ledgerEntries: {
    id: Generated<string>;
    kind: EntryKind;
    reference: string;
    token: string;
    memo: string;
    caseId: string | null;
    actorId: string | null;
    at: Instant;
  };

  ledgerLines: {
    id: Generated<string>;
    entryId: string;
    holder: string;
    amount: Amount;
    purpose: Line['purpose'];
    balanceAfter: Generated<Amount>;
  };

  /** Has one row. */
  disputeDesk: {
    /** A setting that is missing has its default. */
    config: Json<Partial<Config>>;
    isInitialized: boolean;
    pausedAt: Instant | null;
    reports: number;
  };

  disputeDeskEvents: {
    id: Generated<string>;
    event: DisputeEvent;
    data: Json<Record<string, unknown>>;
    actorId: string | null;
    at: Instant;
  };

  disputeJobs: {
    jobId: string;
    disputeId: string;
  };

  disputeOpenings: {
    accountId: string;
    windowStart: Instant | null;
    count: Generated<number>;
    isExempt: Generated<boolean>;
  };

  neutrals: {
    role: Role;
    accountId: string;
    name: string;
    categories: string[];
    isActive: boolean;
    addedAt: Instant;
  };
}
