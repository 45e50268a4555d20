/** The rules of a deal that was joined in async mode: counter, accept, reject, remind and run out of time. */
import { type Decision, UNCHANGED } from '../case.js';
import { isRefusal, type Refusal, refuse } from '../refusal.js';
import { DAY, type Instant, secondsAfter, spellSeconds } from '../time.js';
import {
  awaitedIn,
  type Deal,
  type Formalities,
  opposite,
  type Proposal,
  type Round,
  type SuggestedDeal,
  stancesOf,
} from './deal.js';
import { settleCounter } from './engine/counter.js';
import { reminders } from './letters.js';
import { agree, announce, fail } from './outcomes.js';
import type { PartyRole } from './settlement.js';
import { spellerOf } from './spelling.js';
import type { Template } from './template.js';

const USUAL_ROUND_SECONDS = 3 * DAY;
export const LONGEST_ROUND_SECONDS = 90 * DAY;

/** Ends two agents that would counter each other for ever, and keeps the workflow's history short. */
export const MOST_COUNTERS = 100;

export const ALREADY_DISPUTED = 'already_disputed';

interface Move {
  by: PartyRole;
  at: Instant;
}

export interface Counter extends Move {
  proposals: Omit<Proposal, 'applied'>[];
  template: Template;
}

export interface Accept extends Move {
  /** The round that the party has read. Without it, the acceptance is of whichever is current. */
  roundNumber?: number | undefined;
  formalities: Formalities;
}

export interface Reject extends Move {
  reason?: string | undefined;
}

/** Where both sides ask for a length, the longer holds, so that neither can rush the other. */
export function chooseRoundSeconds(...wishes: (number | null | undefined)[]): number {
  return Math.max(...wishes.map((seconds) => seconds ?? 0)) || USUAL_ROUND_SECONDS;
}

export function beginRound(start: Pick<Round, 'number' | 'counter'>, seconds: number, at: Instant): Round {
  return {
    ...start,
    acceptedBy: [],
    remindAt: secondsAfter(at, seconds / 2),
    expiresAt: secondsAfter(at, seconds),
  };
}

export function decideCounter(current: Deal, { by, template, at, ...command }: Counter): Decision<Deal> {
  const deal = inOpenRound(current, at);
  if (isRefusal(deal)) return deal;

  if (deal.round.number >= MOST_COUNTERS) {
    const message = `The deal has had its ${MOST_COUNTERS} counters. It can still be accepted or rejected.`;
    return refuse('conflict', 'too_many_rounds', message);
  }

  const wanted = respell(template, command.proposals);
  const countered = settleCounter(
    { template, governingLaw: deal.governingLaw, stances: stancesOf(deal) },
    { by, proposals: wanted, current: deal.terms },
  );
  if (isRefusal(countered)) return countered;

  const { declined, ...terms } = countered;
  const proposals = wanted.map((proposal) => ({
    ...proposal,
    applied: !declined.includes(proposal.clauseId),
  }));
  const roundNumber = deal.round.number + 1;
  const round = beginRound({ number: roundNumber, counter: { by, proposals } }, deal.roundSeconds, at);

  const news = { roundNumber, proposalCount: proposals.length, proposedBy: by.toUpperCase() };
  return {
    state: { ...deal, terms, round },
    events: [{ type: 'partyCountered', data: { by, roundNumber, proposals } }],
    announcements: announce(deal, 'negotiation.counter', news, [deal[opposite(by)].accountId]),
  };
}

export function decideAccept(current: Deal, command: Accept): Decision<Deal> {
  const { by, roundNumber, at } = command;
  const disputed = refuseIfDisputed(current);
  if (disputed) return disputed;

  if (current.round && roundNumber !== undefined && roundNumber !== current.round.number) {
    const message = `roundNumber is ${roundNumber}, and the deal is in round ${current.round.number}. Read it again.`;
    return refuse('conflict', 'other_round', message, 'roundNumber');
  }
  if (current.status === 'AGREED') return UNCHANGED;

  const deal = inOpenRound(current, at);
  if (isRefusal(deal)) return deal;
  if (deal.round.acceptedBy.includes(by)) return UNCHANGED;

  const round = { ...deal.round, acceptedBy: [...deal.round.acceptedBy, by] };
  const accepted = { type: 'partyAccepted', data: { by, roundNumber: round.number } };
  return awaitedIn(round).length === 0
    ? agree({ ...deal, round }, command, accepted)
    : { state: { ...deal, round }, events: [accepted] };
}

