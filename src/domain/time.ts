/** A moment as `Date.toISOString` writes it. In that one form, strings order as their moments do. */
export type Instant = string;

export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function secondsAfter(instant: Instant, seconds: number): Instant {
  return new Date(Date.parse(instant) + seconds * 1000).toISOString();
}

/** For people: `21 December 2026, 13:05 UTC`. */
export function spellInstant(instant: Instant): string {
  const day = new Date(instant).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  return `${day}, ${instant.slice(11, 16)} UTC`;
}
