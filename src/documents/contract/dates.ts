export interface DatePhrases {
  /** A pattern such as `DAY MONTH YEAR`. */
  date: string;
  months: string[];
  /** How the first of a month is written, where that is not `1`: French has `1er`. */
  firstDay?: string;
}

/** Any other form, such as 03/04/2027, means different days to different readers and is left as typed. */
export function parseIsoDate(value: string): Date | undefined {
  if (!/^[1-9]\d{3}-\d{2}-\d{2}$/.test(value)) return undefined;

  // Date would quietly turn 30 February into a day in March.
  const date = new Date(value);
  return date.toJSON()?.startsWith(value) ? date : undefined;
}

/** The template's own month names, unlike `Intl`, cannot change with an upgrade of Node. */
export function spellDate(date: Date, phrases: DatePhrases): string {
  const day = date.getUTCDate();

  return phrases.date
    .replace('DAY', (day === 1 && phrases.firstDay) || String(day))
    .replace('YEAR', String(date.getUTCFullYear()))
    .replace('MONTH', phrases.months[date.getUTCMonth()] ?? '');
}
