import { parseIsoDate, spellDate } from '../contract/dates.js';
import type { LibraryPhrases, VariableType } from './library-template.js';

/** A number as its digits, so that printing it can neither round it nor drop a zero that was typed. */
interface Decimal {
  whole: string;
  fraction: string;
}

const CURRENCY = String.raw`[A-Z]{3}|\p{Sc}|zł`;
const SUM = new RegExp(String.raw`^(?:(${CURRENCY})\s?)?(\d(?:[\d.,'’\s]*\d)?)(?:\s?(${CURRENCY}))?$`, 'u');
const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency'));

const UNGROUPED = /^(?<whole>0|[1-9]\d{0,17})(?:[.,](?<fraction>\d{1,8}))?$/;
const GROUPED =
  /^(?<whole>[1-9]\d{0,2}(?<mark>[.,'’ \u00a0\u202f])\d{3}(?:\k<mark>\d{3}){0,4})(?:(?!\k<mark>)[.,](?<fraction>\d{1,8}))?$/;

/** A value in the convention of the contract's language, or as typed unless it has exactly one reading. */
export function printValue(typed: string, type: VariableType, phrases: LibraryPhrases): string {
  switch (type) {
    case 'date':
      return printDate(typed, phrases) ?? typed;
    case 'money':
      return printSum(typed, phrases.locale) ?? typed;
    case 'number':
      return printNumber(typed, phrases.locale) ?? typed;
    case 'percent':
      return printPercentage(typed, phrases.locale);
    case 'text':
    case 'longtext':
      return typed;
  }
}

function printDate(typed: string, phrases: LibraryPhrases): string | undefined {
  const date = parseIsoDate(typed) ?? parseDayAndMonth(typed);
  return date && spellDate(date, phrases);
}

/** 31/12/2027 and 12/31/2027 can each be only one day. 03/04/2027 can be two. */
function parseDayAndMonth(typed: string): Date | undefined {
  const [, first, , second, year] = /^(\d\d?)([./-])(\d\d?)\2(\d{4})$/.exec(typed) ?? [];
  if (!first || !second) return undefined;

  const [one, other] = [first.padStart(2, '0'), second.padStart(2, '0')];
  const readings = [...new Set([`${year}-${one}-${other}`, `${year}-${other}-${one}`])];
  const dates = readings.flatMap((reading) => parseIsoDate(reading) ?? []);
  return dates.length === 1 ? dates[0] : undefined;
}

function printSum(typed: string, locale: string): string | undefined {
  const [, before, digits = '', after] = SUM.exec(typed) ?? [];
  const decimal = parseDecimal(digits);
  if (!decimal || (before && after)) return undefined;

  const amount = { ...decimal, fraction: decimal.fraction === '' ? '' : decimal.fraction.padEnd(2, '0') };
  const currency = before ?? after;
  if (!currency)
    return format(amount, locale)
      .map(({ value }) => value)
      .join('');
  if (/^[A-Z]/.test(currency) && !CURRENCY_CODES.has(currency)) return undefined;

  // The euro only marks the place. The currency stays as typed, as $ does not say whose dollar it is.
  const currencyDisplay = currency.length > 1 ? 'code' : 'symbol';
  return format(amount, locale, { style: 'currency', currency: 'EUR', currencyDisplay })
    .map(({ type, value }) => (type === 'currency' ? currency : value))
    .join('');
}

/** The texts leave the sign to the value, so a bare number gets one even if it is otherwise left as typed. */
function printPercentage(typed: string, locale: string): string {
  const digits = /^(\d[\d.,]*)\s?%?$/.exec(typed)?.[1];
  if (!digits) return typed;

  return new Intl.NumberFormat(locale, { style: 'percent' })
    .formatToParts(0)
    .map(({ type, value }) => (type === 'integer' ? (printNumber(digits, locale) ?? digits) : value))
    .join('');
}

function printNumber(typed: string, locale: string): string | undefined {
  const decimal = parseDecimal(typed);
  return (
    decimal &&
    format(decimal, locale)
      .map(({ value }) => value)
      .join('')
  );
}

function parseDecimal(typed: string): Decimal | undefined {
  const grouped = GROUPED.exec(typed)?.groups;
  const ungrouped = UNGROUPED.exec(typed)?.groups;

  // 1.500 fits both: it is fifteen hundred in Berlin, and one and a half in London.
  if (grouped && ungrouped) return undefined;

  const { whole, fraction = '' } = grouped ?? ungrouped ?? {};
  return whole ? { whole: whole.replace(/\D/g, ''), fraction } : undefined;
}

function format(
  { whole, fraction }: Decimal,
  locale: string,
  options: Intl.NumberFormatOptions = {},
): Intl.NumberFormatPart[] {
  const places = { minimumFractionDigits: fraction.length, maximumFractionDigits: fraction.length };

  return new Intl.NumberFormat(locale, { ...options, ...places })
    .formatToParts(BigInt(whole))
    .map((part) => (part.type === 'fraction' ? { ...part, value: fraction } : part));
}
