import { type Refusal, refuse } from './refusal.js';
import { DAY, type Instant, secondsAfter } from './time.js';

const LONGEST_YEARS = 10;

/** When a new case expires: at the time that was asked for, or after the default number of days. */
export function chooseExpiry(
  wanted: Instant | undefined,
  at: Instant,
  defaultDays: number,
  field = 'expiresAt',
): Instant | Refusal {
  if (wanted === undefined) return secondsAfter(at, defaultDays * DAY);

  if (wanted <= at) {
    return refuse('invalid', 'expiry_in_past', `${field} must lie in the future; it is now ${at}.`, field);
  }
  if (wanted > secondsAfter(at, LONGEST_YEARS * 366 * DAY)) {
    return refuse('invalid', 'expiry_too_far', `${field} must lie within ${LONGEST_YEARS} years.`, field);
  }
  return wanted;
}
