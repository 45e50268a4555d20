import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { type CounteredPackage, settleCounter } from '../../src/domain/deal/engine/counter.js';
import { settle } from '../../src/domain/deal/engine/settle.js';
import type { Selection } from '../../src/domain/deal/engine/utility.js';
import type { Negotiation, Package, PartyRole } from '../../src/domain/deal/settlement.js';
import { isRefusal, orThrow } from '../../src/domain/refusal.js';
import { negotiations, SEEDED } from './arbitraries.js';
import { isLawful, meetsWalkAways, withinRedLines } from './brute-force.js';
import { agreedPackage, between, clause, option, scale, type Terms, termsOf, wants } from './builders.js';

const CLAUSES = [
  scale('term', ['short', 'medium', 'long']),
  scale('cap', ['low', 'middle', 'high']),
  clause('ban', [option('none', 0), option('full', 1, false)]),
];
const SELLER = [wants('term', 'short'), wants('cap', 'low')];
const BUYER = [wants('term', 'long'), wants('cap', 'high')];
const EASY = between(CLAUSES, SELLER, BUYER);
const FIRM_BUYER = between(CLAUSES, SELLER, [
  wants('term', 'long', { isRedLine: true, acceptableOptions: ['medium'] }),
  wants('cap', 'high', { priority: 5 }),
]);
const PICKY_BUYER = between(CLAUSES, SELLER, { entries: BUYER, walkAway: 0.7 });

test('a counter changes the clauses that it names, and the scores with them', () => {
  const countered = counter(EASY, 'initiator', { term: 'short' });

  expect(termsOf(countered)).toEqual({ term: 'short', cap: 'middle' });
  expect(countered).toMatchObject({ satisfaction: { initiator: 75, respondent: 25 }, declined: [] });
});

test('a counter builds on the one before it', () => {
  const first = counter(EASY, 'initiator', { term: 'short' });

  expect(termsOf(counter(EASY, 'respondent', { cap: 'high' }, first))).toEqual({
    term: 'short',
    cap: 'high',
  });
});

test('a counter can bring in a clause that neither playbook mentions', () => {
  expect(termsOf(counter(EASY, 'initiator', { ban: 'none' }))).toEqual({
    term: 'medium',
    cap: 'middle',
    ban: 'none',
  });
});

test("a proposal across the other side's red line is declined, and the rest are taken", () => {
  const countered = counter(FIRM_BUYER, 'initiator', { term: 'short', cap: 'low' });

  expect(termsOf(countered)).toEqual({ term: 'medium', cap: 'low' });
  expect(countered.declined).toEqual(['term']);
});

test("proposals that together miss the other side's walk-away value are all declined", () => {
  const countered = counter(PICKY_BUYER, 'initiator', { term: 'short', cap: 'low' });

  expect(countered).toEqual({ ...agreedPackage(PICKY_BUYER), declined: ['term', 'cap'] });
});

test("a trade that lands exactly on the other side's walk-away value is taken", () => {
  const trade = { term: 'short', cap: 'high' };

  expect(termsOf(counter(PICKY_BUYER, 'initiator', trade))).toEqual(trade);
});

test.each<[string, Negotiation, Selection[], string]>([
  ['no_proposals', EASY, [], 'proposals'],
  ['unknown_clause', EASY, proposalsOf({ fee: 'low' }), 'proposals[0].clauseId'],
  ['unknown_option', EASY, proposalsOf({ cap: 'low', term: 'eternal' }), 'proposals[1].optionCode'],
  ['option_unavailable', EASY, proposalsOf({ ban: 'full' }), 'proposals[0].optionCode'],
  ['duplicate_clause', EASY, [{ cap: 'low' }, { cap: 'high' }].flatMap(proposalsOf), 'proposals[1].clauseId'],
  ['crosses_own_red_line', FIRM_BUYER, proposalsOf({ term: 'short' }), 'proposals[0].optionCode'],
  ['below_own_walk_away', PICKY_BUYER, proposalsOf({ term: 'short' }), 'proposals'],
])('a fault that the proposer could have seen is refused as %s', (refused, negotiation, proposals, field) => {
  const outcome = settleCounter(negotiation, {
    by: 'respondent',
    proposals,
    current: agreedPackage(negotiation),
  });

  expect(outcome).toMatchObject({ refused, field });
});

test('a proposal is taken exactly when it keeps within the red lines, the law and the walk-away values', () => {
  const roles = fc.constantFrom<PartyRole>('initiator', 'respondent');

  fc.assert(
    fc.property(negotiations, roles, fc.infiniteStream(fc.nat()), (negotiation, by, draws) => {
      const suggestion = settle(negotiation);
      fc.pre(suggestion.agreed);

      let current: Package = suggestion;
      for (const { clauseId, options } of negotiation.template.clauses) {
        const optionCode = options[draws.next().value % options.length]?.code as string;
        const wanted = { ...termsOf(current), [clauseId]: optionCode };
        const isAllowed =
          Object.values(negotiation.stances).every((stance) => withinRedLines(stance, wanted)) &&
          isLawful(negotiation, wanted) &&
          meetsWalkAways(negotiation, wanted);

        const outcome = settleCounter(negotiation, { by, proposals: [{ clauseId, optionCode }], current });
        if (isRefusal(outcome)) {
          expect(isAllowed).toBe(false);
          continue;
        }
        expect(termsOf(outcome)).toEqual(isAllowed ? wanted : termsOf(current));
        expect(outcome.declined).toEqual(isAllowed ? [] : [clauseId]);
        current = outcome;
      }
    }),
    SEEDED,
  );
});

function counter(
  negotiation: Negotiation,
  by: PartyRole,
  terms: Terms,
  current = agreedPackage(negotiation),
): CounteredPackage {
  return orThrow(settleCounter(negotiation, { by, proposals: proposalsOf(terms), current }));
}

function proposalsOf(terms: Terms): Selection[] {
  return Object.entries(terms).map(([clauseId, optionCode]) => ({ clauseId, optionCode }));
}
