import type { Fact, Span } from '../../domain/deal/wording.js';
import type { Inline } from '../tree.js';
import { parseIsoDate, spellDate } from './dates.js';
import { type Draft, givenValue } from './draft.js';

export const BLANK_LINE = '________________';

/** Each span becomes one run of text and is never read again, so no value can act as markup. */
export function fillIn(spans: Span[], draft: Draft): Inline[] {
  return spans
    .map((span) => ({ text: textOf(span, draft), ...(span.bold && { bold: true }) }))
    .filter(({ text }) => text !== '');
}

function textOf(span: Span, draft: Draft): string {
  switch (span.kind) {
    case 'text':
      return span.text;
    case 'fact':
      return factsOf(draft)[span.fact];
    case 'reference':
      return numberOf(span.sectionId, draft);
    case 'blank':
      return filledValue(span.name, draft) ?? span.otherwise ?? visibleBlank(span.name, draft);
  }
}

function factsOf({ terms, wording }: Draft): Record<Fact, string> {
  const { initiator, respondent } = terms.parties;
  return {
    partyA: initiator.company,
    partyB: respondent.company,
    emailA: initiator.email,
    emailB: respondent.email,
    roleA: wording.roles.initiator,
    roleB: wording.roles.respondent,
    agreedDate: spellDate(new Date(terms.agreedAt), wording.phrases),
  };
}

function numberOf(sectionId: string, { clauses, annexes }: Draft): string {
  const section = [...clauses, ...annexes].find(({ id }) => id === sectionId);
  if (!section) throw new Error(`The text refers to "${sectionId}", which is not in this contract.`);
  return section.number;
}

function filledValue(name: string, { template, terms, wording }: Draft): string | undefined {
  const value = givenValue(terms, name);
  if (value === undefined) return undefined;

  const isDate = template.parameters.some(
    (parameter) => parameter.name === name && parameter.type === 'date',
  );
  const date = isDate ? parseIsoDate(value) : undefined;
  return date ? spellDate(date, wording.phrases) : value;
}

function visibleBlank(name: string, { wording }: Draft): string {
  const label = wording.blanks.find((blank) => blank.name === name)?.label ?? name;
  return labelledBlank(label);
}

export function labelledBlank(label: string): string {
  return `[${label}: ${BLANK_LINE}]`;
}
