import type { BothSides } from './settlement.js';
import type { ContractLanguage, GoverningLaw, Template } from './template.js';

/**
 * A template with its legal text. A deal keeps a copy from the day it opens, so this is plain JSON that
 * needs no file, holds no markup left to parse, and keeps in arrays everything whose order matters.
 */
export interface ContractTemplate extends Template {
  parameters: Parameter[];
  /** Has an entry for each of `languages`. */
  wording: Partial<Record<ContractLanguage, Wording>>;
}

export const PARAMETER_TYPES = ['text', 'date', 'money'] as const;
export type ParameterType = (typeof PARAMETER_TYPES)[number];

/** A blank that a deal may fill. Its value is a string, whatever its type. */
export interface Parameter {
  name: string;
  label: string;
  type: ParameterType;
}

/** The whole text of a contract in one language, with every option still in it. */
export interface Wording {
  title: string;
  roles: BothSides<string>;
  blanks: { name: string; label: string }[];
  phrases: Phrases;
  preamble: Passage;
  parties: Passage;
  background: Passage;
  clauses: Section[];
  annexes: Section[];
  execution: Passage;
}

/** The few words that the layout adds to a contract. */
export interface Phrases {
  /** A pattern such as `DAY MONTH YEAR`. */
  date: string;
  months: string[];
  reference: string;
  terms: string;
  annex: string;
  schedule: string;
  scheduleNote: string;
  scheduleClause: string;
  scheduleSubject: string;
  scheduleOption: string;
  attestation: string;
  attorney: string;
  barNumber: string;
  signedFor: string;
  signatoryName: string;
  signatureDate: string;
}

export interface Passage {
  title: string;
  paragraphs: Paragraph[];
}

/** A clause or an annex. It prints as its `paragraphs`, then the agreed option, then its `closing`. */
export interface Section extends Passage {
  id: string;
  /** Empty where there is nothing to negotiate. Otherwise `id` is a `clauseId`. */
  options: { code: string; label: string; paragraphs: Paragraph[] }[];
  closing: Paragraph[];
}

export interface Paragraph extends Provision {
  /** Printed below it as (a), (b), and left out whenever it is. */
  items: Provision[];
}

export interface Provision {
  /** It prints only when all of these hold. */
  conditions: Condition[];
  spans: Span[];
}

export type Condition = { negated: boolean } & (
  | { on: 'law'; laws: GoverningLaw[] }
  /** With no `codes`, any option of the clause will do. */
  | { on: 'clause'; clauseId: string; codes: string[] }
  | { on: 'blank'; name: string }
);

/** What every deal knows without being given a parameter. */
export const FACTS = ['partyA', 'partyB', 'emailA', 'emailB', 'roleA', 'roleB', 'agreedDate'] as const;
export type Fact = (typeof FACTS)[number];

export type Span = { bold?: true } & (
  | { kind: 'text'; text: string }
  | { kind: 'fact'; fact: Fact }
  | { kind: 'blank'; name: string; otherwise?: string }
  /** The number of a clause, or the letter of an annex. */
  | { kind: 'reference'; sectionId: string }
);