/** Before anybody has joined, this is how the initiator withdraws the token. */
export function decideReject(
  current: Deal,
  { by, reason = `Rejected by ${by}`, at }: Reject,
): Decision<Deal> {
  const deal = current.status === 'PENDING_RESPONDENT' ? current : inOpenRound(current, at);
  if (isRefusal(deal)) return deal;

  const failure = { reason, conflicts: [] };
  return fail(
    { ...deal, status: 'FAILED', failure, resolvedAt: at },
    { type: 'partyRejected', data: { by } },
  );
}

export function decideRemind(deal: Deal, at: Instant): Decision<Deal> {
  if (deal.status !== 'SUGGESTED' || deal.round.remindAt === null || at < deal.round.remindAt)
    return UNCHANGED;

  // After an outage the round may be over already, and a reminder would ask for the impossible.
  if (at >= deal.round.expiresAt) return decideExpireRound(deal, at);

  return {
    state: { ...deal, round: { ...deal.round, remindAt: null } },
    events: [
      { type: 'partiesReminded', data: { roundNumber: deal.round.number, awaited: awaitedIn(deal.round) } },
    ],
    letters: reminders(deal),
  };
}

export function decideExpireRound(deal: Deal, at: Instant): Decision<Deal> {
  if (deal.status !== 'SUGGESTED' || at < deal.round.expiresAt) return UNCHANGED;

  const silent = awaitedIn(deal.round).join(' or the ');
  const reason = `Round ${deal.round.number} expired after ${spellSeconds(deal.roundSeconds)} without an answer from the ${silent}`;
  return fail(
    { ...deal, status: 'FAILED', failure: { reason, conflicts: [] }, resolvedAt: at },
    { type: 'roundExpired', data: { roundNumber: deal.round.number } },
  );
}

export function refuseIfDisputed({ dispute }: Deal): Refusal | undefined {
  if (!dispute) return undefined;

  const refusal = refuse('conflict', ALREADY_DISPUTED, 'The deal has already been taken to a dispute.');
  return { ...refusal, details: { disputeId: dispute.id, gavelCaseId: String(dispute.jobId) } };
}

/** A round is closed from its deadline on, whether or not the workflow's timer has fired yet. */
function inOpenRound(deal: Deal, at: Instant): SuggestedDeal | Refusal {
  const disputed = refuseIfDisputed(deal);
  if (disputed) return disputed;

  switch (deal.status) {
    case 'PENDING_RESPONDENT':
      return refuse(
        'invalid',
        'not_negotiated',
        'Nothing has been negotiated yet: no respondent has joined.',
      );
    case 'AGREED':
      return refuse(
        'conflict',
        'already_agreed',
        'The deal is already AGREED, and can no longer be changed.',
      );
    case 'FAILED':
      return refuse('conflict', 'already_failed', 'The deal has already FAILED.');
    case 'SUGGESTED':
      return at < deal.round.expiresAt
        ? deal
        : refuse(
            'conflict',
            'round_expired',
            `Round ${deal.round.number} expired at ${deal.round.expiresAt}.`,
          );
  }
}

/** What the template does not know stays as it was typed, for the engine to refuse. */
function respell(template: Template, proposals: Counter['proposals']): Counter['proposals'] {
  const findClause = spellerOf(template.clauses, ({ clauseId }) => clauseId);

  return proposals.map((proposal) => {
    const clause = findClause(proposal.clauseId);
    if (!clause) return proposal;

    const option = spellerOf(clause.options, ({ code }) => code)(proposal.optionCode);
    return { ...proposal, clauseId: clause.clauseId, optionCode: option?.code ?? proposal.optionCode };
  });
}
