import { z } from 'zod';
import type { PlaybookOutline } from '../../db/deals/playbooks.js';
import { MAX_CLAUSES, MAX_OPTIONS } from '../../domain/deal/engine/limits.js';
import type { Playbook } from '../../domain/deal/playbook.js';
import { CONTRACT_LANGUAGES, GOVERNING_LAWS } from '../../domain/deal/template.js';
import { choice, flag, line, numeric, optional, prose, withDefault } from '../http/fields.js';
import { boundedList, code } from './fields.js';

const share = numeric(z.number().min(0).max(1));

const scale = withDefault(
  numeric().transform((value) => Math.min(5, Math.max(1, Math.round(value)))),
  3,
);

const entry = z.object({
  clauseId: code,
  preferredOptionId: optional(code).describe('The code of an option. Required unless there are values'),
  priority: scale.describe('From 1 (will concede) to 5 (must win)'),
  flexibility: scale.describe('From 1 (the preferred option only) to 5 (anything)'),
  isRedLine: withDefault(flag, false),
  acceptableOptions: withDefault(boundedList(code, 0, MAX_OPTIONS), []),
  notes: withDefault<string | null>(prose(5000), null),
  weight: optional(numeric(z.number().min(0))).describe('Replaces priority'),
  values: optional(z.record(z.string(), share)).describe(
    'What each option is worth to you, from 0 to 1, by code',
  ),
});

const name = line();
const governingLaw = choice(GOVERNING_LAWS);
const contractLanguage = choice(CONTRACT_LANGUAGES);
const entries = boundedList(entry, 1, MAX_CLAUSES);
const walkAway = optional(share).describe('You refuse a package whose weighted mean of values is lower');
const isPrivate = optional(flag).describe('Withholds your satisfaction scores from the other side');

export const newPlaybook = z.object({
  name,
  contractType: line(),
  governingLaw,
  contractLanguage: withDefault(contractLanguage, 'en'),
  isDefault: withDefault(flag, false),
  metadata: z.unknown().optional(),
  walkAway,
  private: isPrivate,
  entries,
});

export const playbookChanges = z.object({
  name: optional(name),
  governingLaw: optional(governingLaw),
  contractLanguage: optional(contractLanguage),
  isDefault: optional(flag),
  metadata: z.unknown().optional(),
  // Null takes the value away, where in any other field it changes nothing.
  walkAway: z.preprocess((value) => (value === null ? 0 : value), walkAway).optional(),
  private: isPrivate,
  entries: optional(entries),
});

const summary = z.object({
  id: z.string(),
  name: z.string(),
  contractType: z.string(),
  governingLaw: z.enum(GOVERNING_LAWS),
  contractLanguage: z.enum(CONTRACT_LANGUAGES),
  isDefault: z.boolean(),
  createdAt: z.string(),
  updatedAt: z.string(),
});

export const playbookList = z.object({ playbooks: z.array(summary.extend({ entryCount: z.number() })) });

export const playbookReply = z.object({
  playbook: summary.extend({
    customerId: z.string(),
    isActive: z.boolean(),
    metadata: z.unknown(),
    walkAway: z.number(),
    private: z.boolean(),
    entries: z.array(
      z.object({
        id: z.string(),
        playbookId: z.string(),
        clauseId: z.string(),
        preferredOptionId: z.string(),
        priority: z.number(),
        flexibility: z.number(),
        isRedLine: z.boolean(),
        acceptableOptions: z.array(z.string()),
        notes: z.string().nullable(),
        weight: z.number().optional(),
        values: z.record(z.string(), z.number()).optional(),
      }),
    ),
  }),
});

export function presentPlaybooks(playbooks: PlaybookOutline[]): z.input<typeof playbookList> {
  return {
    playbooks: playbooks.map((each) => ({ ...summaryOf(each), entryCount: each.entryCount })),
  };
}

export function presentPlaybook(playbook: Playbook): z.input<typeof playbookReply> {
  const { id, accountId, terms } = playbook;

  return {
    playbook: {
      ...summaryOf(playbook),
      customerId: accountId,
      isActive: true,
      metadata: terms.metadata,
      walkAway: terms.walkAway ?? 0,
      private: terms.private ?? false,
      entries: terms.entries.map((each) => ({ id: `${id}:${each.clauseId}`, playbookId: id, ...each })),
    },
  };
}

function summaryOf({
  id,
  name,
  contractType,
  terms,
  isDefault,
  createdAt,
  updatedAt,
}: Omit<PlaybookOutline, 'entryCount'>): z.input<typeof summary> {
  const { governingLaw, contractLanguage } = terms;
  return { id, name, contractType, governingLaw, contractLanguage, isDefault, createdAt, updatedAt };
}
