import { z } from 'zod';
import { GOVERNING_LAWS } from '../../domain/deal/template.js';
import { FACTS, PARAMETER_TYPES } from '../../domain/deal/wording.js';

export const words = z.string().trim().min(1, 'Write something here');
export const sectionId = z.string().regex(/^[a-z][a-z0-9-]*$/, 'Use small letters, digits and hyphens');
// Digits alone will not do: JavaScript would sort such keys, and the options would lose their order.
const optionCode = z.string().regex(/^(?!\d+$)[a-z0-9][a-z0-9-]*$/, 'Use small letters, digits and hyphens');
const bias = z.number().min(-1).max(1);
const laws = z.array(z.enum(GOVERNING_LAWS));

const blankName = z
  .string()
  .regex(/^[a-z][A-Za-z0-9]*$/)
  .refine((name) => !FACTS.some((fact) => fact === name));

/** Stands in place of a clause, and takes the one with the same id from the shared files. */
export const shared = z.literal('shared');

const option = z.strictObject({
  description: words,
  position: z.number().min(0).max(1).optional(),
  bias: z.strictObject({ a: bias, b: bias }),
  unavailableUnder: laws.default([]),
});

const clause = z.strictObject({
  category: words,
  description: words,
  optional: z.boolean().default(false),
  options: z.record(optionCode, option),
});

const parameters = z.record(blankName, z.enum(PARAMETER_TYPES)).default({});

export const templateFile = z.strictObject({
  contractType: z.string().regex(/^[A-Z][A-Z0-9_]*$/, 'Use capitals, digits and underscores'),
  displayName: words,
  description: words,
  version: words,
  category: words,
  isPremium: z.boolean().default(false),
  jurisdictions: laws.min(1).default([...GOVERNING_LAWS]),
  parameters,
  clauses: z.record(sectionId, z.union([shared, clause])).default({}),
});

export const sharedTemplateFile = z.strictObject({ parameters, clauses: z.record(sectionId, clause) });

export const passage = z.strictObject({ title: words, text: words });

const section = z
  .strictObject({
    title: words,
    text: words.optional(),
    options: z.record(optionCode, z.strictObject({ label: words, text: words })).optional(),
    closing: words.optional(),
  })
  .refine(({ text, options }) => text ?? options, 'Give it a text or options');

const blanks = z.record(blankName, words).default({});

export const wordingFile = z.strictObject({
  title: words,
  roles: z.strictObject({ a: words, b: words }),
  blanks,
  background: words.optional(),
  clauses: z.record(sectionId, z.union([shared, section])),
  annexes: z.record(sectionId, passage).default({}),
});

export const sharedWordingFile = z.strictObject({
  phrases: z.strictObject({
    date: words,
    months: z.array(words).length(12),
    reference: words,
    background: words,
    terms: words,
    annex: words,
    schedule: words,
    scheduleNote: words,
    scheduleClause: words,
    scheduleSubject: words,
    scheduleOption: words,
    attestation: words,
    attorney: words,
    barNumber: words,
    signedFor: words,
    signatoryName: words,
    signatureDate: words,
  }),
  blanks,
  preamble: passage,
  parties: passage,
  clauses: z.record(sectionId, section),
  execution: passage,
});

export type TemplateFile = z.infer<typeof templateFile>;
export type SharedTemplateFile = z.infer<typeof sharedTemplateFile>;
export type WordingFile = z.infer<typeof wordingFile>;
export type SharedWordingFile = z.infer<typeof sharedWordingFile>;
export type ClauseEntry = z.infer<typeof clause>;
export type SectionEntry = z.infer<typeof section>;
