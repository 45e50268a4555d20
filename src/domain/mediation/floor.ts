/** Who speaks next. Exactly one party holds the floor, and only for a time. */
import { type Instant, MINUTE, secondsAfter } from '../time.js';
import { endWithoutTerms } from './ending.js';
import type { Cue, Mediation, Party, Role } from './mediation.js';
import type { Minutes } from './minutes.js';

// Below this a reminder would arrive together with the news that the turn is over.
const SHORTEST_TURN_WITH_REMINDER = 4;

// Clients that only poll and post cannot vote. They must not wait a day for the end of the session.
const SECONDS_FOR_UNPROVEN_VOTERS = MINUTE / 6;

/** The turns that a party has left, under the tier's limit and under a binding deadline. */
export function turnsLeft({ limits, deadline }: Mediation, party: Party): number {
  const allowed = deadline?.status === 'active' ? deadline.turnsEach : limits.turnsEach;
  return Math.max(0, allowed - party.turnsUsed);
}

/** Those who may be given the floor, in the order in which rotation would give it. */
export function speakersInLine(session: Mediation, after: Role | null): Party[] {
  const { parties, deadline } = session;
  const first = parties.findIndex(({ role }) => role === after) + 1;
  const inLine = [...parties.slice(first), ...parties.slice(0, first)].filter(
    (party) => turnsLeft(session, party) > 0,
  );

  // While a deadline may still come into force, nobody gets ahead of it before the others have had their turns.
  const behind = inLine.filter(
    ({ turnsUsed }) => deadline?.status === 'proposed' && turnsUsed < deadline.turnsEach,
  );
  return behind.length > 0 ? behind : inLine;
}

export function callMediator(
  minutes: Minutes,
  cue: Cue,
  after: Role | null,
  from: Instant = minutes.at,
): void {
  minutes.session.mediatorTurns += 1;
  minutes.moveTo({ awaits: 'mediator', cue, after, from });
}

/** Calls on the mediator out of turn. Whoever held the floor has used no turn, and is next in line. */
export function interrupt(minutes: Minutes, cue: Cue): void {
  const { step, parties } = minutes.session;
  const holder = parties.findIndex(({ role }) => step.awaits === 'party' && role === step.role);
  const beforeHolder = parties[holder - 1]?.role ?? null;

  if (step.awaits === 'mediator') callMediator(minutes, step.cue === 'opening' ? 'opening' : cue, step.after);
  else callMediator(minutes, cue, beforeHolder);
}

export function giveFloor(minutes: Minutes, party: Party): void {
  const seconds = minutes.session.turnTimeoutSeconds;
  const until = secondsAfter(minutes.at, seconds);
  const remindAt = seconds < SHORTEST_TURN_WITH_REMINDER ? null : secondsAfter(minutes.at, seconds / 2);

  minutes.moveTo({ awaits: 'party', role: party.role, remindAt, until });
  minutes.announce('session.turn', { role: party.role, until }, [party]);
}

export function callForRuling(minutes: Minutes): void {
  const { session } = minutes;
  if (session.draft?.status === 'pending') session.draft.status = 'lapsed';

  minutes.audit('deadlineReached');
  minutes.tell({ event: 'binding_deadline_reached', data: { turnsEach: session.deadline?.turnsEach ?? 0 } });
  minutes.moveTo({ awaits: 'ruling', from: minutes.at });
}

export function isRulingDue(session: Mediation): boolean {
  return session.deadline?.status === 'active' && speakersInLine(session, null).length === 0;
}

/** When nobody has a turn left: a ruling if one is owed, a last vote if a draft is open, and otherwise the end. */
export function finishTalking(minutes: Minutes): void {
  const { session, at } = minutes;

  if (session.deadline?.status === 'active') callForRuling(minutes);
  else if (session.draft?.status !== 'pending') endWithoutTerms(minutes, 'out_of_turns');
  else {
    const canVote =
      session.dispute !== null ||
      session.parties.some(({ hasVoted, joinedBy }) => hasVoted || joinedBy === 'browser');
    const seconds = Math.min(session.turnTimeoutSeconds, canVote ? Infinity : SECONDS_FOR_UNPROVEN_VOTERS);
    minutes.moveTo({ awaits: 'votes', until: secondsAfter(at, seconds) });
  }
}
