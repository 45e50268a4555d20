/** Fields that read input as people and their programs really send it. Every schema is built from these. */
import { z } from 'zod';
import { comparable, foldToLine, isEmailAddress } from '../../domain/text.js';
import { readInstant } from '../../domain/time.js';

/** Null and blank text count as left out, which is what the programs and forms that send them mean. */
export function optional<Output>(schema: z.ZodType<Output>): z.ZodOptional<z.ZodType<Output | undefined>> {
  return z.preprocess((value) => (isBlank(value) ? undefined : value), schema.optional()).optional();
}

export function withDefault<Output>(schema: z.ZodType<Output>, fallback: Output): z.ZodType<Output> {
  return optional(schema)
    .transform((value) => value ?? fallback)
    .meta({ default: fallback });
}

/** A name or a title. It can go into a mail's header, so it is folded into one line. */
export function line(mostCharacters = 200): z.ZodType<string> {
  return z.string().overwrite(foldToLine).min(1).max(mostCharacters);
}

/** Text of any number of lines, with the line ends of any system. */
export function prose(mostCharacters: number): z.ZodType<string> {
  return z
    .string()
    .overwrite((text) => text.replace(/\r\n?/g, '\n').trim())
    .min(1)
    .max(mostCharacters);
}

/** One of Pacta's own ids or tokens. Text that is no id passes, and then finds nothing. */
export const id: z.ZodType<string> = z.string().trim().toLowerCase().min(1);

export const idInPath = z.object({ id });

export const emailAddress: z.ZodType<string> = z
  .string()
  .overwrite(foldToLine)
  .min(1)
  .refine(isEmailAddress, 'must be an e-mail address, such as legal@example.com');

export const instant: z.ZodType<string> = z.string().transform((text, context) => {
  const read = readInstant(text);
  if (!read) context.addIssue('must be a date and a time with its zone, such as 2030-01-31T17:00:00Z');
  return read ?? z.NEVER;
});

/** One of the values, in any letter case. */
export function choice<const Value extends string>(values: readonly Value[]): z.ZodType<Value> {
  const respell = (typed: unknown): unknown =>
    typeof typed === 'string'
      ? (values.find((value) => comparable(value) === comparable(typed)) ?? typed)
      : typed;

  return z.preprocess(respell, z.enum(values));
}

/** A number, which a query or a form can only send as text. */
export function numeric(schema: z.ZodNumber = z.number()): z.ZodType<number> {
  const isNumeral = (value: unknown): boolean =>
    typeof value === 'string' && /^\s*[+-]?\d+(\.\d+)?\s*$/.test(value);
  return z.preprocess((value) => (isNumeral(value) ? Number(value) : value), schema);
}

export function wholeNumber(least: number, most: number): z.ZodType<number> {
  return numeric(z.number().min(least).max(most).int());
}

export const flag: z.ZodType<boolean> = z.preprocess((value) => {
  const word = typeof value === 'object' ? '' : String(value).trim().toLowerCase();
  if (['true', '1', 'yes', 'on'].includes(word)) return true;
  return ['false', '0', 'no', 'off'].includes(word) ? false : value;
}, z.boolean());

/** The values of a form's boxes, of which any number may be ticked. */
export function ticked<Output>(schema: z.ZodType<Output>): z.ZodType<Output[]> {
  return z.preprocess((value) => [value ?? []].flat(), z.array(schema)).prefault([]);
}

export function paging(defaultLimit: number): { limit: z.ZodType<number>; offset: z.ZodType<number> } {
  return {
    limit: withDefault(wholeNumber(1, 100), defaultLimit),
    offset: withDefault(wholeNumber(0, 1_000_000_000), 0),
  };
}

function isBlank(value: unknown): boolean {
  return value === null || (typeof value === 'string' && value.trim() === '');
}
