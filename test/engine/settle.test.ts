import { describe, expect, test } from '@jest/globals';
import { settle } from '../../src/domain/deal/engine/settle.js';
import type { Negotiation } from '../../src/domain/deal/settlement.js';
import {
  agreedPackage,
  between,
  clause,
  option,
  scale,
  type Terms,
  termsOf,
  unordered,
  wants,
} from './builders.js';

const TERM = scale('term', ['short', 'medium', 'long']);
const CAP = scale('cap', ['low', 'middle', 'high']);
const FORUM = unordered('forum', ['london', 'paris', 'madrid']);

function settledTerms(negotiation: Negotiation): Terms {
  return termsOf(agreedPackage(negotiation));
}

describe('the package', () => {
  test('each side wins the clause that it cares more about', () => {
    const deal = agreedPackage(
      between(
        [TERM, CAP],
        [wants('term', 'short', { priority: 4 }), wants('cap', 'low', { priority: 1 })],
        [wants('term', 'long', { priority: 1 }), wants('cap', 'high', { priority: 4 })],
      ),
    );

    expect(termsOf(deal)).toEqual({ term: 'short', cap: 'high' });
    expect(deal.satisfaction).toEqual({ initiator: 80, respondent: 80 });
  });

  test('of packages with the same scores, the one that meets in the middle wins', () => {
    const negotiation = between(
      [TERM, CAP],
      [wants('term', 'short'), wants('cap', 'low')],
      [wants('term', 'long'), wants('cap', 'high')],
    );

    expect(settledTerms(negotiation)).toEqual({ term: 'medium', cap: 'middle' });
  });

  test('a side gives way where it is flexible', () => {
    const negotiation = between(
      [TERM, CAP],
      [wants('term', 'short', { flexibility: 5 }), wants('cap', 'low', { flexibility: 1 })],
      [wants('term', 'long', { flexibility: 1 }), wants('cap', 'high', { flexibility: 5 })],
    );

    expect(settledTerms(negotiation)).toEqual({ term: 'long', cap: 'low' });
  });

  test('distance follows the real scale, not the order of the list', () => {
    const uptime = clause('uptime', [option('99.9', 0.5), option('99.5', 0), option('99.99', 1)]);

    expect(settledTerms(between([uptime], [wants('uptime', '99.5')], [wants('uptime', '99.99')]))).toEqual({
      uptime: '99.9',
    });
  });

  test('a dead heat has the same winner whoever initiated', () => {
    const [one, other] = [[wants('forum', 'paris')], [wants('forum', 'london')]];

    expect(settledTerms(between([FORUM], one, other))).toEqual({ forum: 'london' });
    expect(settledTerms(between([FORUM], other, one))).toEqual({ forum: 'london' });
  });

  test('a clause that one side mentions goes its way, and one that neither mentions is left out', () => {
    const deal = agreedPackage(between([TERM, CAP, FORUM], [wants('term', 'long')], [wants('cap', 'high')]));

    expect(termsOf(deal)).toEqual({ term: 'long', cap: 'high' });
    expect(deal.clauses.map(({ outcome }) => outcome)).toEqual(['auto-agreed', 'auto-agreed']);
  });
});

describe('an unordered clause', () => {
  test('an option that nobody named cannot win', () => {
    const negotiation = between([FORUM], [wants('forum', 'paris')], [wants('forum', 'madrid')]);

    expect(settledTerms(negotiation)).toEqual({ forum: 'paris' });
  });

  test('an option that both list as acceptable is the compromise', () => {
    const orParis = { acceptableOptions: ['paris'] };
    const negotiation = between(
      [FORUM],
      [wants('forum', 'london', orParis)],
      [wants('forum', 'madrid', orParis)],
    );

    expect(settledTerms(negotiation)).toEqual({ forum: 'paris' });
  });

  test('stated values make every option a candidate', () => {
    const negotiation = between(
      [FORUM],
      [wants('forum', 'london', { values: { london: 1, paris: 0.8 } })],
      [wants('forum', 'madrid', { values: { madrid: 1, paris: 0.7 } })],
    );

    expect(settledTerms(negotiation)).toEqual({ forum: 'paris' });
  });

  test('the deal fails where the law rules out every option that was named', () => {
    const forum = clause('forum', [option('madrid', null, false), option('delaware', null)]);

    expect(settle(between([forum], [wants('forum', 'madrid')], [wants('forum', 'madrid')]))).toMatchObject({
      agreed: false,
      reason: 'No acceptable option is available under the governing law on 1 clause(s)',
      conflicts: [{ clauseId: 'forum' }],
    });
  });
});

