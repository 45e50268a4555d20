/** When the procedural mediator puts the shared text to the vote, and which of it. */
import { listOf } from '../../text.js';
import { settledDivision } from '../division.js';
import { mayDraft, type Proposal } from '../drafts.js';
import type { Mediation } from '../mediation.js';
import { hasRival, type SharedText, type Term, termInItsVoice, titleOf } from './shared-text.js';
import { mentionsMoney } from './statements.js';

/** After this many turns each, what is uncontested goes to the vote although other topics are still open. */
const TURNS_BEFORE_PARTIAL_DRAFT = 3;

export function proposalFrom(session: Mediation, text: SharedText): Proposal | undefined {
  const principles = text.terms
    .filter(({ standing }) => standing !== 'contested')
    .map((term) => ({
      category: categoryOf(term),
      title: titleOf(term),
      description: termInItsVoice(session, term),
    }));
  if (!mayDraft(session) || !isDue(session, text, principles)) return undefined;

  const open = [...new Set(text.terms.filter(({ standing }) => standing === 'contested').map(titleOf))];
  const summary = `These are the terms that nobody contests.${open.length > 0 ? ` They leave open: ${listOf(open)}.` : ''}`;
  return { summary, principles, division: null };
}

function isDue(session: Mediation, text: SharedText, principles: Proposal['principles']): boolean {
  const { parties, step, stake } = session;
  const cue = step.awaits === 'mediator' && step.cue;
  const isSumSettled = settledDivision(session) !== null;

  if (cue === 'sum_settled') return true;
  // Words cannot divide a stake: that takes sealed offers, or a party's own proposal.
  if (!isSumSettled && (principles.length === 0 || stake !== null)) return false;
  if (parties.some(({ turnsUsed }) => turnsUsed === 0) || !isWorthAnotherVote(session, text, principles))
    return false;

  const contested = text.terms.filter(({ standing }) => standing === 'contested');
  const isPlainRevision = cue === 'draft_rejected' && !contested.some((term) => hasRival(term, text.terms));
  return (
    contested.length === 0 ||
    isPlainRevision ||
    parties.every(({ turnsUsed }) => turnsUsed >= TURNS_BEFORE_PARTIAL_DRAFT)
  );
}

/** A text that was voted on comes back only if it has changed, or if everybody has since agreed to all of it. */
function isWorthAnotherVote(
  { draft, step }: Mediation,
  text: SharedText,
  principles: Proposal['principles'],
): boolean {
  if (!draft) return true;

  // The rules add the last principle of a draft with a sum.
  const before = draft.division ? draft.principles.slice(0, -1) : draft.principles;
  const isSame =
    before.length === principles.length &&
    before.every(({ description }, index) => description === principles[index]?.description);
  const isChangeOfMind =
    draft.status !== 'pending' &&
    step.awaits === 'mediator' &&
    step.cue === 'party_spoke' &&
    text.wasLastUnderstood;

  return !isSame || (isChangeOfMind && text.terms.every(({ standing }) => standing === 'agreed'));
}

function categoryOf({ text }: Term): string {
  return mentionsMoney(text) || /\b(split|share|divide|pay)/i.test(text) ? 'resource_sharing' : 'values';
}
