import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { MAX_CLAUSES, MAX_OPTIONS } from '../../src/domain/deal/engine/limits.js';
import { settle } from '../../src/domain/deal/engine/settle.js';
import type { Negotiation, Package, Settlement } from '../../src/domain/deal/settlement.js';
import type { StanceEntry } from '../../src/domain/deal/stance.js';
import { negotiations, opposedNegotiations, SEEDED } from './arbitraries.js';
import {
  allowedPackages,
  isLawful,
  meanValue,
  meetsWalkAways,
  type Scores,
  SLACK,
  scoresOf,
  withinRedLines,
} from './brute-force.js';
import { agreedPackage, between, scale, type Terms, termsOf, wants } from './builders.js';

const nearlyOpposed = opposedNegotiations(5, 3, 0.05);
const anyKind = fc.oneof({ arbitrary: negotiations, weight: 3 }, { arbitrary: nearlyOpposed, weight: 1 });

describe('against brute force', () => {
  test('there is a deal whenever one exists, and only then', () => {
    forEvery(anyKind, (negotiation) => {
      expect(settle(negotiation).agreed).toBe(allowedPackages(negotiation).length > 0);
    });
  });

  test('the package is one that the rules allow', () => {
    forEveryDeal((negotiation, deal) => {
      expect(allowedPackages(negotiation)).toContainEqual(termsOf(deal));
    });
  });

  test('no red line is crossed, and no unavailable option wins', () => {
    forEveryDeal((negotiation, deal) => {
      expect(withinRedLines(negotiation.stances.initiator, termsOf(deal))).toBe(true);
      expect(withinRedLines(negotiation.stances.respondent, termsOf(deal))).toBe(true);
      expect(isLawful(negotiation, termsOf(deal))).toBe(true);
    });
  });

  test('no package is better for one side and as good for the other', () => {
    forEveryDeal((negotiation, deal) => {
      const [initiator, respondent] = scoresOf(negotiation, termsOf(deal));
      const better = allowedScores(negotiation)
        .filter(([one, other]) => one >= initiator - SLACK && other >= respondent - SLACK)
        .filter(([one, other]) => one + other > initiator + respondent + 3 * SLACK);

      expect(better).toEqual([]);
    });
  });

  test('the package maximises the lower score, and then the higher', () => {
    forEveryDeal((negotiation, deal) => {
      const rivals = allowedScores(negotiation);
      const bestLower = Math.max(...rivals.map((scores) => Math.min(...scores)));
      const bestHigher = Math.max(
        ...rivals.filter((scores) => Math.min(...scores) >= bestLower - SLACK).flat(),
      );
      const scores = scoresOf(negotiation, termsOf(deal));

      expect(deal.exact).toBe(true);
      expect(Math.min(...scores)).toBeCloseTo(bestLower, 8);
      expect(Math.max(...scores)).toBeCloseTo(bestHigher, 8);
    });
  });

  test('satisfaction is the score as a whole percentage', () => {
    forEveryDeal((negotiation, deal) => {
      const [initiator, respondent] = scoresOf(negotiation, termsOf(deal)).map((score) =>
        Math.round(score * 100 + SLACK),
      );

      expect(deal.satisfaction).toEqual({ initiator, respondent });
    });
  });

  test('walk-away values that one package meets exactly still give a deal', () => {
    forEvery(fc.tuple(anyKind, fc.nat()), ([negotiation, index]) => {
      const packages = allowedPackages(negotiation);
      fc.pre(packages.length > 0);
      const cornered = corneredAt(negotiation, packages[index % packages.length] as Terms);

      expect(meetsWalkAways(cornered, termsOf(agreedPackage(cornered)))).toBe(true);
    });
  });
});

describe('what does not matter', () => {
  test('swapping roles leaves the package and both scores the same', () => {
    forEvery(anyKind, (negotiation) => {
      expect(settle(swapped(negotiation))).toEqual(mirrored(settle(negotiation)));
    });
  });

  test('multiplying all weights buys nothing', () => {
    forEvery(fc.tuple(negotiations, fc.constantFrom(1e-9, 0.3, 7, 1e306)), ([negotiation, factor]) => {
      const inflated = claiming(negotiation, ({ weight, isRedLine, priority }) => ({
        weight: factor * (weight ?? (isRedLine ? 5 : priority)),
      }));

      expect(settle(inflated)).toEqual(settle(negotiation));
    });
  });

  test('priority 5 everywhere is the same as priority 1 everywhere', () => {
    forEvery(negotiations, (negotiation) => {
      const at = (priority: number) =>
        claiming(negotiation, () => ({ priority, weight: undefined, isRedLine: false }));

      expect(settle(at(5))).toEqual(settle(at(1)));
    });
  });

  test('without a walk-away value, flexibility 1 everywhere is the same as 5 everywhere', () => {
    forEvery(negotiations, (negotiation) => {
      const { initiator, respondent } = negotiation.stances;
      const easy = between(negotiation.template.clauses, initiator.entries, respondent);
      const at = (flexibility: number) => claiming(easy, () => ({ flexibility, values: undefined }));

      expect(settle(at(1))).toEqual(settle(at(5)));
    });
  });
});

