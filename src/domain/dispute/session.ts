/** The mediation tier as a session between the two parties: opening it, what comes of it, and the appeal. */
import { type CaseEvent, type Change, type Decision, UNCHANGED } from '../case.js';
import type { Mediation } from '../mediation/mediation.js';
import { isRefusal, type Refusal } from '../refusal.js';
import { type Instant, secondsAfter } from '../time.js';
import { decideEscalateStalled } from './arbitration.js';
import {
  type Dispute,
  type DisputeSession,
  isParty,
  type Ruling,
  refuseIfOver,
  sittingNow,
} from './dispute.js';
import { happened, unixSeconds } from './events.js';
import { disputeFault } from './faults.js';
import { appealNotices, sessionInvitations } from './letters.js';
import type { Person } from './people.js';
import { decideResolve } from './resolve.js';
import { isTooLateToEscalate, secondsToAppeal } from './schedule.js';
import type { Neutral } from './selection.js';
import { rulingOf } from './session-terms.js';

interface Circumstances {
  neutrals: Neutral[];
  /** The parties talk on during a pause. What comes of it is noted, and takes effect when the pause ends. */
  isPaused: boolean;
  /** By the clock that a pause stops. */
  at: Instant;
}

/** Why the account cannot open a session now, if it cannot. */
export function refuseSession(dispute: Dispute, accountId: string, at: Instant): Refusal | undefined {
  const { client, freelancer, session, schedule } = dispute;
  const unavailable = (why: string): Refusal => disputeFault('SessionUnavailable', why);

  if (!isParty(dispute, accountId)) return disputeFault('Unauthorized', 'Only a party may open a session.');

  const over = refuseIfOver(dispute, at);
  if (over) return over;
  if (session) return unavailable(`A dispute has one session, and this one’s is ${session.id}.`);
  if (!client || !freelancer) return unavailable('A session needs two parties, and this dispute names one.');

  const endsAt = schedule.escalateAt;
  const isInTime = endsAt !== null && at < endsAt && leavesTimeToAppeal(dispute, endsAt);
  return isInTime ? undefined : unavailable('The time for mediation is over.');
}

export function decideOpenSession(
  dispute: Dispute,
  { opener, sessionId, at }: { opener: Person; sessionId: string; at: Instant },
): Decision<Dispute> {
  return (
    refuseSession(dispute, opener.id, at) ?? {
      state: {
        ...dispute,
        status: 'UnderMediation',
        session: { id: sessionId, status: 'running', ruling: null },
        schedule: { ...dispute.schedule, assignAt: null },
      },
      events: [happened('mediation_session_opened', { session_id: sessionId, party: opener.id })],
      letters: sessionInvitations(dispute, opener, sessionId),
    }
  );
}

/** Follows every change of the session, and does nothing until something has come of it. */
export function decideHearSession(
  dispute: Dispute,
  session: Mediation,
  circumstances: Circumstances,
): Decision<Dispute> {
  const { at } = circumstances;
  if (dispute.session?.status !== 'running' || refuseIfOver(dispute, at)) return UNCHANGED;

  const ruling = rulingOf(session);
  if (ruling?.decidedBy.kind === 'parties') return settle(dispute, ruling, circumstances);
  if (ruling && leavesTimeToAppeal(dispute, at)) return awaitAppeal(dispute, ruling, at);
  if (!session.outcome) return UNCHANGED;

  const failed = happened('mediation_session_failed', { cause: session.outcome.reason });
  return handToPerson(dispute, 'failed', failed, circumstances);
}

export function decideEndSessionInTime(
  dispute: Dispute,
  neutrals: Neutral[],
  at: Instant,
): Decision<Dispute> {
  const failed = happened('mediation_session_failed', { cause: 'out_of_time' });
  return handToPerson(dispute, 'failed', failed, { neutrals, isPaused: false, at });
}

/** An appeal needs no grounds, and voids the ruling even where no person can be found to decide. */
export function decideAppeal(
  dispute: Dispute,
  { partyId, reason, neutrals, at }: { partyId: string; reason: string; neutrals: Neutral[]; at: Instant },
): Decision<Dispute> {
  if (!isParty(dispute, partyId)) return disputeFault('Unauthorized', 'Only a party may appeal.');

  const over = refuseIfOver(dispute, at);
  if (over) return over;
  if (dispute.session?.status !== 'ruled') {
    return disputeFault('NothingToAppeal', 'No ruling of a model is open to appeal in this dispute.');
  }

  const appealed = happened('model_ruling_appealed', { party: partyId, reason });
  return handToPerson(withSession(dispute, { appealReasons: reason }), 'appealed', appealed, {
    neutrals,
    isPaused: false,
    at,
  });
}

function settle(dispute: Dispute, ruling: Ruling, { isPaused, at }: Circumstances): Decision<Dispute> {
  const settled = withSession(dispute, { status: 'settled', ruling });
  const event = happened('mediation_session_settled', { share: ruling.share });

  if (!isPaused) return following(event, decideResolve(settled, ruling, at));
  return { state: { ...settled, schedule: { ...settled.schedule, enforceAt: at } }, events: [event] };
}

function awaitAppeal(dispute: Dispute, ruling: Ruling, at: Instant): Change<Dispute> {
  const enforceAt = secondsAfter(at, secondsToAppeal(dispute.schedule));
  const { share, reasons } = ruling;

  return {
    state: {
      ...withSession(dispute, { status: 'ruled', ruling }),
      schedule: { ...dispute.schedule, enforceAt },
    },
    events: [happened('model_ruling_proposed', { share, reasons, appeal_until: unixSeconds(enforceAt) })],
    letters: appealNotices(dispute, ruling, enforceAt),
  };
}

/** A mediator who sits keeps the case, or a party could be rid of them by opening a session and leaving it. */
function handToPerson(
  dispute: Dispute,
  status: 'failed' | 'appealed',
  event: CaseEvent,
  { neutrals, isPaused, at }: Circumstances,
): Decision<Dispute> {
  const ended = { ...withSession(dispute, { status }), schedule: { ...dispute.schedule, enforceAt: null } };
  if (sittingNow(dispute).length > 0) return { state: ended, events: [event] };

  // The escalation comes first. A mediator is looked for only if it finds no arbitrator.
  const schedule = { ...ended.schedule, escalateAt: at, assignAt: secondsAfter(at, 1) };
  const vacant: Dispute = { ...ended, status: 'Open', schedule };
  return isPaused
    ? { state: vacant, events: [event] }
    : following(event, decideEscalateStalled(vacant, neutrals, at));
}

/** Whether an arbitrator would still have time, after an appeal at the last moment against a ruling made then. */
function leavesTimeToAppeal({ schedule }: Dispute, ruledAt: Instant): boolean {
  return !isTooLateToEscalate(schedule, secondsAfter(ruledAt, secondsToAppeal(schedule)));
}

function withSession(dispute: Dispute, changes: Partial<DisputeSession>): Dispute {
  return { ...dispute, session: dispute.session && { ...dispute.session, ...changes } };
}

function following(cause: CaseEvent, decision: Decision<Dispute>): Decision<Dispute> {
  if (decision === UNCHANGED || isRefusal(decision)) return decision;
  return { ...decision, events: [cause, ...decision.events] };
}
