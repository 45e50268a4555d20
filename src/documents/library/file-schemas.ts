import { z } from 'zod';
import { passage, sectionId, shared, words } from '../templates/file-schemas.js';
import { VARIABLE_TYPES } from './library-template.js';

const variableId = z.string().regex(/^[a-z][a-z0-9_]*$/, 'Use small letters, digits and underscores');
const blanks = z.record(variableId, words).default({});

function patternWith(...slots: string[]): z.ZodString {
  return words.refine((text) => slots.every((slot) => text.includes(slot)), `Keep ${slots.join(', ')} in it`);
}

function isKnownLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

export const templateFile = z.strictObject({
  category: sectionId,
  icon: words.default('📄'),
  parties: z
    .array(variableId)
    .min(1, 'Name at least one party')
    .refine((parties) => new Set(parties).size === parties.length, 'Name each party once'),
  parameters: z.record(variableId, z.enum(VARIABLE_TYPES)).default({}),
});

export const wordingFile = z.strictObject({
  title: words,
  description: words,
  roles: z.record(variableId, words),
  blanks,
  clauses: z.record(sectionId, z.union([shared, passage])),
  annexes: z.record(sectionId, passage).default({}),
});

export const sharedWordingFile = z.strictObject({
  phrases: z.strictObject({
    locale: words.refine(isKnownLocale, 'Use a language tag such as en-GB'),
    date: patternWith('DAY', 'MONTH', 'YEAR'),
    firstDay: words.optional(),
    months: z.array(words).length(12),
    partyName: patternWith('ROLE'),
    partyAddress: patternWith('ROLE'),
    terms: words,
    annex: words,
    notice: words,
  }),
  categories: z.record(sectionId, words),
  blanks,
  parties: z.strictObject({ title: words, text: patternWith('{{name}}', '{{address}}', '{{role}}') }),
  preamble: words,
  clauses: z.record(sectionId, passage),
  execution: passage,
});

export type TemplateFile = z.infer<typeof templateFile>;
export type WordingFile = z.infer<typeof wordingFile>;
export type SharedWordingFile = z.infer<typeof sharedWordingFile>;
