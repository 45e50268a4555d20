import type { Stance } from '../stance.js';
import type { Template, TemplateClause } from '../template.js';
import { compareScores, NOISE } from './noise.js';
import {
  concessionOn,
  type Interest,
  type Selection,
  satisfactionWith,
  type Utility,
  utilityOf,
} from './utility.js';

/** A summary names this many clauses on each side of the trade, and counts the rest. */
const CLAUSES_NAMED = 3;

export interface Explanation {
  summary: string;
  /** One line for each clause on which the side got its best option, the weightiest first. */
  won: string[];
  /** One line for each clause on which it did not, the costliest first. */
  traded: string[];
  /** One for every settled clause, in the template's order. */
  reasoning: { clauseId: string; text: string }[];
}

/** How one clause turned out for one side. */
interface Result {
  clauseId: string;
  title: string;
  settledLabel: string;
  wantedLabel: string;
  verdict: 'won' | 'partly-traded' | 'traded' | 'indifferent';
  isRedLine: boolean;
  weight: number;
  concession: number;
}

/**
 * Tells one side what it won and what it traded for that. Nothing of the other playbook can leak, because all
 * that comes in is this side's own stance and the options in the contract.
 */
export function explain(template: Template, stance: Stance, settled: { clauses: Selection[] }): Explanation {
  const utility = utilityOf(template, stance);
  const byClause = new Map(settled.clauses.map((selection) => [selection.clauseId, selection]));
  const results = template.clauses.flatMap((clause) => {
    const selection = byClause.get(clause.clauseId);
    return selection === undefined ? [] : [resultOf(clause, selection, utility)];
  });

  const won = results
    .filter(({ verdict }) => verdict === 'won')
    .sort((one, other) => compareScores(other.weight, one.weight));
  const traded = results
    .filter(({ verdict }) => verdict === 'traded' || verdict === 'partly-traded')
    .sort((one, other) => compareScores(other.concession, one.concession));

  return {
    summary: summaryOf(won, traded) + redLineNote(results),
    won: won.map(({ title, settledLabel }) => `${title}: ${settledLabel}`),
    traded: traded.map(
      ({ title, settledLabel, wantedLabel }) => `${title}: ${settledLabel} instead of ${wantedLabel}`,
    ),
    reasoning: results.map((result) => ({ clauseId: result.clauseId, text: reasoningFor(result, won[0]) })),
  };
}

function resultOf(clause: TemplateClause, selection: Selection, utility: Utility): Result {
  const interest = utility.interests.get(clause.clauseId);
  const labelOf = (code: string): string =>
    clause.options.find((option) => option.code === code)?.label ?? code;

  return {
    clauseId: clause.clauseId,
    title: clause.title,
    settledLabel: labelOf(selection.optionCode),
    wantedLabel: labelOf(interest === undefined ? selection.optionCode : bestOption(interest)),
    verdict: verdictOn(interest, selection, satisfactionWith(utility, selection)),
    isRedLine: interest?.entry.isRedLine ?? false,
    weight: interest?.weight ?? 0,
    concession: concessionOn(utility, selection),
  };
}

function verdictOn(
  interest: Interest | undefined,
  selection: Selection,
  satisfaction: number,
): Result['verdict'] {
  if (interest === undefined) return 'indifferent';
  if (satisfaction < 1 - NOISE) return satisfaction > NOISE ? 'partly-traded' : 'traded';

  const allAlike = interest.best - interest.worst <= NOISE;
  return allAlike && selection.optionCode !== interest.entry.preferredOptionId ? 'indifferent' : 'won';
}

/** The preferred option, unless the side's own `values` rank another above it. */
function bestOption({ entry, values, best }: Interest): string {
  if (values.get(entry.preferredOptionId) === best) return entry.preferredOptionId;
  return [...values.keys()].find((code) => values.get(code) === best) ?? entry.preferredOptionId;
}

function summaryOf(won: Result[], traded: Result[]): string {
  if (won.length === 0 && traded.length === 0)
    return 'Your playbook has no preference on any settled clause.';
  if (traded.length === 0) return `You won your first choice on ${listOf(won)}, and traded nothing for it.`;
  if (won.length === 0) return `You gave ground on ${listOf(traded)}, and won no clause outright.`;
  return `You won your first choice on ${listOf(won)}. In exchange you gave ground on ${listOf(traded)}.`;
}

function redLineNote(results: Result[]): string {
  const count = results.filter(({ isRedLine }) => isRedLine).length;
  if (count === 0) return '';
  return count === 1 ? ' Your red line held.' : ' All your red lines held.';
}

function reasoningFor(result: Result, chiefWin: Result | undefined): string {
  const { verdict, settledLabel, wantedLabel, isRedLine } = result;
  if (verdict === 'indifferent') return `Settled on "${settledLabel}". Your playbook has no preference here.`;

  const redLine = isRedLine ? ' Your red line held.' : '';
  if (verdict === 'won') return `You won "${settledLabel}", your first choice.${redLine}`;

  const loss =
    verdict === 'traded'
      ? `You gave up "${wantedLabel}" for "${settledLabel}"`
      : `You moved part of the way, from "${wantedLabel}" to "${settledLabel}"`;
  const gain =
    chiefWin === undefined ? '' : `, in a package that gives you your first choice on ${chiefWin.title}`;
  return `${loss}${gain}.${redLine}`;
}

function listOf(results: Result[]): string {
  const names = results.slice(0, CLAUSES_NAMED).map(({ title }) => title);
  const rest = results.length - names.length;
  if (rest > 0) names.push(rest === 1 ? '1 other clause' : `${rest} other clauses`);

  const last = names.pop();
  return names.length === 0 ? `${last}` : `${names.join(', ')} and ${last}`;
}
