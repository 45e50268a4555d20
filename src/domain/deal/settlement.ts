export type PartyRole = 'initiator' | 'respondent';

export type BothSides<Value> = Record<PartyRole, Value>;

/** What the engine makes of two stances. */
export type Settlement = Package | Impasse;

export interface Package {
  agreed: true;
  /** In the template's order. A clause that neither side has an entry for is left out. */
  clauses: SettledClause[];
  /** Whole numbers from 0 to 100. */
  satisfaction: BothSides<number>;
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
  conflicts: { clauseId: string; reason: string }[];
}
