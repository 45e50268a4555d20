import type { ContractTerms } from '../../domain/deal/contract.js';
import type { Condition, ContractTemplate, Paragraph, Section, Wording } from '../../domain/deal/wording.js';

/** A template narrowed to one deal: its language, its options and the numbers that its clauses get. */
export interface Draft {
  template: ContractTemplate;
  terms: ContractTerms;
  wording: Wording;
  clauses: DraftSection[];
  annexes: DraftSection[];
}

export interface DraftSection {
  id: string;
  /** `7` for a clause, `A` for an annex. */
  number: string;
  title: string;
  /** The label of the agreed option, if the clause was negotiated. */
  agreedLabel?: string;
  paragraphs: Paragraph[];
}

export function draftContract(template: ContractTemplate, terms: ContractTerms): Draft {
  const wording = template.wording[terms.language];
  if (!wording) throw new Error(`${template.contractType} has no text in the language "${terms.language}".`);

  const unsettled = template.clauses.find(
    ({ clauseId, isRequired }) => isRequired && !agreedCode(terms, clauseId),
  );
  if (unsettled) throw new Error(`The terms lack the required clause "${unsettled.clauseId}".`);

  const clauses = wording.clauses
    .filter((section) => section.options.length === 0 || agreedCode(terms, section.id))
    .map((section, index) => draftSection(section, String(index + 1), terms));
  const annexes = wording.annexes.map((annex, index) =>
    draftSection(annex, letter(index).toUpperCase(), terms),
  );

  return { template, terms, wording, clauses, annexes };
}

function draftSection(section: Section, number: string, terms: ContractTerms): DraftSection {
  const { id, title, options } = section;
  const code = agreedCode(terms, id);
  const option = options.find((offered) => offered.code === code);
  if (options.length > 0 && !option) throw new Error(`The clause "${id}" has no option "${code}".`);

  const paragraphs = [...section.paragraphs, ...(option?.paragraphs ?? []), ...section.closing];
  return { id, number, title, agreedLabel: option?.label, paragraphs: applicable(paragraphs, terms) };
}

/** Drops the paragraphs and items that were written for another law, option or blank. */
export function applicable(paragraphs: Paragraph[], terms: ContractTerms): Paragraph[] {
  const applies = ({ conditions }: { conditions: Condition[] }): boolean =>
    conditions.every((condition) => isMet(condition, terms) !== condition.negated);

  return paragraphs
    .filter(applies)
    .map((paragraph) => ({ ...paragraph, items: paragraph.items.filter(applies) }));
}

function isMet(condition: Condition, terms: ContractTerms): boolean {
  switch (condition.on) {
    case 'law':
      return condition.laws.includes(terms.governingLaw);
    case 'blank':
      return givenValue(terms, condition.name) !== undefined;
    case 'clause': {
      const code = agreedCode(terms, condition.clauseId);
      return code !== undefined && (condition.codes.length === 0 || condition.codes.includes(code));
    }
  }
}

function agreedCode(terms: ContractTerms, clauseId: string): string | undefined {
  return terms.clauses.find((clause) => clause.clauseId === clauseId)?.optionCode;
}

/** A value of nothing but spaces counts as not given, or it would hide that a blank is unfilled. */
export function givenValue({ parameters }: ContractTerms, name: string): string | undefined {
  // A customer may call a blank `constructor`, which every object inherits.
  return (Object.hasOwn(parameters, name) && parameters[name]?.trim()) || undefined;
}

/** a to z, then aa, bb, as lawyers count. */
export function letter(index: number): string {
  return String.fromCharCode(97 + (index % 26)).repeat(Math.floor(index / 26) + 1);
}
