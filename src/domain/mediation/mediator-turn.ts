/** The mediator proposes, and these rules dispose: of who speaks next, of a draft, and of closing. */
import { type Decision, UNCHANGED } from '../case.js';
import { comparable } from '../text.js';
import type { Instant } from '../time.js';
import { faultOfDivision } from './division.js';
import { mayDraft, type Proposal, proposeDraft } from './drafts.js';
import { endWithoutTerms } from './ending.js';
import { finishTalking, giveFloor, speakersInLine } from './floor.js';
import type { Mediation, Party } from './mediation.js';
import { Minutes } from './minutes.js';
import { groundRules } from './notices.js';

export interface MediatorTurn {
  /** The session's `mediatorTurns` when the mediator began. */
  number: number;
  by: 'model' | 'procedural';
  speech: string;
  /** The name in the `[next: …]` tag, as written. */
  next?: string | undefined;
  proposal?: Proposal | undefined;
  wantsToClose?: boolean;
}

/** Those whom the mediator may call on now. The first is next by rotation. */
export function callableParties(session: Mediation): Party[] {
  return speakersInLine(session, session.step.awaits === 'mediator' ? session.step.after : null);
}

/** A mediator may end only a session that nothing binding can come of, and only after hearing everybody. */
export function mayClose({ mode, deadline, stake, draft, parties }: Mediation): boolean {
  const isAnythingOpen =
    stake !== null || draft?.status === 'pending' || (deadline !== null && deadline.status !== 'rejected');
  return mode === 'resolution' && !isAnythingOpen && parties.every(({ hasSpoken }) => hasSpoken);
}

/**
 * Checked against the turn's number and not the session's version, since a vote or a consent may come while a model
 * is speaking. It is a no-op for a second answer to the same turn, so a retry can never double a message.
 */
export function decideMediatorTurn(session: Mediation, turn: MediatorTurn, at: Instant): Decision<Mediation> {
  const { step } = session;
  if (step.awaits !== 'mediator' || turn.number !== session.mediatorTurns) return UNCHANGED;

  const minutes = new Minutes(session, at, { type: 'mediatorSpoke', data: { by: turn.by } });
  const rules = groundRules(session);
  const speech =
    step.cue === 'opening' && !turn.speech.includes(rules)
      ? `${turn.speech}

${rules}`
      : turn.speech;
  minutes.say(speech, { mediatorTurn: turn.number });

  if (turn.proposal && isFitToVoteOn(session, turn.proposal)) proposeDraft(minutes, turn.proposal);

  const next = chooseSpeaker(session, turn.next);
  if (turn.wantsToClose && mayClose(minutes.session))
    endWithoutTerms(minutes, 'closed_by_mediator', turn.speech);
  else if (next) giveFloor(minutes, next);
  else finishTalking(minutes);
  return minutes.close();
}

function isFitToVoteOn(session: Mediation, { division }: Proposal): boolean {
  return mayDraft(session) && !(division && faultOfDivision(session, division));
}

/** A missing, unknown or ambiguous name, or that of a party without turns, falls back to rotation. */
function chooseSpeaker(session: Mediation, typed = ''): Party | undefined {
  const inLine = callableParties(session);
  const wanted = comparable(typed).replace(/^[@"'“*]+|["'”*.]+$/g, '');

  const byWholeName = session.parties.filter(
    ({ name }) => comparable(name) === wanted || comparable(name) === comparable(typed),
  );
  const byPart = session.parties.filter(
    ({ name, role }) => role === wanted || comparable(name).split(' ')[0] === wanted,
  );
  const [named, rival] = byWholeName.length > 0 ? byWholeName : byPart;

  return named && !rival && inLine.includes(named) ? named : inLine[0];
}
