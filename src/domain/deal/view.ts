/** All that one party may learn of a package. The API and the pages show this, and never the package itself. */
import { opposite, type SettledDeal } from './deal.js';
import { type Explanation, explain } from './engine/explain.js';
import type { BothSides, PartyRole, SettledClause } from './settlement.js';
import type { Template } from './template.js';

/** Null where the other side's playbook is private. */
export type VisibleScores = BothSides<number | null>;

export interface TermsView {
  clauses: ClauseView[];
  satisfaction: VisibleScores;
  explanation: Omit<Explanation, 'reasoning'>;
}

export interface ClauseView extends Pick<SettledClause, 'clauseId' | 'optionCode' | 'outcome'> {
  title: string;
  category: string;
  optionLabel: string;
  /** On a customer's own paper, the option's whole text. */
  optionDescription: string;
  satisfaction: VisibleScores;
  /** Speaks of the viewer's playbook alone. */
  reasoning: string;
}

export function viewTerms(deal: SettledDeal, template: Template, viewer: PartyRole): TermsView {
  const other = opposite(viewer);
  const isWithheld = deal[other].stance.private === true;
  const visible = (scores: BothSides<number>): VisibleScores =>
    isWithheld ? { ...scores, [other]: null } : scores;

  const { reasoning, ...explanation } = explain(template, deal[viewer].stance, deal.terms);
  const reasons = new Map(reasoning.map(({ clauseId, text }) => [clauseId, text]));

  const clauses = deal.terms.clauses.map(({ clauseId, optionCode, outcome, satisfaction }): ClauseView => {
    const clause = template.clauses.find((each) => each.clauseId === clauseId);
    const option = clause?.options.find(({ code }) => code === optionCode);

    return {
      clauseId,
      optionCode,
      // "auto-agreed" would tell that a private side asked for this very option.
      outcome: isWithheld ? 'compromised' : outcome,
      title: clause?.title ?? clauseId,
      category: clause?.category ?? '',
      optionLabel: option?.label ?? optionCode,
      optionDescription: option?.plainDescription ?? '',
      satisfaction: visible(satisfaction),
      reasoning: reasons.get(clauseId) ?? '',
    };
  });
  return { clauses, satisfaction: visible(deal.terms.satisfaction), explanation };
}
