import { z } from 'zod';
import type { Playbook } from '../../domain/deal/playbook.js';
import { CONTRACT_LANGUAGES, GOVERNING_LAWS } from '../../domain/deal/template.js';
import { choice, flag, line, numeric, optional, prose, withDefault } from '../http/fields.js';

const MOST_ITEMS = 500;

const scale = withDefault(
  numeric().transform((value) => Math.min(5, Math.max(1, Math.round(value)))),
  3,
);

const entry = z.object({
  clauseId: line(),
  preferredOptionId: line(),
  priority: scale,
  flexibility: scale,
  isRedLine: withDefault(flag, false),
  acceptableOptions: withDefault(z.array(line()).max(MOST_ITEMS), []),
  notes: withDefault<string | null>(prose(5000), null),
});

const name = line();
const governingLaw = choice(GOVERNING_LAWS);
const contractLanguage = choice(CONTRACT_LANGUAGES);
const entries = z.array(entry).min(1).max(MOST_ITEMS);

export const newPlaybook = z.object({
  name,
  contractType: line(),
  governingLaw,
  contractLanguage: withDefault(contractLanguage, 'en'),
  isDefault: withDefault(flag, false),
  metadata: z.unknown().optional(),
  entries,
});

export const playbookChanges = z.object({
  name: optional(name),
  governingLaw: optional(governingLaw),
  contractLanguage: optional(contractLanguage),
  isDefault: optional(flag),
  metadata: z.unknown().optional(),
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
      }),
    ),
  }),
});

export function presentPlaybooks(playbooks: Playbook[]): z.input<typeof playbookList> {
  return {
    playbooks: playbooks.map((each) => ({ ...summaryOf(each), entryCount: each.terms.entries.length })),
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
}: Playbook): z.input<typeof summary> {
  const { governingLaw, contractLanguage } = terms;
  return { id, name, contractType, governingLaw, contractLanguage, isDefault, createdAt, updatedAt };
}
