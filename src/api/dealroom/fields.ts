import { z } from 'zod';
import { LONGEST_ROUND_SECONDS } from '../../domain/deal/rounds.js';
import { optional, wholeNumber } from '../http/fields.js';

/** Room for the largest paper, or a playbook that values each of its options. */
export const MOST_PAPER_BYTES = 2 * 1024 * 1024;

/** Programs send a code such as 30, or a fee, as a number as readily as in quotes. */
export function textOrNumber<Output>(schema: z.ZodType<Output>): z.ZodType<Output> {
  return z.preprocess((value) => (typeof value === 'number' ? String(value) : value), schema);
}

/** Zod checks every item before the length, so a list that is far too long is cut short first. */
export function boundedList<Item>(item: z.ZodType<Item>, least: number, most: number): z.ZodType<Item[]> {
  const cutShort = (value: unknown): unknown => (Array.isArray(value) ? value.slice(0, most + 1) : value);
  return z.preprocess(cutShort, z.array(item).min(least).max(most));
}

/** A clause's id or an option's code. It is kept to the letter, since its author's program looks for it in answers. */
export const code = textOrNumber(
  z
    .string()
    .max(200)
    .refine((text) => text.trim() !== '', 'is required'),
);

export const roundSeconds = optional(wholeNumber(1, LONGEST_ROUND_SECONDS)).describe(
  'How long each async round lasts. If both sides give a length the longer holds, and if neither does, three days',
);
