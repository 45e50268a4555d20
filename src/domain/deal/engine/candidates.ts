import type { Impasse, Negotiation } from '../settlement.js';
import type { StanceEntry } from '../stance.js';
import { type GoverningLaw, isAvailable, type TemplateClause, type TemplateOption } from '../template.js';

/** A clause on which at least one side has an entry. */
export interface OpenClause {
  clause: TemplateClause;
  entries: StanceEntry[];
  /** The options that may win, in the template's order. */
  candidates: TemplateOption[];
}

export function openClauses({ template, governingLaw, stances }: Negotiation): OpenClause[] {
  const entriesByClause = [stances.initiator, stances.respondent].map(
    ({ entries }) => new Map(entries.map((entry) => [entry.clauseId, entry])),
  );

  return template.clauses.flatMap((clause) => {
    const entries = entriesByClause.flatMap((byClause) => byClause.get(clause.clauseId) ?? []);
    if (entries.length === 0) return [];
    return [{ clause, entries, candidates: candidatesOf(clause, entries, governingLaw) }];
  });
}

export function crossesRedLine(entry: StanceEntry | undefined, optionCode: string): boolean {
  return entry?.isRedLine === true && !namedOptions(entry).includes(optionCode);
}

/** The impasse that clauses without a candidate cause, if there are any. It names clauses, never options. */
export function findImpasse(clauses: OpenClause[]): Impasse | undefined {
  const blocked = clauses.filter(({ candidates }) => candidates.length === 0);
  if (blocked.length === 0) return undefined;

  const clashing = blocked.filter(
    ({ clause, entries }) => withinRedLines(clause.options, entries).length === 0,
  );
  if (clashing.length > 0) {
    return {
      agreed: false,
      reason: `Irreconcilable red line conflicts on ${clashing.length} clause(s)`,
      conflicts: clashing.map(({ clause }) => ({
        clauseId: clause.clauseId,
        reason: 'Both parties hold red lines on this clause and share no acceptable option.',
      })),
    };
  }

  return {
    agreed: false,
    reason: `No acceptable option is available under the governing law on ${blocked.length} clause(s)`,
    conflicts: blocked.map(({ clause }) => ({
      clauseId: clause.clauseId,
      reason: 'The governing law allows none of the options that the playbooks leave open on this clause.',
    })),
  };
}

function candidatesOf(clause: TemplateClause, entries: StanceEntry[], law: GoverningLaw): TemplateOption[] {
  const allowed = withinRedLines(clause.options, entries).filter((option) => isAvailable(option, law));
  const hasScale = clause.options.every(({ position }) => position !== null);
  if (hasScale || entries.some(({ values }) => values !== undefined)) return allowed;

  // Nothing lies between two forums, so a third that nobody named is no compromise.
  const named = new Set(entries.flatMap(namedOptions));
  return allowed.filter(({ code }) => named.has(code));
}

function withinRedLines(options: TemplateOption[], entries: StanceEntry[]): TemplateOption[] {
  const redLines = entries.filter(({ isRedLine }) => isRedLine).map((entry) => new Set(namedOptions(entry)));
  return options.filter(({ code }) => redLines.every((acceptable) => acceptable.has(code)));
}

/** A side accepts the option that it prefers, whether or not its list repeats it. */
function namedOptions({ preferredOptionId, acceptableOptions }: StanceEntry): string[] {
  return [preferredOptionId, ...acceptableOptions];
}
