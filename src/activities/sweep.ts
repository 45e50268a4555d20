import { OVERDUE_AFTER } from '../db/operations/overview.js';
import { pruneExpiredRows, restateStandings } from '../db/sweep.js';
import { type Instant, secondsAfter } from '../domain/time.js';
import type { ActivityParts } from './parts.js';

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
