import { type Decision, UNCHANGED } from '../case.js';
import type { Instant } from '../time.js';
import { decideEscalateStalled, decideFillSeats } from './arbitration.js';
import { type Dispute, hasTimedOut } from './dispute.js';
import { happened, unixSeconds } from './events.js';
import { reminders } from './letters.js';
import { decideRouteToMediator } from './mediation.js';
import { decideTimeOut } from './resolve.js';
import { postpone, type Timer } from './schedule.js';
import type { Neutral } from './selection.js';
import { decideEndSessionInTime } from './session.js';

/** What happens when one of the workflow's timers fires. */
export function decideTimer(
  dispute: Dispute,
  timer: Timer,
  neutrals: Neutral[],
  at: Instant,
): Decision<Dispute> {
  // After an outage, a step that was missed must not appoint anybody to a dispute whose time is over.
  if (dispute.resolution || hasTimedOut(dispute, at)) return decideTimeOut(dispute, at);

  switch (timer) {
    case 'assign':
      return decideRouteToMediator(dispute, neutrals, at);
    case 'remind':
      return decideRemind(dispute, at);
    case 'escalate':
      return dispute.session?.status === 'running'
        ? decideEndSessionInTime(dispute, neutrals, at)
        : decideEscalateStalled(dispute, neutrals, at);
    case 'fillSeats':
      return decideFillSeats(dispute, neutrals, at);
    case 'enforce':
    case 'timeOut':
      return decideTimeOut(dispute, at);
  }
}

/** Gives a dispute back the time that a pause took. */
export function decideExtendDispute(dispute: Dispute, seconds: number): Decision<Dispute> {
  if (dispute.resolution) return UNCHANGED;

  const schedule = postpone(dispute.schedule, seconds);
  return {
    state: { ...dispute, schedule },
    events: [happened('deadline_extended', { seconds, timeout_timestamp: unixSeconds(schedule.deadline) })],
  };
}

function decideRemind(dispute: Dispute, at: Instant): Decision<Dispute> {
  const { schedule } = dispute;

  return {
    state: { ...dispute, schedule: { ...schedule, remindAt: schedule.remindAt.filter((each) => each > at) } },
    events: [happened('reminder_sent', { timeout_timestamp: unixSeconds(schedule.deadline) })],
    letters: reminders(dispute),
  };
}
