import type { Stance, StanceEntry } from '../stance.js';
import type { Template } from '../template.js';
import { NOISE } from './noise.js';
import { optionValues } from './values.js';

const TOP_PRIORITY = 5;

/** A package worth exactly the walk-away value is acceptable, however its sum happens to round. */
const WALK_AWAY_TOLERANCE = 1e-9;

/**
 * One side's view of a template. It depends on that side's stance alone, and spans every option, including
 * those that a red line or the law will rule out.
 *
 * The side's score for a package is 1 minus the concessions of its options: 1 for its best package and 0 for
 * its worst.
 */
export interface Utility {
  /** By clause id. The side is indifferent on a clause that is missing here. */
  interests: Map<string, Interest>;
  /** How far the weighted mean of values falls from the side's best package to its worst. */
  range: number;
  /** The most that the side can concede in all and still meet its walk-away value. */
  concessionLimit: number;
}

/** What one side wants from one clause. */
export interface Interest {
  entry: StanceEntry;
  /** A side's weights add up to 1. */
  weight: number;
  values: Map<string, number>;
  best: number;
  worst: number;
}

export interface Selection {
  clauseId: string;
  optionCode: string;
}

export function utilityOf(template: Template, stance: Stance): Utility {
  const interests = interestsOf(template, stance);
  const range = sum(interests.map(({ weight, best, worst }) => weight * (best - worst)));
  const bestMean = interests.length === 0 ? 1 : sum(interests.map(({ weight, best }) => weight * best));
  const room = bestMean - (stance.walkAway ?? 0) + WALK_AWAY_TOLERANCE;

  return {
    interests: new Map(interests.map((interest) => [interest.entry.clauseId, interest])),
    range,
    concessionLimit: range > NOISE ? room / range : Math.sign(room),
  };
}

/** How much of its whole score, from 0 to 1, the side gives up by taking this option instead of its best. */
export function concessionOn({ interests, range }: Utility, { clauseId, optionCode }: Selection): number {
  const interest = interests.get(clauseId);
  if (interest === undefined || range <= NOISE) return 0;
  return (interest.weight * shortfall(interest, optionCode)) / range;
}

export function totalConcession(utility: Utility, selections: Selection[]): number {
  return sum(selections.map((selection) => concessionOn(utility, selection)));
}

export function meetsWalkAway(utility: Utility, selections: Selection[]): boolean {
  return totalConcession(utility, selections) <= utility.concessionLimit;
}

/** Where an option stands between the side's worst (0) and best (1) on that clause, whatever its weight. */
export function satisfactionWith({ interests }: Utility, { clauseId, optionCode }: Selection): number {
  const interest = interests.get(clauseId);
  if (interest === undefined || interest.best - interest.worst <= NOISE) return 1;
  return 1 - shortfall(interest, optionCode) / (interest.best - interest.worst);
}

function shortfall({ values, best, worst }: Interest, optionCode: string): number {
  return best - (values.get(optionCode) ?? worst);
}

function interestsOf(template: Template, stance: Stance): Interest[] {
  const entries = new Map(stance.entries.map((entry) => [entry.clauseId, entry]));
  const firmest = Math.min(...stance.entries.map(({ flexibility }) => flexibility));

  const interests = template.clauses.flatMap((clause) => {
    const entry = entries.get(clause.clauseId);
    if (entry === undefined) return [];

    // A red line called flexible would look like a small win, and its holder would be paid again elsewhere.
    const values = optionValues(clause, entry.isRedLine ? { ...entry, flexibility: firmest } : entry);
    const weight = entry.weight ?? (entry.isRedLine ? TOP_PRIORITY : entry.priority);
    return [
      { entry, weight, values, best: Math.max(...values.values()), worst: Math.min(...values.values()) },
    ];
  });
  return withNormalisedWeights(interests);
}

function withNormalisedWeights(interests: Interest[]): Interest[] {
  // Dividing by the largest first keeps huge weights from adding up to infinity. Weights that are all zero
  // are all the same, and so count equally.
  const largest = Math.max(...interests.map(({ weight }) => weight));
  const relative = ({ weight }: Interest): number => (largest === 0 ? 1 : weight / largest);
  const total = sum(interests.map(relative));
  return interests.map((interest) => ({ ...interest, weight: relative(interest) / total }));
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