describe('red lines and the law', () => {
  const redLine = (...acceptableOptions: string[]) => ({ isRedLine: true, acceptableOptions });

  test('a red line with no list allows the preferred option alone, and the scale stays whole', () => {
    const deal = agreedPackage(between([TERM], [wants('term', 'short', redLine())], [wants('term', 'long')]));

    expect(termsOf(deal)).toEqual({ term: 'short' });
    expect(deal.satisfaction).toEqual({ initiator: 100, respondent: 0 });
  });

  test('two red lines settle inside their overlap', () => {
    const negotiation = between(
      [TERM],
      [wants('term', 'short', redLine('long'))],
      [wants('term', 'long', redLine('medium'))],
    );

    expect(settledTerms(negotiation)).toEqual({ term: 'long' });
  });

  test('red lines with no overlap fail the deal, and the failure names no option', () => {
    const settlement = settle(
      between([TERM], [wants('term', 'short', redLine())], [wants('term', 'long', redLine())]),
    );

    expect(settlement).toEqual({
      agreed: false,
      reason: 'Irreconcilable red line conflicts on 1 clause(s)',
      conflicts: [
        {
          clauseId: 'term',
          reason: 'Both parties hold red lines on this clause and share no acceptable option.',
        },
      ],
    });
  });

  test('a red line counts at top priority, so its holder pays for it elsewhere', () => {
    const deal = agreedPackage(
      between(
        [TERM, CAP],
        [wants('term', 'short', { ...redLine(), priority: 1 }), wants('cap', 'low', { priority: 5 })],
        [wants('term', 'long'), wants('cap', 'high')],
      ),
    );

    expect(termsOf(deal)).toEqual({ term: 'short', cap: 'high' });
    expect(deal.satisfaction).toEqual({ initiator: 50, respondent: 50 });
  });

  test('calling a red line flexible does not make it cheaper', () => {
    const at = (flexibility: number) =>
      between(
        [TERM, CAP],
        [
          wants('term', 'short', { ...redLine(), flexibility }),
          wants('cap', 'low', { priority: 5, flexibility: 1 }),
        ],
        [wants('term', 'long', { priority: 1 }), wants('cap', 'high', { priority: 5 })],
      );

    expect(settle(at(5))).toEqual(settle(at(1)));
  });

  test('without a red line, acceptable options bind nothing', () => {
    const negotiation = between(
      [TERM],
      [wants('term', 'short', { acceptableOptions: ['short'] })],
      [wants('term', 'long')],
    );

    expect(settledTerms(negotiation)).toEqual({ term: 'medium' });
  });

  test('an unavailable option loses even where both prefer it', () => {
    const ban = clause('ban', [option('none', 0), option('partial', 0.5), option('full', 1, false)]);

    expect(settledTerms(between([ban], [wants('ban', 'full')], [wants('ban', 'full')]))).toEqual({
      ban: 'partial',
    });
  });
});

describe('weights, values and walking away', () => {
  function walkingAwayBelow(walkAway: number): Negotiation {
    const entries = [wants('term', 'short', { values: { short: 0.9, medium: 0.7, long: 0.5 } })];
    return between([TERM], { entries, walkAway }, [wants('term', 'long')]);
  }

  test('a weight replaces the priority', () => {
    const negotiation = between(
      [TERM, CAP],
      [wants('term', 'short', { priority: 5, weight: 0 }), wants('cap', 'low', { priority: 1, weight: 2 })],
      [wants('term', 'long', { priority: 5 }), wants('cap', 'high', { priority: 1 })],
    );

    expect(settledTerms(negotiation)).toEqual({ term: 'long', cap: 'low' });
  });

  test('a package worth exactly the walk-away value, before scaling, is acceptable', () => {
    expect(settledTerms(walkingAwayBelow(0.7))).toEqual({ term: 'medium' });
  });

  test('a walk-away value just above the fairest package moves the deal', () => {
    expect(settledTerms(walkingAwayBelow(0.700001))).toEqual({ term: 'short' });
  });

  test('a walk-away value that nothing meets fails the deal, without saying whose it was', () => {
    expect(settle(walkingAwayBelow(0.900001))).toEqual({
      agreed: false,
      reason: 'No package meets the walk-away values of both parties',
      conflicts: [],
    });
  });

  test('an option named like a built-in property is worth 0 unless stated', () => {
    const builder = unordered('builder', ['constructor', 'owner']);
    const deal = agreedPackage(between([builder], [wants('builder', 'owner', { values: {} })], []));

    expect(termsOf(deal)).toEqual({ builder: 'owner' });
    expect(deal.satisfaction).toEqual({ initiator: 100, respondent: 100 });
  });
});
