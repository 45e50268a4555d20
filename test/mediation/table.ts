import { decideAction } from '../../src/domain/mediation/actions.js';
import { decideCreate, decideJoin, decideStart } from '../../src/domain/mediation/lobby.js';
import { MEDIATION } from '../../src/domain/mediation/mediation.js';
import { decideMediatorTurn } from '../../src/domain/mediation/mediator-turn.js';
import { proceduralRuling } from '../../src/domain/mediation/procedural/ruling.js';
import { proceduralTurn } from '../../src/domain/mediation/procedural/turn.js';
import { decideRule } from '../../src/domain/mediation/rulings.js';
import { decidePassFloor } from '../../src/domain/mediation/speaking.js';
import { messagesAmong } from '../../src/domain/mediation/transcript.js';
import { isRefusal } from '../../src/domain/refusal.js';
import { inMemoryCase } from '../support/in-memory-case.js';

export const NOON = '2030-01-01T12:00:00.000Z';

const newcomer = (name, index) => ({
  accountId: `account-${index}`,
  name,
  email: `party${index}@example.com`,
  joinedBy: 'api',
});

/** A session played by its rules alone, in memory, with the procedural mediator. Parties are given by their place. */
export function table({ names = ['Ana', 'Ben'], at = NOON, model = null, isStarted = true, ...wanted } = {}) {
  const usual = {
    id: 'session-id',
    title: 'The studio',
    inviteToken: 'invite',
    turnTimeoutSeconds: 3600,
    tier: 'pro',
    unfinishedSessions: 0,
  };
  const kept = inMemoryCase(
    MEDIATION,
    decideCreate({ ...usual, creator: newcomer(names[0], 0), at, ...wanted }),
  );

  for (const [index, name] of names.entries()) kept.apply(decideJoin(kept.state, newcomer(name, index), at));
  if (isStarted) kept.apply(decideStart(kept.state, kept.state.parties[0], model, at));

  const played = {
    kept,
    at,

    get session() {
      return kept.state;
    },
    get entries() {
      return kept.changes.flatMap(({ transcript = [] }) => transcript);
    },
    get messages() {
      return messagesAmong(kept.state.id, played.entries);
    },
    get letters() {
      return kept.changes.flatMap(({ letters = [] }) => letters);
    },
    get lastSpeech() {
      return played.messages.findLast(({ mediatorTurn }) => mediatorTurn).content;
    },

    mediate: (session, time) => decideMediatorTurn(session, proceduralTurn(session, played.messages), time),
    rule: (session, time) =>
      decideRule(
        session,
        { first: proceduralRuling(session, played.messages), refereeToken: 'referee' },
        time,
      ),

    /** Lets the mediator do what it owes. */
    catchUp() {
      if (kept.state.step.awaits === 'mediator') kept.apply(played.mediate(kept.state, played.at));
      if (kept.state.step.awaits === 'ruling') kept.apply(played.rule(kept.state, played.at));
      return played;
    },

    /** Returns the code of the refusal, if the action is refused. The mediator is not called. */
    attempt(place, action, more = {}) {
      const decision = decideAction(kept.state, kept.state.parties[place], { action, ...more }, played.at);
      if (isRefusal(decision)) return decision.refused;

      kept.apply(decision);
      return undefined;
    },

    act(place, action, more = {}) {
      const refused = played.catchUp().attempt(place, action, more);
      if (refused) throw new Error(`${action} was refused: ${refused}`);
      return played.catchUp();
    },

    /** Each text is said by whoever has the floor. */
    talk(...texts) {
      for (const content of texts)
        played.act(Number(played.catchUp().session.step.role.split('_')[1]), 'send_message', { content });
      return played;
    },

    letTurnPass() {
      played.at = played.catchUp().session.step.until;
      kept.apply(decidePassFloor(kept.state, played.at));
      return played.catchUp();
    },
  };
  return played;
}
