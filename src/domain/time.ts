/** A moment as `Date.toISOString` writes it. In that one form, strings order as their moments do. */
export type Instant = string;

export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

// Made once, since making a format takes far longer than using it.
const LONG_DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

export function secondsAfter(instant: Instant, seconds: number): Instant {
  return new Date(Date.parse(instant) + seconds * 1000).toISOString();
}

/** For people: `21 December 2026, 13:05 UTC`. */
export function spellInstant(instant: Instant): string {
  return `${LONG_DATE.format(new Date(instant))}, ${instant.slice(11, 16)} UTC`;
}

export function later(first: Instant, second: Instant): Instant {
  return first > second ? first : second;
}

/** For people: `90 seconds`, `24 hours`, `7 days`. Takes the largest unit that divides the span. */
export function spellSeconds(seconds: number): string {
  const units = [
    ['day', DAY],
    ['hour', HOUR],
    ['minute', MINUTE],
  ] as const;
  const [unit, length] = units.find(([, size]) => seconds > size && seconds % size === 0) ?? ['second', 1];

  return new Intl.NumberFormat('en-GB', { style: 'unit', unit, unitDisplay: 'long' }).format(
    seconds / length,
  );
}

const ISO_FORM = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)$/;
const MAIL_FORM = /^(?:[A-Z]{3}, )?(\d\d?) ([A-Z]{3}) (\d{4}) (\d\d:\d\d(?::\d\d)?) (UTC|GMT|[+-]\d{4})$/;
const MONTHS = ['JAN', 'FEB', 'MAR', 'APR', 'MAY', 'JUN', 'JUL', 'AUG', 'SEP', 'OCT', 'NOV', 'DEC'];

/** Reads the spellings that name one moment beyond doubt. A time without its zone names none. */
export function readInstant(typed: string): Instant | undefined {
  const text = typed.trim().replace(/\s+/g, ' ').toUpperCase().replace(MAIL_FORM, mailFormToIso);
  const [, day, time, zone] = ISO_FORM.exec(text) ?? [];
  if (!day || !time || !zone) return undefined;

  // `Date` would roll 30 February over into March.
  if (new Date(day).toJSON()?.slice(0, 10) !== day) return undefined;

  const offset = /\d/.test(zone) ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : 'Z';
  const instant: Instant | null = new Date(`${day}T${time.replace(',', '.')}${offset}`).toJSON();
  return instant !== null && /^[1-9]/.test(instant) ? instant : undefined;
}

function mailFormToIso(
  _whole: string,
  day: string,
  month: string,
  year: string,
  time: string,
  zone: string,
): string {
  return `${year}-${String(MONTHS.indexOf(month) + 1).padStart(2, '0')}-${day.padStart(2, '0')}T${time}${zone}`;
}
