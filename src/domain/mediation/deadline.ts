/** Consent to the binding deadline. A ruling binds only parties who have all agreed to one. */
import { type Decision, UNCHANGED } from '../case.js';
import { type Refusal, refuse } from '../refusal.js';
import type { Instant } from '../time.js';
import { refuseUnlessTalking } from './ending.js';
import { callForRuling, giveFloor, speakersInLine, turnsLeft } from './floor.js';
import type { Deadline, Mediation, Party } from './mediation.js';
import { Minutes } from './minutes.js';

const NO_DEADLINE = refuse(
  'conflict',
  'no_deadline',
  'No binding deadline has been proposed in this session.',
);

export function awaitsConsentOf({ status, deadline }: Mediation, { role }: Party): boolean {
  return status === 'negotiating' && deadline?.status === 'proposed' && deadline.answers[role] === undefined;
}

export function decideAcceptDeadline(session: Mediation, party: Party, at: Instant): Decision<Mediation> {
  if (session.deadline?.answers[party.role] === 'explicit') return UNCHANGED;

  const minutes = new Minutes(session, at, {
    type: 'deadlineAccepted',
    data: { role: party.role, consent: 'explicit' },
  });
  const { deadline } = minutes.session;
  if (!deadline) return NO_DEADLINE;

  const refusal = refuseUnlessTalking(session) ?? refuseChangeOfMind(deadline, party);
  if (refusal) return refusal;

  noteConsent(minutes, deadline, party, 'explicit');
  if (deadline.status === 'active') keepToDeadline(minutes);
  if (deadline.status !== 'proposed') openWithoutDelay(minutes);
  return minutes.close();
}

export function decideRejectDeadline(
  session: Mediation,
  { role, name }: Party,
  at: Instant,
): Decision<Mediation> {
  if (session.deadline?.answers[role] === 'rejected') return UNCHANGED;

  const minutes = new Minutes(session, at, { type: 'deadlineRejected', data: { role } });
  const { deadline } = minutes.session;
  if (!deadline) return NO_DEADLINE;

  const refusal = refuseUnlessTalking(session);
  if (refusal) return refusal;
  if (deadline.status === 'active') {
    return refuse(
      'conflict',
      'deadline_active',
      'Every party has accepted the deadline, so it can no longer be rejected.',
    );
  }

  deadline.answers[role] = 'rejected';
  minutes.tell({ event: 'binding_deadline_rejected', data: { role, name } });

  if (deadline.status === 'proposed') {
    deadline.status = 'rejected';
    sayAfterOpening(
      minutes,
      `${name} has rejected the binding deadline. The mediation goes on, and nobody will rule.`,
    );
    openWithoutDelay(minutes);
  }
  return minutes.close();
}

/** Speaking after the notice is consent, as the notice says, unless money hangs on the ruling. */
export function implyConsent(minutes: Minutes, party: Party): void {
  const { session } = minutes;
  if (!session.deadline || session.stake || !awaitsConsentOf(session, party)) return;

  minutes.audit('deadlineAccepted', { role: party.role, consent: 'implied' });
  noteConsent(minutes, session.deadline, party, 'implied');
}

function noteConsent(
  minutes: Minutes,
  deadline: Deadline,
  { role, name }: Party,
  consent: 'explicit' | 'implied',
): void {
  deadline.answers[role] = consent;
  minutes.tell({ event: 'binding_deadline_accepted', data: { role, name, consent } });

  const isUnanimous = minutes.session.parties.every((party) => deadline.answers[party.role] !== undefined);
  if (deadline.status !== 'proposed' || !isUnanimous) return;

  deadline.status = 'active';
  minutes.audit('deadlineActive');
  minutes.tell({ event: 'binding_deadline_active', data: { turnsEach: deadline.turnsEach } });
}

/** The last consent can come late, when the party on the floor has already had its turns. */
function keepToDeadline(minutes: Minutes): void {
  const { session } = minutes;
  const { step } = session;
  const [next] = speakersInLine(session, step.awaits === 'party' ? step.role : null);

  if (!next) callForRuling(minutes);
  else if (step.awaits === 'party' && turnsLeft(session, minutes.copyOf(step)) === 0) {
    minutes.say(`The binding deadline is now in force. ${next.name}, it is your turn.`);
    giveFloor(minutes, next);
  }
}

function openWithoutDelay({ session: { step }, at }: Minutes): void {
  if (step.awaits === 'mediator' && step.from > at) step.from = at;
}

/** Before the opening there is no need, since the opening says where the deadline stands. */
function sayAfterOpening(minutes: Minutes, text: string): void {
  const { step } = minutes.session;
  if (step.awaits !== 'mediator' || step.cue !== 'opening') minutes.say(text);
}

function refuseChangeOfMind({ answers }: Deadline, { role }: Party): Refusal | undefined {
  if (answers[role] !== 'rejected') return undefined;
  return refuse(
    'conflict',
    'deadline_rejected',
    'You have rejected the deadline, which ended it for everybody.',
  );
}
