import type { Instant } from '../time.js';
import type { BothSides } from './settlement.js';
import type { ContractLanguage, GoverningLaw } from './template.js';

/** All that an agreed deal contributes to its contract. The template supplies the words. */
export interface ContractTerms {
  dealId: string;
  dealName: string;
  governingLaw: GoverningLaw;
  language: ContractLanguage;
  parties: BothSides<{ company: string; email: string }>;
  clauses: { clauseId: string; optionCode: string }[];
  /** Values for the template's blanks, by name. */
  parameters: Record<string, string>;
  agreedAt: Instant;
  /** Present only where a lawyer really reviewed this version of the template. */
  attestation?: Attestation;
}

export interface Attestation {
  name: string;
  barNumber: string;
  statement: string;
}
