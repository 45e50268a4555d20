/** A party's turn: it speaks, or it stays silent and loses the floor. */
import { type Decision, UNCHANGED } from '../case.js';
import { type Refusal, refuse } from '../refusal.js';
import { countCharacters } from '../text.js';
import { type Instant, spellInstant } from '../time.js';
import { implyConsent } from './deadline.js';
import { endWithoutTerms, refuseUnlessTalking } from './ending.js';
import {
  callForRuling,
  callMediator,
  finishTalking,
  giveFloor,
  isRulingDue,
  speakersInLine,
} from './floor.js';
import { reminder } from './letters.js';
import { type Mediation, nameOf, type Party } from './mediation.js';
import { Minutes } from './minutes.js';

/** The session ends when everybody who could speak has let this many turns pass in a row. */
const SILENT_AFTER_TURNS = 2;

export const OUT_OF_TURN = 'not_your_turn';

export function decideSpeak(
  session: Mediation,
  speaker: Party,
  content: string,
  at: Instant,
): Decision<Mediation> {
  const refusal =
    refuseSpentSpeaker(session, speaker) ??
    refuseLength(session, content, 'content') ??
    refuseUnlessTalking(session) ??
    refuseOutOfTurn(session, speaker, at);
  if (refusal) return refusal;

  const minutes = new Minutes(session, at, { type: 'partySpoke', data: { role: speaker.role } });
  const party = minutes.copyOf(speaker);
  party.turnsUsed += 1;
  party.turnsMissedInARow = 0;
  party.hasSpoken = true;

  minutes.post({ role: party.role, name: party.name, content });
  implyConsent(minutes, party);

  if (isRulingDue(minutes.session)) callForRuling(minutes);
  else callMediator(minutes, 'party_spoke', party.role);
  return minutes.close();
}

export function refuseLength({ limits, tier }: Mediation, text: string, field: string): Refusal | undefined {
  const length = countCharacters(text);
  if (length <= limits.characters) return undefined;

  const message = `${field} has ${length} characters, and this session’s ${tier} tier allows ${limits.characters}.`;
  return refuse('too_large', 'message_too_long', message, field);
}

export function decideRemind(session: Mediation, at: Instant): Decision<Mediation> {
  const { step } = session;
  if (step.awaits !== 'party' || step.remindAt === null || at < step.remindAt) return UNCHANGED;

  const minutes = new Minutes(session, at, { type: 'partyReminded', data: { role: step.role } });
  const party = minutes.copyOf(step);
  minutes.session.step = { ...step, remindAt: null };

  // After an outage the turn may be over already, and a reminder would only mislead.
  if (at < step.until) {
    minutes.say(`${party.name}, it is still your turn, until ${spellInstant(step.until)}.`);
    minutes.letters.push(...reminder(session, party, step.until));
  }
  return minutes.close();
}

export function decidePassFloor(session: Mediation, at: Instant): Decision<Mediation> {
  const { step } = session;
  if (step.awaits !== 'party' || at < step.until) return UNCHANGED;

  const minutes = new Minutes(session, at, { type: 'turnMissed', data: { role: step.role } });
  const silent = minutes.copyOf(step);
  silent.turnsUsed += 1;
  silent.turnsMissedInARow += 1;

  const inLine = speakersInLine(minutes.session, silent.role);
  const [next] = inLine;
  const isEverybodySilent = minutes.session.parties.every(
    (party) => party.turnsMissedInARow >= SILENT_AFTER_TURNS || party.turnsUsed >= session.limits.turnsEach,
  );

  if (next && !isEverybodySilent) {
    minutes.say(`${silent.name} did not answer in time. ${next.name}, it is your turn.`);
    giveFloor(minutes, next);
    return minutes.close();
  }

  minutes.say(`${silent.name} did not answer in time.`);
  // Otherwise a party that expects to lose could escape the ruling by keeping silent.
  if (!next || session.deadline?.status === 'active') finishTalking(minutes);
  else endWithoutTerms(minutes, 'all_silent');
  return minutes.close();
}

function refuseSpentSpeaker({ limits, tier }: Mediation, { turnsUsed }: Party): Refusal | undefined {
  if (turnsUsed < limits.turnsEach) return undefined;
  return refuse(
    'exhausted',
    'turn_limit',
    `You have used the ${limits.turnsEach} turns that this session’s ${tier} tier allows.`,
  );
}

function refuseOutOfTurn(session: Mediation, { role }: Party, at: Instant): Refusal | undefined {
  const { step } = session;
  const outOfTurn = (why: string): Refusal => refuse('conflict', OUT_OF_TURN, `It is not your turn: ${why}.`);

  if (step.awaits === 'votes') return outOfTurn('only the vote on the draft remains');
  if (step.awaits !== 'party') return outOfTurn('the mediator is responding');
  if (step.role !== role) return outOfTurn(`${nameOf(session, step.role)} has the floor`);
  return at < step.until ? undefined : outOfTurn(`it ended at ${step.until}`);
}
