import type { Standing } from '../standing.js';
import { HOUR, type Instant, secondsAfter } from '../time.js';
import { DIALECTS, type DialectName } from './dialects.js';

export interface DeliveryStanding extends Standing {
  phase: 'pending' | 'delivered' | 'failed' | 'cancelled';
  /** Since the delivery was queued, or last resent. */
  failedTries: number;
}

/** What came of one POST. */
export interface TryResult {
  /** Null when no answer came. */
  statusCode: number | null;
  error: string | null;
  retryAfter?: string;
}

const LONGEST_RETRY_AFTER = 12 * HOUR;
const MOST_JITTER = 0.1;

export function queuedDelivery(id: string, accountId: string, at: Instant): DeliveryStanding {
  return { id, accountId, version: 1, phase: 'pending', dueAt: at, failedTries: 0 };
}

export function resent(delivery: DeliveryStanding, at: Instant): DeliveryStanding {
  return { ...queuedDelivery(delivery.id, delivery.accountId, at), version: delivery.version + 1 };
}

export function cancelled(delivery: DeliveryStanding): DeliveryStanding {
  return { ...delivery, version: delivery.version + 1, phase: 'cancelled', dueAt: null };
}

export function isSuccess({ statusCode }: TryResult): boolean {
  return statusCode !== null && statusCode >= 200 && statusCode < 300;
}

/** `chance` is a random number from 0 to 1. It spreads out the retries of deliveries that failed together. */
export function afterTry(
  delivery: DeliveryStanding,
  result: TryResult,
  { dialect, at, chance }: { dialect: DialectName; at: Instant; chance: number },
): DeliveryStanding {
  const version = delivery.version + 1;
  if (isSuccess(result)) return { ...delivery, version, phase: 'delivered', dueAt: null };

  const failedTries = delivery.failedTries + 1;
  const delay = DIALECTS[dialect].retryDelays[delivery.failedTries];
  if (delay === undefined) return { ...delivery, version, failedTries, phase: 'failed', dueAt: null };

  const wait = Math.max(delay * (1 + chance * MOST_JITTER), secondsAskedFor(result.retryAfter, at));
  return { ...delivery, version, failedTries, dueAt: secondsAfter(at, wait) };
}

/** `Retry-After` holds seconds or a date. */
function secondsAskedFor(retryAfter: string | undefined, at: Instant): number {
  if (retryAfter === undefined) return 0;

  const seconds = /^\d+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - Date.parse(at)) / 1000;
  return Number.isNaN(seconds) ? 0 : Math.min(seconds, LONGEST_RETRY_AFTER);
}
