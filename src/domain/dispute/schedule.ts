import { HOUR, type Instant, secondsAfter } from '../time.js';
import type { Config } from './config.js';

/** When a dispute's workflow acts. A time is null once its step is no longer wanted. */
export interface Schedule {
  /** From the opening to the deadline, as it was set. */
  timeoutSeconds: number;
  assignAt: Instant | null;
  remindAt: Instant[];
  escalateAt: Instant | null;
  fillSeatsAt: Instant | null;
  /** When the outcome of the parties' session takes effect. Every other step waits while this is set. */
  enforceAt: Instant | null;
  deadline: Instant;
}

export type Timer = 'assign' | 'remind' | 'escalate' | 'fillSeats' | 'enforce' | 'timeOut';

export function scheduleFrom(at: Instant, config: Config): Schedule {
  const timeoutSeconds = config.default_timeout;
  // Mediation never takes more than half of the time, which leaves the other half to an arbitrator.
  const mediationSeconds = Math.min(timeoutSeconds / 2, config.mediation_timeout_hours * HOUR);

  return {
    timeoutSeconds,
    assignAt: secondsAfter(at, Math.min(HOUR, mediationSeconds / 4)),
    remindAt: [secondsAfter(at, mediationSeconds * 0.75), secondsAfter(at, timeoutSeconds * 0.875)],
    escalateAt: secondsAfter(at, mediationSeconds),
    fillSeatsAt: null,
    enforceAt: null,
    deadline: secondsAfter(at, timeoutSeconds),
  };
}

export function nextTimer(schedule: Schedule): { timer: Timer; dueAt: Instant } {
  if (schedule.enforceAt) return { timer: 'enforce', dueAt: schedule.enforceAt };

  const steps: [Timer, Instant | null | undefined][] = [
    ['assign', schedule.assignAt],
    ['fillSeats', schedule.fillSeatsAt],
    ['escalate', schedule.escalateAt],
    ['remind', schedule.remindAt[0]],
  ];

  // A dispute times out strictly after its deadline.
  let next = { timer: 'timeOut' as Timer, dueAt: secondsAfter(schedule.deadline, 0.001) };
  for (const [timer, dueAt] of steps) if (dueAt && dueAt < next.dueAt) next = { timer, dueAt };
  return next;
}

/** When to look again for a neutral, after finding none. */
export function nextTry({ timeoutSeconds }: Schedule, at: Instant): Instant {
  return secondsAfter(at, timeoutSeconds / 24);
}

/** So late, escalating would only take the case from a mediator who knows it. */
export function isTooLateToEscalate({ deadline, timeoutSeconds }: Schedule, at: Instant): boolean {
  return at > secondsAfter(deadline, -timeoutSeconds / 8);
}

export function secondsToAppeal({ timeoutSeconds }: Schedule): number {
  return Math.ceil(timeoutSeconds / 8);
}

export function postpone(schedule: Schedule, seconds: number): Schedule {
  const moved = (instant: Instant): Instant => secondsAfter(instant, seconds);
  const { assignAt, remindAt, escalateAt, fillSeatsAt, enforceAt, deadline } = schedule;

  return {
    ...schedule,
    assignAt: assignAt && moved(assignAt),
    remindAt: remindAt.map(moved),
    escalateAt: escalateAt && moved(escalateAt),
    fillSeatsAt: fillSeatsAt && moved(fillSeatsAt),
    enforceAt: enforceAt && moved(enforceAt),
    deadline: moved(deadline),
  };
}