describe('at the limit on work', () => {
  const STARVED = { quickPass: 4, fullPass: 24 };

  test('a search that is cut short keeps every rule but the last bit of fairness, and says so', () => {
    let cutShort = 0;

    forEvery(anyKind, (negotiation) => {
      const settlement = settle(negotiation, STARVED);
      expect(settle(swapped(negotiation), STARVED)).toEqual(mirrored(settlement));
      if (!settlement.agreed) return;

      expect(allowedPackages(negotiation)).toContainEqual(termsOf(settlement));
      if (settlement.exact) expect(settlement.satisfaction).toEqual(agreedPackage(negotiation).satisfaction);
      else cutShort++;
    });
    expect(cutShort).toBeGreaterThan(0);
  });

  test('a search that is cut short never claims that no deal exists when one does', () => {
    const reasons = fc.sample(nearlyOpposed, SEEDED).flatMap((negotiation) => {
      const settlement = settle(corneredAt(negotiation, termsOf(agreedPackage(negotiation))), STARVED);
      return settlement.agreed ? [] : [settlement.reason];
    });

    expect([...new Set(reasons)]).toEqual([expect.stringContaining('within the search limit')]);
  });

  test('the one deal among 48 million packages of exactly opposed sides is found', () => {
    for (const negotiation of fc.sample(opposedNegotiations(11, 5, 0), { ...SEEDED, numRuns: 3 })) {
      const needle = negotiation.template.clauses.map(({ clauseId }, index) => [
        clauseId,
        `option-${index % 5}`,
      ]);
      const cornered = corneredAt(negotiation, Object.fromEntries(needle));
      const deal = agreedPackage(cornered);

      expect(deal.exact).toBe(true);
      expect(meetsWalkAways(cornered, termsOf(deal))).toBe(true);
    }
  });

  test('the largest template is split evenly between opposed sides', () => {
    const codes = Array.from({ length: MAX_OPTIONS }, (_, index) => `option-${index}`);
    const clauses = Array.from({ length: MAX_CLAUSES }, (_, index) => scale(`clause-${index}`, codes));
    const side = (code: string) =>
      clauses.map(({ clauseId }, index) => wants(clauseId, code, { weight: Math.sqrt(index + 1) }));

    const deal = agreedPackage(between(clauses, side('option-0'), side(`option-${MAX_OPTIONS - 1}`)));

    expect(deal.clauses).toHaveLength(MAX_CLAUSES);
    expect(deal.satisfaction).toEqual({ initiator: 50, respondent: 50 });
  });
});

function forEvery<Case>(cases: fc.Arbitrary<Case>, check: (drawn: Case) => void): void {
  fc.assert(fc.property(cases, check), SEEDED);
}

function forEveryDeal(check: (negotiation: Negotiation, deal: Package) => void): void {
  forEvery(anyKind, (negotiation) => {
    const settlement = settle(negotiation);
    fc.pre(settlement.agreed);
    check(negotiation, settlement);
  });
}

function allowedScores(negotiation: Negotiation): Scores[] {
  return allowedPackages(negotiation).map((terms) => scoresOf(negotiation, terms));
}

/** Both sides walk away from anything worth less than these terms. */
function corneredAt({ template, stances }: Negotiation, terms: Terms): Negotiation {
  const { initiator, respondent } = stances;
  return between(
    template.clauses,
    { ...initiator, walkAway: meanValue(template, initiator, terms) },
    { ...respondent, walkAway: meanValue(template, respondent, terms) },
  );
}

/** The initiator changes every entry. */
function claiming(
  { template, stances }: Negotiation,
  claim: (entry: StanceEntry) => Partial<StanceEntry>,
): Negotiation {
  const entries = stances.initiator.entries.map((entry) => ({ ...entry, ...claim(entry) }));
  return between(template.clauses, { ...stances.initiator, entries }, stances.respondent);
}

function swapped({ template, stances }: Negotiation): Negotiation {
  return between(template.clauses, stances.respondent, stances.initiator);
}

function mirrored(settlement: Settlement): Settlement {
  if (!settlement.agreed) return settlement;

  const mirror = <Scored extends Pick<Package, 'satisfaction'>>(scored: Scored): Scored => ({
    ...scored,
    satisfaction: { initiator: scored.satisfaction.respondent, respondent: scored.satisfaction.initiator },
  });
  return { ...mirror(settlement), clauses: settlement.clauses.map(mirror) };
}
