// The rules once more, as slowly and plainly as they can be put. Nothing here comes from the engine.
import type { Negotiation } from '../../src/domain/deal/settlement.js';
import type { Stance, StanceEntry } from '../../src/domain/deal/stance.js';
import type { Template, TemplateClause } from '../../src/domain/deal/template.js';
import type { Terms } from './builders.js';

export const SLACK = 1e-9;

export type Scores = [initiator: number, respondent: number];

/** Every package that the red lines, the law and the walk-away values allow. */
export function allowedPackages(negotiation: Negotiation): Terms[] {
  let packages: Terms[] = [{}];

  for (const clause of negotiation.template.clauses) {
    if (entriesOn(negotiation, clause.clauseId).length === 0) continue;
    const codes = candidateCodes(negotiation, clause);
    packages = packages.flatMap((terms) => codes.map((code) => ({ ...terms, [clause.clauseId]: code })));
  }
  return packages.filter((terms) => meetsWalkAways(negotiation, terms));
}

export function meetsWalkAways({ template, stances }: Negotiation, terms: Terms): boolean {
  return Object.values(stances).every(
    (stance) => meanValue(template, stance, terms) >= (stance.walkAway ?? 0) - SLACK,
  );
}

export function withinRedLines({ entries }: Stance, terms: Terms): boolean {
  return entries.every((entry) => {
    const code = terms[entry.clauseId];
    return code === undefined || !entry.isRedLine || names(entry, code);
  });
}

export function isLawful({ template, governingLaw }: Negotiation, terms: Terms): boolean {
  return template.clauses.every(({ clauseId, options }) =>
    options.every(
      ({ code, unavailableUnder }) => code !== terms[clauseId] || !unavailableUnder.includes(governingLaw),
    ),
  );
}

export function scoresOf({ template, stances }: Negotiation, terms: Terms): Scores {
  const scoreOf = (stance: Stance): number => {
    const best = weightedMean(template, stance, (values) => Math.max(...values.values()));
    const worst = weightedMean(template, stance, (values) => Math.min(...values.values()));
    return best - worst < SLACK ? 1 : (meanValue(template, stance, terms) - worst) / (best - worst);
  };
  return [scoreOf(stances.initiator), scoreOf(stances.respondent)];
}

export function meanValue(template: Template, stance: Stance, terms: Terms): number {
  return weightedMean(
    template,
    stance,
    (values, clauseId) => values.get(terms[clauseId] as string) as number,
  );
}

function weightedMean(
  template: Template,
  { entries }: Stance,
  pick: (values: Map<string, number>, clauseId: string) => number,
): number {
  const allZero = entries.every(({ weight }) => weight === 0);
  let [total, totalWeight] = [0, 0];

  for (const entry of entries) {
    const clause = template.clauses.find(({ clauseId }) => clauseId === entry.clauseId) as TemplateClause;
    const weight = allZero ? 1 : (entry.weight ?? (entry.isRedLine ? 5 : entry.priority));
    const flexibility = entry.isRedLine
      ? Math.min(...entries.map((each) => each.flexibility))
      : entry.flexibility;
    total += weight * pick(valuesOf(clause, { ...entry, flexibility }), entry.clauseId);
    totalWeight += weight;
  }
  return entries.length === 0 ? 1 : total / totalWeight;
}

function valuesOf({ options }: TemplateClause, entry: StanceEntry): Map<string, number> {
  if (entry.values !== undefined) return new Map(Object.entries(entry.values));

  const origin = options.find(({ code }) => code === entry.preferredOptionId)?.position ?? 0;
  return new Map(
    options.map(({ code, position }) => {
      const offScale = code === entry.preferredOptionId ? 0 : names(entry, code) ? 0.5 : 1;
      const distance = position === null ? offScale : Math.abs(position - origin);
      return [code, 1 - (distance * (6 - entry.flexibility)) / 5];
    }),
  );
}

function candidateCodes(negotiation: Negotiation, { clauseId, options }: TemplateClause): string[] {
  const entries = entriesOn(negotiation, clauseId);
  return options
    .filter(
      ({ code, position }) =>
        position !== null || entries.some((entry) => entry.values || names(entry, code)),
    )
    .map(({ code }) => code)
    .filter((code) => withinRedLines({ entries }, { [clauseId]: code }))
    .filter((code) => isLawful(negotiation, { [clauseId]: code }));
}

function entriesOn({ stances }: Negotiation, clauseId: string): StanceEntry[] {
  return Object.values(stances).flatMap(({ entries }) =>
    entries.filter((entry) => entry.clauseId === clauseId),
  );
}

function names({ preferredOptionId, acceptableOptions }: StanceEntry, code: string): boolean {
  return code === preferredOptionId || acceptableOptions.includes(code);
}
