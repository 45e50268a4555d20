import type { Stance } from './stance.js';
import type { GoverningLaw, Template } from './template.js';

export type PartyRole = 'initiator' | 'respondent';

export type BothSides<Value> = Record<PartyRole, Value>;

export interface Negotiation {
  template: Template;
  governingLaw: GoverningLaw;
  stances: BothSides<Stance>;
}

/** What the engine makes of two stances. */
export type Settlement = Package | Impasse;

export interface Package {
  agreed: true;
  /** In the template's order. A clause that neither side has an entry for is left out. */
  clauses: SettledClause[];
  /** Whole numbers from 0 to 100. */
  satisfaction: BothSides<number>;
  /** False where the search met its limit on work, so that a slightly fairer package may exist. */
  exact: boolean;
}

export interface SettledClause {
  clauseId: string;
  optionCode: string;
  outcome: 'auto-agreed' | 'compromised';
  /** Whole numbers from 0 to 100. */
  satisfaction: BothSides<number>;
}

export interface Impasse {
  agreed: false;
  /** Safe to show to both sides, as is each conflict. */
  reason: string;
  /** Empty where no single clause is at fault, as when the walk-away values cannot both be met. */
  conflicts: { clauseId: string; reason: string }[];
}
