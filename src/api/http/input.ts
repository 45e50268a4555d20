import type { z } from 'zod';
import { Refused, refuse } from '../../domain/refusal.js';

export const MOST_NESTING = 32;

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a JSON object',
  record: 'a JSON object',
};

/** The input as its schema reads it. Otherwise throws a refusal that names the first field at fault. */
export function parseInput<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  checkStorable(input, []);

  const parsed = schema.safeParse(input, { error: describeIssue });
  if (parsed.success) return parsed.data;

  const [issue] = parsed.error.issues;
  throw invalid(issue?.path ?? [], issue?.message ?? 'is not valid');
}

/** Refuses what JSON can carry and Postgres cannot store, wherever in the input it lies. */
export function checkStorable(value: unknown, path: PropertyKey[]): void {
  if (typeof value === 'string') {
    if (value.includes('\0')) throw invalid(path, 'must not contain a NUL character');
    if (!value.isWellFormed())
      throw invalid(path, 'contains half of a surrogate pair, which is no character');
  }
  if (typeof value === 'number' && !Number.isFinite(value)) throw invalid(path, 'is too large a number');
  if (typeof value !== 'object' || value === null) return;

  if (path.length >= MOST_NESTING)
    throw invalid(path.slice(0, 1), `is nested more than ${MOST_NESTING} levels deep`);
  for (const [key, member] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    checkStorable(key, path);
    checkStorable(member, [...path, key]);
  }
}

/** `complaint` completes a sentence that starts with the field's name. */
function invalid(path: PropertyKey[], complaint: string): Refused {
  const field = path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .replace(/^\./, '');

  return new Refused(
    refuse('invalid', 'invalid_request', `${field || 'The body'} ${complaint}.`, field || undefined),
  );
}

function describeIssue(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined || issue.input === null || issue.input === '') return 'is required';

  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
    case 'too_small':
      return describeBound('at least', issue.minimum, issue.origin);
    case 'too_big':
      return describeBound('at most', issue.maximum, issue.origin);
    case 'invalid_value':
      return `must be one of: ${issue.values.join(', ')}`;
    case 'invalid_union':
      return 'options' in issue && Array.isArray(issue.options)
        ? `must be one of: ${issue.options.join(', ')}`
        : 'is not valid';
    default:
      return 'is not valid';
  }
}

function describeBound(side: string, bound: number | bigint, origin: string): string {
  const figure = bound.toLocaleString('en');
  if (origin === 'string') return `must have ${side} ${figure} ${bound === 1 ? 'character' : 'characters'}`;
  if (origin === 'array') return `must have ${side} ${figure} ${bound === 1 ? 'item' : 'items'}`;
  return `must be ${side} ${figure}`;
}
