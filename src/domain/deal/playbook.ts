import { isRefusal, type Refusal, refuse } from '../refusal.js';
import type { Instant } from '../time.js';
import { findRepeat, spellerOf } from './spelling.js';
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

/** An entry that gives `values` need not repeat which option is its best. */
export type TypedEntry = Omit<PlaybookEntry, 'preferredOptionId'> & {
  preferredOptionId?: string | undefined;
};

/** Checks a playbook against its template, and spells its ids and codes as the template does. */
export function fitTerms(
  template: Template,
  terms: Omit<PlaybookTerms, 'entries'> & { entries: TypedEntry[] },
): PlaybookTerms | Refusal {
  const notOffered = (field: string, offered: string[]): Refusal =>
    refuse(
      'invalid',
      'not_offered',
      `${field} must be one that the template offers: ${offered.join(', ')}.`,
      field,
    );

  const { jurisdictions, languages } = template;
  if (!jurisdictions.includes(terms.governingLaw)) return notOffered('governingLaw', jurisdictions);
  if (!languages.includes(terms.contractLanguage)) return notOffered('contractLanguage', languages);

  const entries = fitEntries(template, terms.entries);
  return isRefusal(entries) ? entries : { ...terms, entries };
}

export function fitEntries(template: Template, entries: TypedEntry[]): PlaybookEntry[] | Refusal {
  const findClause = spellerOf(template.clauses, ({ clauseId }) => clauseId);
  const fitted = new Map<string, PlaybookEntry>();

  for (const [index, typed] of entries.entries()) {
    const field = `entries[${index}]`;
    const clause = findClause(typed.clauseId);
    if (!clause) {
      const message = `${field}.clauseId "${typed.clauseId}" is no clause of ${template.contractType}.`;
      return refuse('invalid', 'unknown_clause', message, `${field}.clauseId`);
    }
    if (fitted.has(clause.clauseId)) {
      const message = `${field}.clauseId "${clause.clauseId}" has an entry already.`;
      return refuse('invalid', 'repeated_clause', message, `${field}.clauseId`);
    }

    const entry = fitEntry(clause, typed, field);
    if (isRefusal(entry)) return entry;
    fitted.set(clause.clauseId, entry);
  }

  const missing = template.clauses
    .filter(({ isRequired, clauseId }) => isRequired && !fitted.has(clauseId))
    .map(({ clauseId }) => clauseId);
  if (missing.length > 0) {
    return refuse(
      'invalid',
      'missing_clause',
      `entries lacks required clauses: ${missing.join(', ')}.`,
      'entries',
    );
  }
  return [...fitted.values()];
}

function fitEntry(clause: TemplateClause, entry: TypedEntry, field: string): PlaybookEntry | Refusal {
  const values = Object.entries(entry.values ?? {});
  const preferred = entry.preferredOptionId ?? values.toSorted(([, one], [, other]) => other - one)[0]?.[0];
  if (preferred === undefined) {
    const path = `${field}.preferredOptionId`;
    return refuse('invalid', 'invalid_request', `${path} is required.`, path);
  }

  const findOption = spellerOf(clause.options, ({ code }) => code);
  const codesByField = {
    [`${field}.values`]: values.map(([code]) => code),
    [`${field}.preferredOptionId`]: [preferred],
    [`${field}.acceptableOptions`]: entry.acceptableOptions,
  };
  for (const [path, codes] of Object.entries(codesByField)) {
    const unknown = codes.find((code) => !findOption(code));
    if (unknown !== undefined) return unknownOption(clause, unknown, path);
  }

  const spell = (code: string): string => findOption(code)?.code ?? code;
  const valued = values.map(([code]) => spell(code));
  const repeat = findRepeat(valued);
  if (repeat >= 0) {
    const message = `${field}.values names the option "${valued[repeat]}" twice.`;
    return refuse('invalid', 'repeated_option', message, `${field}.values`);
  }

  return {
    ...entry,
    clauseId: clause.clauseId,
    preferredOptionId: spell(preferred),
    acceptableOptions: [...new Set(entry.acceptableOptions.map(spell))],
    values:
      values.length > 0 ? Object.fromEntries(values.map(([code, value]) => [spell(code), value])) : undefined,
  };
}

function unknownOption(clause: TemplateClause, typed: string, path: string): Refusal {
  const known = clause.options.map(({ code }) => code).join(', ');
  const message = `${path} "${typed}" is no option of ${clause.clauseId}, which has: ${known}.`;
  return refuse('invalid', 'unknown_option', message, path);
}
