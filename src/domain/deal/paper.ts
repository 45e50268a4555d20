import { type Refusal, refuse } from '../refusal.js';
import { findRepeat } from './spelling.js';
import type { ContractTemplate, Paragraph } from './wording.js';

const MOST_PARAMETERS = 200;

/** Over all options, each of which is stored whether or not it wins. */
const MOST_PARAGRAPHS = 30_000;

/** Bounds on the longest contract that a paper can yield, which has to be typeset and sent. */
const CONTRACT_LIMITS: { what: string; most: number; count(paragraph: Paragraph): number }[] = [
  { what: 'paragraphs', most: 2000, count: () => 1 },
  { what: 'blanks', most: 300, count: ({ spans }) => spans.filter(({ kind }) => kind === 'blank').length },
  {
    what: 'characters',
    most: 300_000,
    count: ({ spans }) => sum(spans.map((span) => (span.kind === 'text' ? span.text.length : 0))),
  },
];

/** Why a customer's own paper cannot be negotiated. */
export function refusePaper(paper: ContractTemplate): Refusal | undefined {
  return refuseIds(paper) ?? refuseSize(paper);
}

function refuseIds({ clauses }: ContractTemplate): Refusal | undefined {
  const clause = findRepeat(clauses.map(({ clauseId }) => clauseId));
  if (clause >= 0) {
    const field = `clauses[${clause}].clauseId`;
    return refuse('invalid', 'repeated_clause', `${field} is already the id of another clause.`, field);
  }

  for (const [index, { options }] of clauses.entries()) {
    const codes = options.map(({ code }) => code);
    const refuseCode = (place: number, code: string, fault: string): Refusal => {
      const field = `clauses[${index}].options[${place}].code`;
      return refuse('invalid', code, `${field} ${fault}.`, field);
    };

    const repeat = findRepeat(codes);
    if (repeat >= 0) return refuseCode(repeat, 'repeated_option', 'is already the code of another option');

    // Codes are the keys of a playbook's `values`, and parsers drop this key.
    const reserved = codes.indexOf('__proto__');
    if (reserved >= 0) return refuseCode(reserved, 'reserved_code', 'must not be __proto__');
  }
  return undefined;
}

function refuseSize({ wording, parameters }: ContractTemplate): Refusal | undefined {
  const tooMany = (most: number, what: string): Refusal =>
    refuse(
      'invalid',
      'paper_too_long',
      `clauses has more than ${most.toLocaleString('en')} ${what}.`,
      'clauses',
    );

  if (parameters.length > MOST_PARAMETERS) return tooMany(MOST_PARAMETERS, 'differently named blanks');

  // A paper's own clauses are the same in every language.
  const sections = Object.values(wording)[0]?.clauses ?? [];
  const paragraphs = sum(
    sections.flatMap(({ options }) => options.map((option) => option.paragraphs.length)),
  );
  if (paragraphs > MOST_PARAGRAPHS) return tooMany(MOST_PARAGRAPHS, 'paragraphs over all options');

  const passed = CONTRACT_LIMITS.find(({ most, count }) => {
    const longest = sections.map(({ options }) =>
      Math.max(0, ...options.map(({ paragraphs }) => sum(paragraphs.map(count)))),
    );
    return sum(longest) > most;
  });
  return passed && tooMany(passed.most, `${passed.what} in the longest contract that it can yield`);
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
