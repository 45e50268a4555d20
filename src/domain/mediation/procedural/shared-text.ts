/** The one shared text. It is worked out afresh from the conversation, so it has no state of its own to lose. */
import { comparable } from '../../text.js';
import { type Mediation, nameOf, type Role } from '../mediation.js';
import type { Message } from '../transcript.js';
import { MONEY_TOPIC, type Statement, statementsIn } from './statements.js';

/** More would make the mediator's listing too long to read. */
const MOST_TERMS = 30;
const WORDS_IN_TITLE = 6;

export interface Term {
  /** Never reused, so that "Agree 3" means the same to everybody. */
  number: number;
  topic: string | null;
  text: string;
  /** The topic and the text in the form in which two spellings are equal. */
  keys: { topic: string | null; text: string };
  proposer: Role;
  proposedIn: string;
  /** For each party that stands behind the term, the message in which it said so. */
  support: Map<Role, string>;
  objections: Set<Role>;
}

export type TermStanding = 'agreed' | 'proposed' | 'contested';

export interface SharedText {
  terms: (Term & { standing: TermStanding })[];
  /** Whether the newest message of a party held anything that could be read. */
  wasLastUnderstood: boolean;
}

export function sharedTextOf(session: Mediation, messages: Message[]): SharedText {
  const book: Book = { terms: [], lastNumber: 0 };
  let previous: Message | undefined;
  let wasLastUnderstood = true;

  for (const message of messages) {
    const { role } = message;
    if (role === 'mediator') continue;

    // A party can only answer the terms that it has seen.
    const reading = { book, seen: [...book.terms], role, messageId: message.id, previousId: previous?.id };
    const statements = statementsIn(message.content);
    for (const statement of statements) apply(statement, reading);

    book.terms = book.terms.filter(isAlive);
    wasLastUnderstood = statements.length > 0;
    previous = message;
  }

  const isSumSettled = session.sealedOffers?.status === 'settled';
  const terms = book.terms.filter(({ topic }) => !(isSumSettled && topic === MONEY_TOPIC));
  return {
    terms: terms.map((term) => ({ ...term, standing: standingOf(term, terms, session) })),
    wasLastUnderstood,
  };
}

export function titleOf({ topic, text }: Term): string {
  if (topic) return topic;

  const words = text.replace(/[.!?]+$/, '').split(' ');
  return words.slice(0, WORDS_IN_TITLE).join(' ') + (words.length > WORDS_IN_TITLE ? '…' : '');
}

export function spellTerm(session: Mediation, term: Term): string {
  return `${term.topic ? `${term.topic}: ` : ''}${termInItsVoice(session, term)}`;
}

/** "I will pay" means nothing in a shared text unless it says who "I" is. */
export function termInItsVoice(session: Mediation, { text, proposer }: Term): string {
  return isPersonal(text) ? `“${text}” (in the words of ${nameOf(session, proposer)})` : text;
}

/** The terms that somebody stands behind. */
interface Book {
  terms: Term[];
  lastNumber: number;
}

interface Reading {
  book: Book;
  seen: Term[];
  role: Role;
  messageId: string;
  previousId: string | undefined;
}

function apply(statement: Statement, reading: Reading): void {
  if (statement.act === 'propose') {
    propose(statement, reading);
    return;
  }

  for (const term of termsMeant(statement, reading)) {
    if (statement.act === 'agree') support(term, reading);
    else {
      term.support.delete(reading.role);
      term.objections.add(reading.role);
    }
  }
}

function propose({ topic, text }: Extract<Statement, { act: 'propose' }>, reading: Reading): void {
  const { book, role, messageId } = reading;
  const alive = book.terms.filter(isAlive);
  const keys = { topic: topic && wording(topic), text: wording(text) };

  // Two sentences on one topic in one message are one term, and not a change of mind.
  const begun = alive.find((term) => term.proposedIn === messageId && isSameTopic(term, { keys }));
  if (begun) {
    begun.text += ` ${text}`;
    begun.keys.text = wording(begun.text);
    return;
  }

  // The same words from two parties mean the same only if they speak of neither "I" nor "you".
  const repeated = alive.find(
    (term) =>
      term.keys.text === keys.text &&
      term.keys.topic === keys.topic &&
      (term.proposer === role || !isPersonal(text)),
  );

  if (repeated) support(repeated, reading);
  else if (alive.length < MOST_TERMS) {
    book.lastNumber += 1;
    const origin = { number: book.lastNumber, proposer: role, proposedIn: messageId };
    const term: Term = { ...origin, topic, text, keys, support: new Map(), objections: new Set() };

    book.terms.push(term);
    support(term, reading);
  }
}

/** A party stands behind one term on each topic. */
function support(term: Term, { book, role, messageId }: Reading): void {
  for (const rival of book.terms) if (isSameTopic(rival, term)) rival.support.delete(role);

  term.support.set(role, messageId);
  term.objections.delete(role);
}

function termsMeant(
  { act, about }: Exclude<Statement, { act: 'propose' }>,
  { seen, previousId }: Reading,
): Term[] {
  if (about === 'last') return seen.filter(({ proposedIn }) => proposedIn === previousId);
  if (Array.isArray(about)) return seen.filter(({ number }) => about.includes(number));
  if (about !== 'all') return seen.filter((term) => wording(titleOf(term)) === wording(about.title));

  // Where terms clash, agreeing to all cannot say which is meant.
  return act === 'agree' ? seen.filter((term) => !hasRival(term, seen)) : seen;
}

function standingOf(term: Term, alive: Term[], { parties }: Mediation): TermStanding {
  if (term.support.size === parties.length) return 'agreed';
  return term.objections.size > 0 || hasRival(term, alive) ? 'contested' : 'proposed';
}

export function hasRival(term: Term, among: Term[]): boolean {
  return among.some((other) => other !== term && isSameTopic(other, term));
}

function isAlive({ support }: Term): boolean {
  return support.size > 0;
}

function isSameTopic(first: Pick<Term, 'keys'>, second: Pick<Term, 'keys'>): boolean {
  return first.keys.topic !== null && first.keys.topic === second.keys.topic;
}

function isPersonal(text: string): boolean {
  return /\b(i|me|my|mine|you|your|yours)\b/i.test(text);
}

function wording(text: string): string {
  return comparable(text).replace(/[.!]+$/, '');
}
