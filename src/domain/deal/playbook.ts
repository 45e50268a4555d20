import { type Refusal, refuse } from '../refusal.js';
import { comparable } from '../text.js';
import type { Instant } from '../time.js';
import type { Stance, StanceEntry } from './stance.js';
import type { ContractLanguage, GoverningLaw, Template, TemplateClause } from './template.js';

export interface Playbook {
  id: string;
  accountId: string;
  name: string;
  contractType: string;
  isDefault: boolean;
  terms: PlaybookTerms;
  createdAt: Instant;
  updatedAt: Instant;
}

export interface PlaybookTerms extends Stance {
  governingLaw: GoverningLaw;
  contractLanguage: ContractLanguage;
  metadata: unknown;
  entries: PlaybookEntry[];
}

export interface PlaybookEntry extends StanceEntry {
  notes: string | null;
}

/** Checks a playbook's entries against its template, and spells their ids and codes as the template does. */
export function fitEntries(template: Template, entries: PlaybookEntry[]): PlaybookEntry[] | Refusal {
  const fitted: PlaybookEntry[] = [];

  for (const [index, entry] of entries.entries()) {
    const field = `entries[${index}]`;
    const clause = findSpelled(template.clauses, ({ clauseId }) => clauseId, entry.clauseId);
    if (!clause) {
      const message = `${field}.clauseId "${entry.clauseId}" is no clause of ${template.contractType}.`;
      return refuse('invalid', 'unknown_clause', message, `${field}.clauseId`);
    }
    if (fitted.some(({ clauseId }) => clauseId === clause.clauseId)) {
      const message = `${field}.clauseId "${clause.clauseId}" has an entry already.`;
      return refuse('invalid', 'repeated_clause', message, `${field}.clauseId`);
    }

    const fault = findUnknownCode(clause, entry, field);
    if (fault) return fault;
    fitted.push(respell(clause, entry));
  }

  const missing = template.clauses
    .filter((clause) => clause.isRequired && !fitted.some(({ clauseId }) => clauseId === clause.clauseId))
    .map(({ clauseId }) => clauseId);
  if (missing.length > 0) {
    return refuse(
      'invalid',
      'missing_clause',
      `entries lacks required clauses: ${missing.join(', ')}.`,
      'entries',
    );
  }
  return fitted;
}

/** An exact match comes first, since a template may tell two ids apart by their letter case alone. */
export function findSpelled<Item>(
  items: Item[],
  idOf: (item: Item) => string,
  typed: string,
): Item | undefined {
  return (
    items.find((item) => idOf(item) === typed) ??
    items.find((item) => comparable(idOf(item)) === comparable(typed))
  );
}

function findUnknownCode(clause: TemplateClause, entry: PlaybookEntry, field: string): Refusal | undefined {
  const codesByField = {
    [`${field}.preferredOptionId`]: [entry.preferredOptionId],
    [`${field}.acceptableOptions`]: entry.acceptableOptions,
  };

  for (const [path, codes] of Object.entries(codesByField)) {
    const unknown = codes.find((code) => findCode(clause, code) === undefined);
    if (unknown !== undefined) {
      const known = clause.options.map(({ code }) => code).join(', ');
      const message = `${path} "${unknown}" is no option of ${clause.clauseId}, which has: ${known}.`;
      return refuse('invalid', 'unknown_option', message, path);
    }
  }
  return undefined;
}

function respell(clause: TemplateClause, entry: PlaybookEntry): PlaybookEntry {
  const spell = (code: string): string => findCode(clause, code) ?? code;

  return {
    ...entry,
    clauseId: clause.clauseId,
    preferredOptionId: spell(entry.preferredOptionId),
    acceptableOptions: [...new Set(entry.acceptableOptions.map(spell))],
  };
}

function findCode(clause: TemplateClause, typed: string): string | undefined {
  return findSpelled(clause.options, ({ code }) => code, typed)?.code;
}
