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
}
