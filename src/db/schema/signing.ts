import type { Generated } from 'kysely';
import type { Claim } from '../../domain/proof/assertion.js';
import type { Json } from './columns.js';

export interface SigningTables {
  assertions: {
    /** From 0, without gaps. */
    position: number;
    documentHash: string;
    caseId: string;
    fileName: string;
    claim: Json<Claim>;
    checkpoint: string;
  };

  logSubtrees: {
    start: number;
    end: number;
    hash: string;
  };

  claimIssuer: {
    isOnly: Generated<boolean>;
    domain: string | null;
  };

  mirLinks: {
    accountId: string;
    /** All that MIR learns of the account. */
    externalId: string;
  };
}
