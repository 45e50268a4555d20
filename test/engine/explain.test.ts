import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { type Explanation, explain } from '../../src/domain/deal/engine/explain.js';
import { settle } from '../../src/domain/deal/engine/settle.js';
import type { StanceEntry } from '../../src/domain/deal/stance.js';
import { negotiations, SEEDED } from './arbitraries.js';
import { agreedPackage, between, scale, type Terms, templateOf, termsOf, wants } from './builders.js';

const CLAUSES = ['Term', 'Cap', 'Notice', 'Audit', 'Fees'].map((title) =>
  scale(title, ['low', 'middle', 'high']),
);
const TEMPLATE = templateOf(CLAUSES);

test('a side is told what it won and what it traded for that, the costliest first', () => {
  const entries = [wants('Term', 'low'), wants('Cap', 'low'), wants('Notice', 'low')];

  expect(explained(entries, { Term: 'low', Cap: 'middle', Notice: 'high' })).toMatchObject({
    summary: 'You won your first choice on Term. In exchange you gave ground on Notice and Cap.',
    won: ['Term: low'],
    traded: ['Notice: high instead of low', 'Cap: middle instead of low'],
    reasoning: [
      { clauseId: 'Term', text: 'You won "low", your first choice.' },
      { clauseId: 'Cap', text: expect.stringContaining('You moved part of the way, from "low" to "middle"') },
      { clauseId: 'Notice', text: expect.stringContaining('You gave up "low" for "high"') },
    ],
  });
});

test('a long summary names the weightiest clauses and counts the rest', () => {
  const entries = CLAUSES.map(({ clauseId }, index) => wants(clauseId, 'low', { priority: index + 1 }));
  const terms = Object.fromEntries(CLAUSES.map(({ clauseId }) => [clauseId, 'low']));

  expect(explained(entries, terms).summary).toBe(
    'You won your first choice on Fees, Audit, Notice and 2 other clauses, and traded nothing for it.',
  );
});

test('a side hears that its own red line held', () => {
  const entries = [wants('Term', 'low', { isRedLine: true, acceptableOptions: ['middle'] })];

  expect(explained(entries, { Term: 'middle' }).summary).toBe(
    'You gave ground on Term, and won no clause outright. Your red line held.',
  );
});

test('stated values decide what counts as a win', () => {
  const entries = [wants('Term', 'low', { values: { low: 0.2, high: 0.9 } })];

  expect(explained(entries, { Term: 'high' }).won).toEqual(['Term: high']);
  expect(explained(entries, { Term: 'low' }).traded).toEqual(['Term: low instead of high']);
});

test('a clause without an entry is neither won nor traded', () => {
  expect(explained([], { Term: 'high' })).toMatchObject({
    summary: 'Your playbook has no preference on any settled clause.',
    won: [],
    traded: [],
  });
});

test("the other side's red line reads the same as its mere preference", () => {
  const own = { entries: [wants('Term', 'low', { priority: 1 }), wants('Cap', 'low', { priority: 5 })] };
  const against = (term: StanceEntry) =>
    explain(
      TEMPLATE,
      own,
      agreedPackage(between(CLAUSES, own, [term, wants('Cap', 'high', { priority: 1 })])),
    );

  expect(against(wants('Term', 'high', { isRedLine: true }))).toEqual(
    against(wants('Term', 'high', { priority: 4 })),
  );
});

test('any two opponents who lead to the same terms lead to the same explanation', () => {
  fc.assert(
    fc.property(negotiations, (negotiation) => {
      const { template, stances } = negotiation;
      const deal = settle(negotiation);
      fc.pre(deal.agreed);

      const dictated = deal.clauses.map(({ clauseId, optionCode }) =>
        wants(clauseId, optionCode, { isRedLine: true }),
      );
      const sameDeal = settle(between(template.clauses, stances.initiator, dictated));
      fc.pre(sameDeal.agreed);

      expect(termsOf(sameDeal)).toEqual(termsOf(deal));
      expect(explain(template, stances.initiator, sameDeal)).toEqual(
        explain(template, stances.initiator, deal),
      );
    }),
    SEEDED,
  );
});

function explained(entries: StanceEntry[], terms: Terms): Explanation {
  const clauses = Object.entries(terms).map(([clauseId, optionCode]) => ({ clauseId, optionCode }));
  return explain(TEMPLATE, { entries }, { clauses });
}
