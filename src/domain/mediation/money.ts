import { type Refusal, refuse } from '../refusal.js';

export interface Sum {
  /** A whole number of the smallest unit, such as cents. */
  units: number;
  /** A label, such as `EUR`. Empty where the parties named none. */
  currency: string;
  /** How many digits of `units` stand after the decimal point. */
  decimals: number;
}

export const USUAL_DECIMALS = 2;
const MOST_DIGITS = 15;

const PLAIN = /^(\d+)(?:[.,](\d+))?$/;
const COMMA_GROUPS = /^(\d{1,3}(?:,\d{2,3})*,\d{3})(?:\.(\d+))?$/;
const POINT_GROUPS = /^(\d{1,3}(?:\.\d{3})+)(?:,(\d+))?$/;
const THOUSANDS_OR_FRACTION = /^\d{1,3}[.,]\d{3}$/;

/** Reads a sum as people type it in any country, into the smallest unit. */
export function readUnits(typed: string, decimals: number, field: string): number | Refusal {
  const text = typed
    .normalize('NFKC')
    .replace(/[\s'’]/g, '')
    .replace(/^\p{Sc}|\p{Sc}$/gu, '');
  const complain = (complaint: string): Refusal =>
    refuse('invalid', 'invalid_amount', `${field} ${complaint}.`, field);

  if (THOUSANDS_OR_FRACTION.test(text)) {
    return complain(
      `could mean ${text.replace(/\D/, '')} or a fraction. Write it without a separator for thousands`,
    );
  }

  const [, whole, typedFraction = ''] =
    PLAIN.exec(text) ?? COMMA_GROUPS.exec(text) ?? POINT_GROUPS.exec(text) ?? [];
  if (whole === undefined) return complain('must be a sum of money in digits, such as 1250.50');

  const fraction = typedFraction.replace(/0+$/, '');
  if (fraction.length > decimals)
    return complain(decimals === 0 ? 'must be a whole number' : `must have at most ${decimals} decimals`);

  const units = Number(whole.replace(/\D/g, '') + fraction.padEnd(decimals, '0'));
  return units < 10 ** MOST_DIGITS ? units : complain('is too large');
}

/** For programs: `1250.50`. */
export function decimalOf(units: number, decimals: number): string {
  const digits = String(units).padStart(decimals + 1, '0');
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** For people: `1,250.50 EUR`. */
export function spellSum({ units, currency, decimals }: Sum): string {
  const figure = decimalOf(units, decimals).replace(/^\d+/, (whole) => Number(whole).toLocaleString('en'));
  return `${figure} ${currency}`.trim();
}

/**
 * The roundest figure in the middle third of a range. From the exact midpoint, each side of a sealed bid
 * could work out the other's offer.
 */
export function roundFigureBetween(least: number, most: number): number {
  const middle = (least + most) / 2;
  const leeway = (most - least) / 6;

  for (let step = 10 ** MOST_DIGITS; step > 1; step /= 10) {
    const figure = Math.round(middle / step) * step;
    if (Math.abs(figure - middle) <= leeway) return figure;
  }
  return Math.round(middle);
}
