/** The words that the rules themselves say. No model writes them, so they are always there and always true. */
import { spellSeconds } from '../time.js';
import { spellDivision } from './division.js';
import { type Deadline, type Draft, findParty, type Mediation, type Ruling } from './mediation.js';
import { spellSum } from './money.js';

export const PROCEDURAL_RULE =
  'a term binds if every party has agreed to it, and so does a sum settled by sealed offers. ' +
  'Everything else is recorded as not agreed, and no other money is awarded.';

/** Part of every opening, whoever mediates. */
export function groundRules(session: Mediation): string {
  const { limits, turnTimeoutSeconds, stake, deadline } = session;
  const turns = `Each party has up to ${limits.turnsEach} turns. The floor passes on after ${spellSeconds(turnTimeoutSeconds)} of silence.`;
  const money = stake ? ` The outcome divides ${spellSum(stake)}.` : '';

  return deadline ? `${turns}${money}\n\n${deadlineNotice(session, deadline)}` : turns + money;
}

export function deadlineNotice(session: Mediation, { status, turnsEach }: Deadline): string {
  if (status === 'rejected') return 'A binding deadline was proposed and rejected, so nobody will rule.';

  const terms = `If you have not agreed after ${turnsEach} ${turnsEach === 1 ? 'turn' : 'turns'} each, ${whoRules(session)}`;
  if (status === 'active') return `You have all accepted a binding deadline. ${terms}`;

  const consent = session.stake
    ? 'Since money hangs on the ruling, the deadline holds only if each of you accepts it expressly.'
    : 'Any of you may reject the deadline. Posting a message without having rejected it counts as accepting it.';
  return `A binding deadline is proposed. ${terms} ${consent}`;
}

function whoRules(session: Mediation): string {
  const { model, arbiter, dispute } = session;
  if (!model)
    return `the procedural mediator (a program, not an AI) decides by this rule: ${PROCEDURAL_RULE}`;

  const owner = arbiter?.ownerId && findParty(session, arbiter.ownerId);
  return [
    `the AI model ${model} rules from this conversation, with findings and reasons.`,
    arbiter?.instructions &&
      `It follows the instructions of the arbiter “${arbiter.name}”${owner ? `, which ${owner.name} wrote` : ''}.`,
    'On money it is asked twice, without names and with the sides swapped.',
    `If its answers differ, ${arbiter?.refereeEmail ? `${arbiter.refereeEmail} rules instead, unless that is a party` : 'no money is awarded'}.`,
    `If the model fails, this rule applies: ${PROCEDURAL_RULE}`,
    dispute &&
      `A ruling on the money is carried out after ${spellSeconds(dispute.secondsToAppeal)}, unless one of you appeals to a person before then. Without one, the dispute goes to a person.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function draftAsText({ number, summary, principles }: Draft): string {
  const list = principles.map(({ title, description }) => `• ${title}: ${description}`);
  const howToVote =
    'Approve it, or reject it with your reasons. A message is no vote: use the buttons, or the action approve_draft or reject_draft.';

  return [`Draft ${number}. ${summary}`, list.join('\n'), howToVote].join('\n\n');
}

export function rulerOf({ ruledBy: { kind, name } }: Ruling): string {
  return {
    model: `Ruling by the AI model ${name}`,
    procedural: 'Procedural ruling',
    person: `Ruling by ${name}`,
  }[kind];
}

export function rulingAsText(session: Mediation, ruling: Ruling): string {
  const findings = ruling.findings.map(
    ({ text, messageIds }) => `• ${text}${messageIds.length > 0 ? ` (${messageIds.join(', ')})` : ''}`,
  );

  return [
    `${rulerOf(ruling)}. ${ruling.summary}`,
    findings.length > 0 && `Findings\n${findings.join('\n')}`,
    `Reasons\n${ruling.reasons}`,
    `Outcome\n${ruling.outcome}${ruling.division ? `\n${spellDivision(session, ruling.division)}` : ''}`,
    ruling.nextSteps.length > 0 && `Next steps\n${ruling.nextSteps.map((step) => `• ${step}`).join('\n')}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
