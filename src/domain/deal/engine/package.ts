import type { BothSides, Negotiation, Package, SettledClause } from '../settlement.js';
import type { Template } from '../template.js';
import { type Selection, satisfactionWith, totalConcession, type Utility, utilityOf } from './utility.js';

/** Keeps a score of exactly 62.5 from rounding down because its sum came to 62.49999999999999. */
const ROUNDING_NUDGE = 1e-9;

export function utilitiesOf({ template, stances }: Negotiation): BothSides<Utility> {
  return {
    initiator: utilityOf(template, stances.initiator),
    respondent: utilityOf(template, stances.respondent),
  };
}

/** Puts selections in the template's order and scores them for both sides. */
export function packageOf(
  template: Template,
  utilities: BothSides<Utility>,
  selections: Selection[],
  exact: boolean,
): Package {
  const byClause = new Map(selections.map((selection) => [selection.clauseId, selection]));
  const ordered = template.clauses.flatMap(({ clauseId }) => byClause.get(clauseId) ?? []);

  return {
    agreed: true,
    clauses: ordered.map((selection) => settledClause(utilities, selection)),
    satisfaction: percentages(utilities, (utility) => 1 - totalConcession(utility, ordered)),
    exact,
  };
}

function settledClause(utilities: BothSides<Utility>, selection: Selection): SettledClause {
  const { clauseId, optionCode } = selection;
  const asked = Object.values(utilities).flatMap(
    ({ interests }) => interests.get(clauseId)?.entry.preferredOptionId ?? [],
  );
  const uncontested = asked.length > 0 && asked.every((code) => code === optionCode);

  return {
    clauseId,
    optionCode,
    outcome: uncontested ? 'auto-agreed' : 'compromised',
    satisfaction: percentages(utilities, (utility) => satisfactionWith(utility, selection)),
  };
}

function percentages(
  utilities: BothSides<Utility>,
  scoreOf: (utility: Utility) => number,
): BothSides<number> {
  const percent = (utility: Utility): number => Math.round(scoreOf(utility) * 100 + ROUNDING_NUDGE);
  return { initiator: percent(utilities.initiator), respondent: percent(utilities.respondent) };
}
