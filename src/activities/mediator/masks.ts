import type { Party } from '../../domain/mediation/mediation.js';
import type { Message } from '../../domain/mediation/transcript.js';
import type { BriefedSession } from './dossier.js';

/** A session with labels in place of its parties' names. */
export interface Masked {
  session: BriefedSession;
  messages: Message[];
  /** Puts the names back into what the model wrote. */
  unmask(text: string): string;
}

const SHORTEST_NAME_PART = 3;

/** With `isSwapped`, the parties are labelled and listed from the last to the first. */
export function mask(session: BriefedSession, messages: Message[], isSwapped: boolean): Masked {
  const order = isSwapped ? session.parties.toReversed() : session.parties;
  const labelOf = ({ role }: { role: string }): string =>
    `PARTY_${String.fromCharCode('A'.charCodeAt(0) + order.findIndex((party) => party.role === role))}`;

  const labels = new Map(
    session.parties.flatMap((party) =>
      [
        ...(session.aliases?.[party.accountId] ?? []).flatMap(casesOf),
        ...spellingsOf(party, session.parties),
      ].map((name) => [name, labelOf(party)]),
    ),
  );
  const hide = replacerOf(labels);
  const [first = session.parties[0], ...others] = order.map((party) => ({ ...party, name: labelOf(party) }));

  return {
    session: {
      ...session,
      title: hide(session.title),
      description: session.description && hide(session.description),
      parties: [first, ...others],
      evidence: session.evidence?.map(({ submitted_by, description, file_name, file_text }) => ({
        submitted_by: submitted_by && hide(submitted_by),
        description: hide(description),
        file_name: file_name && hide(file_name),
        file_text: file_text && hide(file_text),
      })),
    },
    messages: messages.map((message) => ({
      ...message,
      name: message.role === 'mediator' ? message.name : labelOf(message),
      content: hide(message.content),
    })),
    unmask: replacerOf(
      new Map(
        order.flatMap((party) =>
          [labelOf(party), labelOf(party).replace('PARTY_', 'Party ')].map((label) => [label, party.name]),
        ),
      ),
    ),
  };
}

/** The whole name, and each capitalised word of it that is no other party's, since people go by first names. */
function spellingsOf({ name }: Party, parties: Party[]): string[] {
  const wordsOf = (text: string): string[] => text.match(/\p{Lu}[\p{L}\p{M}]+/gu) ?? [];
  const isOwn = (word: string): boolean =>
    parties.filter((party) => wordsOf(party.name).includes(word)).length === 1;

  const words = wordsOf(name).filter(
    (word) => word.length >= SHORTEST_NAME_PART && word !== 'The' && isOwn(word),
  );
  return [...casesOf(name), ...words];
}

function casesOf(name: string): string[] {
  return name.length >= SHORTEST_NAME_PART ? [name, name.toLowerCase(), name.toUpperCase()] : [name];
}

/** Replaces whole words in one pass, the longest first, so that no replacement is itself replaced. */
function replacerOf(replacements: Map<string, string>): (text: string) => string {
  const alternatives = [...replacements.keys()]
    .sort((first, second) => second.length - first.length)
    .map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));

  // Scripts without capitals mostly have no spaces either, so only cased letters and digits continue a word.
  const pattern = new RegExp(
    `(?<![\\p{Cased}\\p{N}])(?:${alternatives.join('|')})(?![\\p{Cased}\\p{N}])`,
    'gu',
  );
  return (text) => text.replace(pattern, (found) => replacements.get(found) ?? found);
}
