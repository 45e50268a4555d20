import { isRefusal, type Refusal, refuse } from '../refusal.js';
import { comparable } from '../text.js';
import { spellerOf } from './spelling.js';
import type { ContractTemplate } from './wording.js';

const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[t ]\d\d:\d\d.*)?$/;
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](\d{2}|\d{4})$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th)?[ -](?:de |of )?(\p{L}{3,})[.,]?[ -](?:de )?(\d{4})$/u;
const NAME_THEN_DAY = /^(\p{L}{3,})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/u;

type YearMonthDay = [year: number, month: number, day: number];

/**
 * Checks the values for a template's blanks, and names them as the template does. A name that the template
 * lacks is refused, since a misspelt fee would otherwise drop out of the contract unnoticed.
 */
export function fitParameters(
  template: ContractTemplate,
  typed: Record<string, string>,
): Map<string, string> | Refusal {
  const withoutSeparators = (name: string): string => comparable(name).replace(/[ _-]/g, '');
  const findParameter = spellerOf(template.parameters, ({ name }) => name, withoutSeparators);
  const fitted = new Map<string, string>();

  for (const [name, text] of Object.entries(typed)) {
    const field = `parameters.${name}`;
    const parameter = findParameter(name);
    if (!parameter) {
      const known = template.parameters.map((each) => each.name).join(', ');
      return refuse(
        'invalid',
        'unknown_parameter',
        `${field} is no blank of this template, which has: ${known}.`,
        field,
      );
    }
    if (fitted.has(parameter.name)) {
      return refuse(
        'invalid',
        'repeated_parameter',
        `${field} fills ${parameter.name} a second time.`,
        field,
      );
    }

    const value = parameter.type === 'date' ? readDate(text, monthNamesOf(template), field) : text;
    if (isRefusal(value)) return value;
    fitted.set(parameter.name, value);
  }
  return fitted;
}

/** A date becomes `2027-03-01`, which the contract spells in its own language. Words such as "on signing" stay. */
function readDate(text: string, monthNames: string[][], field: string): string | Refusal {
  const readings = readingsOf(comparable(text), monthNames);
  if (!readings) return text;

  const [date, other] = new Set(readings.flatMap((reading) => isoDateOf(reading) ?? []));
  if (date && !other) return date;

  const fault = other ? 'could mean two different days' : 'is no day of the calendar with its full year';
  return refuse('invalid', 'unclear_date', `${field} "${text}" ${fault}. Write it as 2027-03-31.`, field);
}

function readingsOf(text: string, monthNames: string[][]): YearMonthDay[] | undefined {
  const monthsCalled = (typed = ''): number[] =>
    monthNames.flatMap((names) =>
      names.flatMap((name, index) => (name.startsWith(typed) ? [index + 1] : [])),
    );

  const yearFirst = YEAR_FIRST.exec(text)?.map(Number);
  if (yearFirst) return [yearFirst.slice(1) as YearMonthDay];

  const yearLast = YEAR_LAST.exec(text)?.map(Number);
  if (yearLast) {
    const [, first = 0, second = 0, year = 0] = yearLast;
    return [
      [year, first, second],
      [year, second, first],
    ];
  }

  const [, day, month, year] = DAY_THEN_NAME.exec(text.replace(NAME_THEN_DAY, '$2 $1 $3')) ?? [];
  return month ? monthsCalled(month).map((number) => [Number(year), number, Number(day)]) : undefined;
}

function isoDateOf([year, month, day]: YearMonthDay): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= 1000 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

function monthNamesOf({ wording }: ContractTemplate): string[][] {
  return Object.values(wording).map(({ phrases }) => phrases.months.map(comparable));
}
