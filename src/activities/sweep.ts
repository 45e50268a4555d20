import { pruneExpiredRows, restateStandings } from '../db/sweep.js';
import { type Instant, MINUTE, secondsAfter } from '../domain/time.js';
import type { ActivityParts } from './parts.js';

// Work that fell due a moment ago is simply being done.
const OVERDUE_AFTER = MINUTE;

interface SweepActivities {
  restateOverdueWork(at: Instant): Promise<number>;
  pruneExpiredRows(): Promise<void>;
}

export function sweepActivities({ db }: ActivityParts): SweepActivities {
  return {
    restateOverdueWork: (at) => restateStandings(db, secondsAfter(at, -OVERDUE_AFTER)),
    pruneExpiredRows: () => pruneExpiredRows(db),
  };
}
