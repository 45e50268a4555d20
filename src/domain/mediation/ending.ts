/** The ways in which a session ends. */
import { type Decision, UNCHANGED } from '../case.js';
import { sha256 } from '../hashing.js';
import { type Refusal, refuse } from '../refusal.js';
import type { Instant } from '../time.js';
import { settledDivision, spellDivision } from './division.js';
import { closingLetters } from './letters.js';
import {
  type Draft,
  type EndReason,
  type Mediation,
  type Outcome,
  type Party,
  RECORD_PDF,
} from './mediation.js';
import { Minutes } from './minutes.js';

const WITHOUT_TERMS = {
  closed_by_mediator: 'The mediator has closed the session.',
  out_of_turns: 'The session has ended, because every party has used its turns.',
  all_silent: 'The session has ended, because nobody answers any more.',
  never_started: 'The session expired before it was started.',
  archived: 'The session has been archived by one of its parties.',
  called_off: 'The session has ended, because its dispute has moved on.',
} satisfies Partial<Record<EndReason, string>>;

/** Why no party can speak, vote or make an offer. */
export function refuseUnlessTalking({ step, status }: Mediation): Refusal | undefined {
  if (step.awaits === 'parties') return refuse('conflict', 'not_started', 'The session has not started yet.');
  if (step.awaits === 'nothing')
    return refuse('conflict', 'session_ended', `The session has ended. Its status is ${status}.`);
  if (step.awaits === 'ruling' || step.awaits === 'referee') {
    return refuse(
      'conflict',
      'ruling_under_way',
      'The deadline has been reached, and the ruling is being made.',
    );
  }
  return undefined;
}

export function endWithAgreement(minutes: Minutes, draft: Draft): void {
  const { summary, principles, division } = draft;
  draft.status = 'approved';

  minutes.say(
    `Every party has approved draft ${draft.number}, so it is your agreement. This session is over. Thank you all.`,
  );
  minutes.tell({ event: 'agreement_finalized', data: { principles } });

  end(minutes, {
    reason: 'draft_approved',
    summary,
    outcome: principles.map(({ title, description }) => `${title}: ${description}`).join('\n'),
    nextSteps: ['Keep the sealed record of this session.', 'Carry out the terms that you approved.'],
    principles,
    division,
    ruling: null,
  });
}

export function endWithoutTerms(
  minutes: Minutes,
  reason: keyof typeof WITHOUT_TERMS,
  summary: string = WITHOUT_TERMS[reason],
): void {
  const { session } = minutes;
  const division = settledDivision(session);
  const outcome = division
    ? `No draft was approved. The sum that the sealed offers settled stands: ${spellDivision(session, division)}`
    : 'No draft was approved and nobody has ruled, so nothing binds the parties.';

  minutes.say(`${WITHOUT_TERMS[reason]} ${outcome}`);
  end(minutes, {
    reason,
    summary,
    outcome,
    nextSteps: [
      session.dispute ? `See how dispute ${session.dispute.jobId} stands.` : 'Start a new session to go on.',
    ],
    principles: [],
    division,
    ruling: null,
  });
}

export function end(minutes: Minutes, outcome: Outcome): void {
  const { session } = minutes;
  const { ruling: _told, principles: _toldToo, ...closing } = outcome;
  const isAgreement = session.mode === 'agreement' && outcome.reason === 'draft_approved';

  session.outcome = outcome;
  session.status = isAgreement ? 'active' : outcome.reason === 'archived' ? 'archived' : 'completed';
  if (session.draft?.status === 'pending') session.draft.status = 'lapsed';
  if (session.sealedOffers) session.sealedOffers.waiting = null;

  minutes.audit('sessionEnded', { reason: outcome.reason });
  minutes.moveTo({ awaits: 'nothing', since: minutes.at });
  if (!isAgreement) minutes.tell({ event: 'session_closed', data: closing });
  minutes.announce('session.ended', { reason: outcome.reason });
}

/** For a session whose dispute no longer waits for it. */
export function decideCallOff(session: Mediation, at: Instant): Decision<Mediation> {
  if (session.outcome) return UNCHANGED;

  const minutes = new Minutes(session, at, { type: 'sessionCalledOff' });
  endWithoutTerms(minutes, 'called_off');
  return minutes.close();
}

/** Archiving an unfinished session ends it. Archiving a finished one keeps its outcome. */
export function decideArchive(session: Mediation, party: Party, at: Instant): Decision<Mediation> {
  if (session.status === 'archived') return UNCHANGED;
  if (!session.outcome && session.deadline?.status === 'active') {
    return refuse(
      'conflict',
      'deadline_active',
      'You have accepted a binding deadline, so the session cannot be archived before it ends.',
    );
  }

  const minutes = new Minutes(session, at, { type: 'sessionArchived', data: { role: party.role } });
  if (session.outcome) minutes.session.status = 'archived';
  else endWithoutTerms(minutes, 'archived');
  return minutes.close();
}

/** The first PDF to arrive is the record. Any other that was made at the same time is dropped. */
export function decideKeepRecord(session: Mediation, pdf: Uint8Array): Decision<Mediation> {
  if (!session.outcome || session.recordHash !== null) return UNCHANGED;

  const recordHash = sha256(pdf);
  return {
    state: { ...session, recordHash },
    events: [{ type: 'recordSealed', data: { sha256: recordHash } }],
    files: [{ name: RECORD_PDF, bytes: pdf, isSealed: true }],
    letters: closingLetters(session),
  };
}
