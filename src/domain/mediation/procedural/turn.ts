/** The mediator that needs no model. It keeps the turns and the shared text, and claims to do no more. */
import { listOf } from '../../text.js';
import { turnsLeft } from '../floor.js';
import { type Mediation, nameOf, type Party, type Style } from '../mediation.js';
import { callableParties, type MediatorTurn } from '../mediator-turn.js';
import { groundRules } from '../notices.js';
import { takesSealedOffers } from '../sealed-offers.js';
import type { Message } from '../transcript.js';
import { proposalFrom } from './proposal.js';
import { type SharedText, sharedTextOf, spellTerm } from './shared-text.js';
import { mentionsMoney } from './statements.js';

const FIRST_QUESTIONS: Record<Style, string> = {
  collaborative: 'what matters most to you here, and which terms could work for everybody?',
  rational: 'what are the facts as you see them, and which terms follow from them?',
  relational: 'what do you need from one another from now on, and which terms would give you that?',
};

const HOW_TO_WRITE = 'Write each term on a line of its own, as “Topic: what should happen”.';
const HOW_TO_ANSWER =
  'Answer by number, as in “Agree 1” or “Drop 2”, or write a term of your own on the same topic.';
const STANDING_IN = 'The AI mediator could not answer, so the procedural mediator takes this turn.';

export function proceduralTurn(session: Mediation, messages: Message[]): MediatorTurn {
  const text = sharedTextOf(session, messages);
  const [next] = callableParties(session);
  const isOpening = session.step.awaits === 'mediator' && session.step.cue === 'opening';
  const proposal = isOpening ? undefined : proposalFrom(session, text);

  const paragraphs = [
    session.model !== null && STANDING_IN,
    isOpening && `${welcome(session)}\n\n${groundRules(session)}`,
    !text.wasLastUnderstood && `I found no concrete term in that message. ${HOW_TO_WRITE}`,
    text.terms.length > 0 && listing(session, text),
    shouldSuggestOffers(session, text) &&
      'For the sum of money you can also make sealed offers, with the form in the room or the action sealed_offer. ' +
        'They settle it if they overlap, and are never shown.',
    proposal && 'I am putting the uncontested terms to the vote.',
    next ? question(session, next, text) : 'Every party has now used its turns.',
  ];

  const speech = paragraphs.filter(Boolean).join('\n\n');
  return { number: session.mediatorTurns, by: 'procedural', speech, next: next?.name, proposal };
}

function welcome({ parties, title }: Mediation): string {
  return (
    `Welcome, ${listOf(parties.map(({ name }) => name))}. I am the procedural mediator for “${title}”: a program, not an AI. ` +
    `I keep the turns, collect your terms in one shared text and put it to the vote. I do not judge who is right. ${HOW_TO_WRITE}`
  );
}

function listing(session: Mediation, { terms }: SharedText): string {
  const namesOf = (roles: Iterable<string>): string =>
    listOf([...roles].map((role) => nameOf(session, role)));

  const lines = terms.map((term) => {
    const against = term.objections.size > 0 ? `; against: ${namesOf(term.objections)}` : '';
    const standing =
      term.standing === 'agreed'
        ? 'agreed by all'
        : `${term.standing}; for: ${namesOf(term.support.keys())}${against}`;
    return `${term.number}. ${spellTerm(session, term)} — ${standing}`;
  });
  return `The shared text so far:\n${lines.join('\n')}`;
}

function question(session: Mediation, party: Party, { terms }: SharedText): string {
  const unanswered = terms.filter(
    ({ support, objections }) => !support.has(party.role) && !objections.has(party.role),
  );
  const isLastTurn = turnsLeft(session, party) === 1;
  const warning = isLastTurn ? ' This is your last turn.' : '';

  if (unanswered.length > 0) {
    const numbers = listOf(unanswered.map(({ number }) => String(number)));
    return `${party.name}, where do you stand on ${unanswered.length === 1 ? 'term' : 'terms'} ${numbers}? ${HOW_TO_ANSWER}${warning}`;
  }
  if (terms.some(({ standing }) => standing === 'contested')) {
    return `${party.name}, what could you offer on a contested topic, or in exchange for it?${warning}`;
  }
  const asked = party.hasSpoken
    ? 'is there a term that you would add or change?'
    : FIRST_QUESTIONS[session.style];
  return `${party.name}, ${asked}${warning}`;
}

function shouldSuggestOffers(session: Mediation, { terms }: SharedText): boolean {
  const isSumOpen =
    session.stake !== null ||
    terms.some(({ text, standing }) => standing === 'contested' && mentionsMoney(text));
  return isSumOpen && session.sealedOffers === null && takesSealedOffers(session);
}
