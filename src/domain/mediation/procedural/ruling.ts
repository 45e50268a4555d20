import { listOf } from '../../text.js';
import { settledDivision } from '../division.js';
import { type Mediation, nameOf, type Ruling } from '../mediation.js';
import { PROCEDURAL_RULE } from '../notices.js';
import type { Message } from '../transcript.js';
import { sharedTextOf, spellTerm, type Term } from './shared-text.js';

/** Applies the rule that was announced, and nothing else. */
export function proceduralRuling(session: Mediation, messages: Message[]): Ruling {
  const { terms } = sharedTextOf(session, messages);
  const agreed = terms.filter(({ standing }) => standing === 'agreed');
  const open = terms.filter(({ standing }) => standing !== 'agreed');
  const isAnythingBinding = agreed.length > 0 || settledDivision(session) !== null;

  const findingOn = (term: Term, label: string): Ruling['findings'][number] => ({
    text: `${label}: ${spellTerm(session, term)}`,
    messageIds: [...new Set([term.proposedIn, ...term.support.values()])],
  });
  const backersOf = (term: Term): string =>
    listOf([...term.support.keys()].map((role) => nameOf(session, role)));

  return {
    ruledBy: { kind: 'procedural', name: 'procedural mediator' },
    summary:
      terms.length === 0
        ? 'No concrete term was proposed.'
        : `Every party agreed to ${agreed.length} of ${terms.length} ${terms.length === 1 ? 'term' : 'terms'}.`,
    findings: [
      ...agreed.map((term) => findingOn(term, 'Agreed')),
      ...open.map((term) => findingOn(term, `Not agreed, and wanted by ${backersOf(term)}`)),
      ...partiesWithoutTerms(session, messages, terms),
    ],
    reasons:
      `${session.model ? 'The AI model could not rule. ' : ''}This ruling does not weigh who is right. ` +
      `It follows the rule that was announced at the start: ${PROCEDURAL_RULE}`,
    outcome: isAnythingBinding
      ? ['The following binds the parties.', ...agreed.map((term) => `• ${spellTerm(session, term)}`)].join(
          '\n',
        )
      : 'No term was agreed by every party, so none binds them.',
    nextSteps: [
      ...(isAnythingBinding ? ['Carry out what was agreed.'] : []),
      ...(open.length > 0 || !isAnythingBinding
        ? ['Take what is still open to a new session, or to a person who can decide it.']
        : []),
    ],
    division: null,
  };
}

function partiesWithoutTerms({ parties }: Mediation, messages: Message[], terms: Term[]): Ruling['findings'] {
  return parties
    .filter(({ role }) => !terms.some(({ support }) => support.has(role)))
    .map(({ role, name }) => {
      const last = messages.findLast((message) => message.role === role);
      return last
        ? { text: `${name} spoke, but stands behind no concrete term.`, messageIds: [last.id] }
        : { text: `${name} did not speak.`, messageIds: [] };
    });
}
