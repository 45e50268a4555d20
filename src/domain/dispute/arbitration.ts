import { type Change, type Decision, UNCHANGED } from '../case.js';
import type { Refusal } from '../refusal.js';
import type { Instant } from '../time.js';
import {
  benchOf,
  type Dispute,
  endSittings,
  isParty,
  overtakeSession,
  refuseIfOver,
  sittingNow,
} from './dispute.js';
import { happened } from './events.js';
import { disputeFault } from './faults.js';
import { appointments, escalationNotices } from './letters.js';
import { sittingOf } from './mediation.js';
import type { Person, Requester } from './people.js';
import { refuseOutsider, refuseUnlessSitting } from './resolve.js';
import { isTooLateToEscalate, nextTry } from './schedule.js';
import { drawArbitrators, hasAnotherSeat, type Neutral } from './selection.js';

interface Escalate {
  requester: Requester;
  /** Seats that are not named here are drawn. */
  arbitratorId: string | undefined;
  neutrals: Neutral[];
  at: Instant;
}

export function decideEscalate(dispute: Dispute, command: Escalate): Decision<Dispute> {
  const { requester, arbitratorId, neutrals, at } = command;

  const barred = refuseOutsider(dispute, requester) ?? refuseIfOver(dispute, at);
  if (barred) return barred;
  if (dispute.level === 'Arbitration') {
    return disputeFault('InvalidDisputeLevel', 'The dispute is already in arbitration, which is final.');
  }
  const refusal = refuseUnlessSitting(dispute, requester);
  if (refusal) return refusal;

  const named = neutrals.find(({ role, person }) => role === 'arbitrator' && person.id === arbitratorId);
  if (arbitratorId !== undefined) {
    if (!named) return badArbitrator('arbitrator is not a registered, active arbitrator.');
    if (isParty(dispute, arbitratorId)) return badArbitrator('arbitrator is a party to this dispute.');
    if (hasAnotherSeat(dispute, named)) return badArbitrator('arbitrator has mediated this dispute.');
  }

  return (
    escalate(dispute, 'escalated', named ? [named.person] : [], neutrals, at) ??
    badArbitrator(
      `Too few arbitrators are registered: this dispute needs ${majorityOf(dispute)} who can sit.`,
    )
  );
}

/** For a mediation that has used up its time. Without arbitrators, the mediator keeps the case. */
export function decideEscalateStalled(dispute: Dispute, neutrals: Neutral[], at: Instant): Decision<Dispute> {
  const { level, schedule } = dispute;
  if (level === 'Arbitration') return UNCHANGED;

  const isTooLate = sittingNow(dispute).length > 0 && isTooLateToEscalate(schedule, at);
  const escalated = isTooLate ? undefined : escalate(dispute, 'stalled', [], neutrals, at);

  return (
    escalated ?? {
      state: { ...dispute, schedule: { ...schedule, escalateAt: isTooLate ? null : nextTry(schedule, at) } },
      events: [happened('neutral_unavailable', { role: 'arbitrator' })],
    }
  );
}

/** For seats that could not be filled at the escalation, or whose arbitrator has been removed since. */
export function decideFillSeats(dispute: Dispute, neutrals: Neutral[], at: Instant): Decision<Dispute> {
  if (dispute.level !== 'Arbitration') return UNCHANGED;

  const state = fillSeats(dispute, neutrals, at);
  const newcomers = state.sittings.slice(dispute.sittings.length).map(({ person }) => person);
  const [first = happened('neutral_unavailable', { role: 'arbitrator' }), ...others] = newcomers.map(
    ({ id }) => happened('arbitrator_assigned', { arbitrator: id, ...drawRecord(state) }),
  );
  return { state, events: [first, ...others], letters: appointments(state, newcomers) };
}

/** Takes a neutral who is no longer registered off the case, with their vote. The workflow finds another. */
export function decideWithdraw(
  dispute: Dispute,
  { accountId, role }: { accountId: string; role: string },
  at: Instant,
): Decision<Dispute> {
  const leaving = sittingNow(dispute).find(
    (sitting) => sitting.person.id === accountId && sitting.role === role,
  );
  if (!leaving) return UNCHANGED;

  const sittings = endSittings(dispute, at, (sitting) => (sitting === leaving ? 'withdrawn' : null));
  const vacancy: Partial<Dispute> =
    leaving.role === 'mediator'
      ? { status: 'Open', schedule: { ...dispute.schedule, assignAt: at } }
      : { schedule: { ...dispute.schedule, fillSeatsAt: at } };

  return {
    state: { ...dispute, ...vacancy, sittings },
    events: [happened('neutral_withdrawn', { role, address: accountId })],
  };
}

/** Undefined if too few arbitrators can be seated ever to decide. */
function escalate(
  dispute: Dispute,
  cause: 'escalated' | 'stalled',
  named: Person[],
  neutrals: Neutral[],
  at: Instant,
): Change<Dispute> | undefined {
  const escalated: Dispute = {
    ...overtakeSession(dispute),
    status: 'UnderArbitration',
    level: 'Arbitration',
    sittings: [
      ...endSittings(dispute, at, () => cause),
      ...named.map((each) => sittingOf(each, 'arbitrator', at)),
    ],
    schedule: { ...dispute.schedule, assignAt: null, escalateAt: null, enforceAt: null },
  };
  const state = fillSeats(escalated, neutrals, at);
  const arbitrators = benchOf(state, 'arbitrator').map(({ person }) => person);
  if (arbitrators.length < majorityOf(dispute)) return undefined;

  const ids = arbitrators.map(({ id }) => id);
  const data = { arbitrator: ids[0], arbitrators: ids, stalled: cause === 'stalled', ...drawRecord(state) };
  return {
    state,
    events: [happened('escalated_to_arbitration', data)],
    letters: [...appointments(state, arbitrators), ...escalationNotices(state)],
  };
}

function fillSeats(dispute: Dispute, neutrals: Neutral[], at: Instant): Dispute {
  const vacant = dispute.terms.arbitratorSeats - sittingNow(dispute).length;
  const { people, draw } = drawArbitrators(dispute, neutrals, vacant, at);
  const fillSeatsAt = people.length < vacant ? nextTry(dispute.schedule, at) : null;

  return {
    ...dispute,
    sittings: [...dispute.sittings, ...people.map((person) => sittingOf(person, 'arbitrator', at))],
    draws: people.length > 0 ? [...dispute.draws, draw] : dispute.draws,
    schedule: { ...dispute.schedule, fillSeatsAt },
  };
}

/** Puts the latest draw on the audit trail, where nobody can alter it. */
function drawRecord({ seed, draws }: Dispute): Record<string, unknown> {
  const draw = draws.at(-1);
  return draw ? { draw: { seed, salt: draw.salt, candidates: draw.candidates, drawn: draw.drawn } } : {};
}

function majorityOf({ terms }: Dispute): number {
  return Math.ceil(terms.arbitratorSeats / 2);
}

function badArbitrator(message: string): Refusal {
  return disputeFault('InvalidArbitrator', message, 'arbitrator');
}
