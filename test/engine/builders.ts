import { settle } from '../../src/domain/deal/engine/settle.js';
import type { Negotiation, Package } from '../../src/domain/deal/settlement.js';
import type { Stance, StanceEntry } from '../../src/domain/deal/stance.js';
import type { Template, TemplateClause, TemplateOption } from '../../src/domain/deal/template.js';

export function option(code: string, position: number | null, isLawful = true): TemplateOption {
  return {
    code,
    label: code,
    plainDescription: '',
    biasPartyA: 0,
    biasPartyB: 0,
    position,
    unavailableUnder: isLawful ? [] : ['CALIFORNIA'],
  };
}

export function clause(clauseId: string, options: TemplateOption[]): TemplateClause {
  return { clauseId, title: clauseId, category: '', plainDescription: '', isRequired: false, options };
}

/** A clause whose options are evenly spaced along a scale. */
export function scale(clauseId: string, codes: string[]): TemplateClause {
  return clause(
    clauseId,
    codes.map((code, index) => option(code, index / (codes.length - 1))),
  );
}

export function unordered(clauseId: string, codes: string[]): TemplateClause {
  return clause(
    clauseId,
    codes.map((code) => option(code, null)),
  );
}

export function templateOf(clauses: TemplateClause[]): Template {
  return {
    contractType: 'TEST',
    displayName: 'Test',
    description: '',
    version: '1',
    category: '',
    isPremium: false,
    jurisdictions: ['CALIFORNIA'],
    languages: ['en'],
    clauses,
  };
}

export function wants(
  clauseId: string,
  preferredOptionId: string,
  rest: Partial<StanceEntry> = {},
): StanceEntry {
  const defaults = { priority: 3, flexibility: 3, isRedLine: false, acceptableOptions: [] };
  return { clauseId, preferredOptionId, ...defaults, ...rest };
}

export function between(
  clauses: TemplateClause[],
  initiator: Stance | StanceEntry[],
  respondent: Stance | StanceEntry[],
): Negotiation {
  const stanceOf = (side: Stance | StanceEntry[]): Stance => (Array.isArray(side) ? { entries: side } : side);
  return {
    template: templateOf(clauses),
    governingLaw: 'CALIFORNIA',
    stances: { initiator: stanceOf(initiator), respondent: stanceOf(respondent) },
  };
}

export function agreedPackage(negotiation: Negotiation): Package {
  const settlement = settle(negotiation);
  if (!settlement.agreed) throw new Error(`Expected a deal, but: ${settlement.reason}`);
  return settlement;
}

/** Option codes by clause id. */
export type Terms = Record<string, string>;

export function termsOf({ clauses }: Package): Terms {
  return Object.fromEntries(clauses.map(({ clauseId, optionCode }) => [clauseId, optionCode]));
}
