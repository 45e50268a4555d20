import fc from 'fast-check';
import type { Negotiation } from '../../src/domain/deal/settlement.js';
import type { Stance, StanceEntry } from '../../src/domain/deal/stance.js';
import type { TemplateClause } from '../../src/domain/deal/template.js';
import { between, clause, option, unordered, wants } from './builders.js';

/** Fixed, so that a failure on one machine is a failure on all. */
export const SEEDED = { seed: 20_240_611, numRuns: 200 };

/** Round numbers make ties and exact boundaries common, and six decimals make long fronts. */
const fraction = fc.oneof(stepsOf(4), stepsOf(1_000_000));
const oneToFive = fc.integer({ min: 1, max: 5 });

/** Small enough for brute force, with every feature of templates and playbooks mixed in. */
export const negotiations: fc.Arbitrary<Negotiation> = fc
  .integer({ min: 1, max: 5 })
  .chain((count) => fc.tuple(...Array.from({ length: count }, (_, index) => clauses(`clause-${index}`))))
  .chain((drawn) =>
    fc
      .tuple(stances(drawn), stances(drawn))
      .map(([initiator, respondent]) => between(drawn, initiator, respondent)),
  );

/** What one side gains the other all but loses, so that nearly every package is on the Pareto front. */
export function opposedNegotiations(clauseCount: number, optionCount: number, friction: number) {
  const codes = Array.from({ length: optionCount }, (_, index) => `option-${index}`);
  const exactly = (length: number) => ({ minLength: length, maxLength: length });
  const options = fc.array(fc.record({ value: stepsOf(1_000_000), loss: fraction }), exactly(optionCount));
  const stakes = fc.array(fc.record({ weight: stepsOf(1_000_000), options }), exactly(clauseCount));

  return stakes.map((drawn) => {
    const side = (worth: (value: number, loss: number) => number): StanceEntry[] =>
      drawn.map(({ weight, options }, index) => {
        const values = options.map(({ value, loss }, place) => [codes[place], worth(value, loss)]);
        return wants(`clause-${index}`, 'option-0', { weight, values: Object.fromEntries(values) });
      });

    return between(
      drawn.map((_, index) => unordered(`clause-${index}`, codes)),
      side((value) => value),
      side((value, loss) => (1 - value) * (1 - friction * loss)),
    );
  });
}

export function stances(drawn: TemplateClause[]): fc.Arbitrary<Stance> {
  const entryOrNone = (each: TemplateClause) => fc.option(entries(each), { freq: 10 });
  return fc
    .tuple(fc.tuple(...drawn.map(entryOrNone)), sometimes(fraction))
    .map(([found, walkAway]) => ({ entries: found.filter((entry) => entry !== null), walkAway }));
}

function clauses(clauseId: string): fc.Arbitrary<TemplateClause> {
  const options = fc.array(fc.record({ position: fraction, isBanned: oneIn(12) }), {
    minLength: 2,
    maxLength: 4,
  });
  return fc.tuple(options, oneIn(3)).map(([drawn, isUnordered]) =>
    clause(
      clauseId,
      drawn.map(({ position, isBanned }, index) =>
        option(`option-${index}`, isUnordered ? null : position, !isBanned),
      ),
    ),
  );
}

function entries({ clauseId, options }: TemplateClause): fc.Arbitrary<StanceEntry> {
  const codes = options.map(({ code }) => code);
  return fc.record({
    clauseId: fc.constant(clauseId),
    preferredOptionId: fc.constantFrom(...codes),
    priority: oneToFive,
    flexibility: oneToFive,
    isRedLine: oneIn(6),
    acceptableOptions: fc.subarray(codes),
    weight: sometimes(fc.integer({ min: 0, max: 20 })),
    values: sometimes(fc.record(Object.fromEntries(codes.map((code) => [code, fraction])))),
  });
}

function stepsOf(steps: number): fc.Arbitrary<number> {
  return fc.noBias(fc.integer({ min: 0, max: steps })).map((step) => step / steps);
}

function oneIn(count: number): fc.Arbitrary<boolean> {
  return fc.noBias(fc.integer({ min: 1, max: count })).map((drawn) => drawn === count);
}

function sometimes<Value>(values: fc.Arbitrary<Value>): fc.Arbitrary<Value | undefined> {
  return fc.tuple(oneIn(3), values).map(([isGiven, value]) => (isGiven ? value : undefined));
}
