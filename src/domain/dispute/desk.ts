import type { Refusal } from '../refusal.js';
import { HOUR, type Instant, secondsAfter } from '../time.js';
import type { Config } from './config.js';
import { disputeFault } from './faults.js';

export const REPORTS_THAT_PAUSE = 10;
export const PAUSED_MESSAGE =
  'Disputes and escrows are paused. No deadline runs meanwhile, so nothing is lost by waiting.';

/** What all disputes and escrows of a server share. */
export interface Desk {
  config: Config;
  isInitialized: boolean;
  pausedAt: Instant | null;
  /** Reports of suspicious activity since the circuit breaker was last reset. */
  reports: number;
}

/** How many disputes an account has opened in the window that its first opening began. */
export interface Openings {
  windowStart: Instant | null;
  count: number;
  isExempt: boolean;
}

export function countOpening(openings: Openings, config: Config, at: Instant): Openings | Refusal {
  if (openings.isExempt) return openings;

  const hours = config.rate_limit_window_hours;
  const windowEnd = openings.windowStart && secondsAfter(openings.windowStart, hours * HOUR);
  if (windowEnd === null || at >= windowEnd) return { ...openings, windowStart: at, count: 1 };
  if (openings.count < config.rate_limit_calls) return { ...openings, count: openings.count + 1 };

  return disputeFault(
    'RateLimitExceeded',
    `An account may open ${config.rate_limit_calls} disputes in ${hours} hours. ` +
      `Try again at ${windowEnd}, or ask an admin to lift the limit.`,
  );
}

/** The time by which deadlines are judged. It stands still during a pause. */
export function clockOf({ pausedAt }: Desk, at: Instant): Instant {
  return pausedAt !== null && pausedAt < at ? pausedAt : at;
}

/** Rounded up, so that nobody loses time by it. */
export function secondsBetween(from: Instant, to: Instant): number {
  return Math.max(0, Math.ceil((Date.parse(to) - Date.parse(from)) / 1000));
}
