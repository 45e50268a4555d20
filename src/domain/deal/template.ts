export const GOVERNING_LAWS = ['CALIFORNIA', 'ENGLAND_WALES', 'SPAIN'] as const;
export type GoverningLaw = (typeof GOVERNING_LAWS)[number];

export const CONTRACT_LANGUAGES = ['en', 'es'] as const;
export type ContractLanguage = (typeof CONTRACT_LANGUAGES)[number];

/** What can be negotiated in one type of contract. Its legal text is the `wording` of a `ContractTemplate`. */
export interface Template {
  contractType: string;
  displayName: string;
  description: string;
  version: string;
  category: string;
  isPremium: boolean;
  jurisdictions: GoverningLaw[];
  languages: ContractLanguage[];
  clauses: TemplateClause[];
}

export interface TemplateClause {
  clauseId: string;
  title: string;
  category: string;
  plainDescription: string;
  isRequired: boolean;
  options: TemplateOption[];
}

export interface TemplateOption {
  code: string;
  label: string;
  plainDescription: string;
  /** From -1 to 1. Positive favours that party. */
  biasPartyA: number;
  biasPartyB: number;
  /**
   * Where the option lies on its clause's real scale, from 0 to 1, which need not follow the list's order.
   * Null on every option of a clause that has no scale, such as a choice of forum.
   */
  position: number | null;
  unavailableUnder: GoverningLaw[];
}

export function isAvailable(option: TemplateOption, law: GoverningLaw): boolean {
  return !option.unavailableUnder.includes(law);
}
