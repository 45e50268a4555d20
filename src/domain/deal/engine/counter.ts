import { type Refusal, refuse } from '../../refusal.js';
import type { Negotiation, Package, PartyRole } from '../settlement.js';
import { isAvailable } from '../template.js';
import { crossesRedLine } from './candidates.js';
import { packageOf, utilitiesOf } from './package.js';
import { meetsWalkAway, type Selection, type Utility } from './utility.js';

export interface Counter {
  by: PartyRole;
  proposals: Selection[];
  /** The suggestion on the table, with every earlier counter in it. */
  current: Package;
}

export interface CounteredPackage extends Package {
  /** The ids of the clauses whose proposals were not taken. It gives no cause, which would be the other side's. */
  declined: string[];
}

/**
 * Puts a side's proposals into the suggestion. Every other clause stays as it is: rebalancing would change
 * terms that the proposer did not mention and is about to accept, and would undo earlier counters.
 *
 * What the proposer could have known to be wrong is refused. What only the other playbook rules out is
 * declined: a proposal that crosses its red line, and all of them if together they miss a walk-away value.
 */
export function settleCounter(negotiation: Negotiation, counter: Counter): CounteredPackage | Refusal {
  const { by, proposals, current } = counter;
  const utilities = utilitiesOf(negotiation);
  const own = utilities[by];
  const other = utilities[by === 'initiator' ? 'respondent' : 'initiator'];

  const refusal = findFault(negotiation, counter, own);
  if (refusal !== undefined) return refusal;

  const allowed = proposals.filter((proposal) => !isBarredBy(other, proposal));
  const suitsBoth = [own, other].every((utility) => meetsWalkAway(utility, amended(current, allowed)));
  const taken = suitsBoth ? allowed : [];

  const countered = packageOf(negotiation.template, utilities, amended(current, taken), current.exact);
  const settledOn = new Map(countered.clauses.map(({ clauseId, optionCode }) => [clauseId, optionCode]));
  const declined = proposals.filter(({ clauseId, optionCode }) => settledOn.get(clauseId) !== optionCode);
  return { ...countered, declined: declined.map(({ clauseId }) => clauseId) };
}

function findFault(
  negotiation: Negotiation,
  { proposals, current }: Counter,
  own: Utility,
): Refusal | undefined {
  if (proposals.length === 0) {
    return refuse('invalid', 'no_proposals', 'A counter needs at least one proposal.', 'proposals');
  }

  const seen = new Set<string>();
  for (const [index, proposal] of proposals.entries()) {
    const field = `proposals[${index}]`;
    if (seen.has(proposal.clauseId)) {
      const message = `A counter may propose only one option for clause "${proposal.clauseId}".`;
      return refuse('invalid', 'duplicate_clause', message, `${field}.clauseId`);
    }
    seen.add(proposal.clauseId);

    const refusal = findProposalFault(negotiation, own, proposal, field);
    if (refusal !== undefined) return refusal;
  }

  if (!meetsWalkAway(own, amended(current, proposals))) {
    const message = 'These proposals would take the package below your own walk-away value.';
    return refuse('invalid', 'below_own_walk_away', message, 'proposals');
  }
  return undefined;
}

function findProposalFault(
  { template, governingLaw }: Negotiation,
  own: Utility,
  proposal: Selection,
  field: string,
): Refusal | undefined {
  const { clauseId, optionCode } = proposal;
  const clause = template.clauses.find((candidate) => candidate.clauseId === clauseId);
  if (clause === undefined) {
    return refuse(
      'invalid',
      'unknown_clause',
      `The template has no clause "${clauseId}".`,
      `${field}.clauseId`,
    );
  }

  const refuseOption = (code: string, fault: string): Refusal =>
    refuse(
      'invalid',
      code,
      `Option "${optionCode}" of clause "${clauseId}" ${fault}.`,
      `${field}.optionCode`,
    );

  const option = clause.options.find(({ code }) => code === optionCode);
  if (option === undefined) return refuseOption('unknown_option', 'does not exist');
  if (!isAvailable(option, governingLaw)) {
    return refuseOption('option_unavailable', `is not available under ${governingLaw}`);
  }
  if (isBarredBy(own, proposal)) return refuseOption('crosses_own_red_line', 'crosses your own red line');
  return undefined;
}

function isBarredBy({ interests }: Utility, { clauseId, optionCode }: Selection): boolean {
  return crossesRedLine(interests.get(clauseId)?.entry, optionCode);
}

function amended(current: Package, proposals: Selection[]): Selection[] {
  const proposed = new Set(proposals.map(({ clauseId }) => clauseId));
  return [...current.clauses.filter(({ clauseId }) => !proposed.has(clauseId)), ...proposals];
}
