import { spellDivision } from '../../domain/mediation/division.js';
import type { Deadline, Mediation, Outcome, Ruling } from '../../domain/mediation/mediation.js';
import { spellSum } from '../../domain/mediation/money.js';
import { rulerOf } from '../../domain/mediation/notices.js';
import type { Message } from '../../domain/mediation/transcript.js';
import { listOf } from '../../domain/text.js';
import { spellInstant } from '../../domain/time.js';
import { facts, heading, paragraph } from '../evidence/blocks.js';
import type { Block, Document } from '../tree.js';

const ANSWERS = {
  explicit: 'accepted expressly',
  implied: 'accepted by posting after the notice',
  rejected: 'rejected',
};

/** The outcome first, for whoever has to act on it, and then all that was said. */
export function recordDocument(session: Mediation, outcome: Outcome, messages: Message[]): Document {
  return {
    title: session.title,
    language: 'en',
    footer: `Mediation ${session.id}`,
    blocks: [
      { type: 'title', text: session.title, subtitle: 'Record of a mediation' },
      factsOf(session),
      ...(outcome.ruling ? rulingBlocks(session, outcome.ruling) : outcomeBlocks(outcome)),
      heading('Conversation'),
      ...messages.flatMap(messageBlocks),
    ],
  };
}

function factsOf(session: Mediation): Block {
  const { description, parties, model, arbiter, stake, deadline, startedAt, step } = session;

  return facts({
    About: description,
    Parties: listOf(parties.map(({ name }) => name)),
    Mediator: model ? `AI model ${model}` : 'Procedural (a program, no AI)',
    Arbiter: arbiter?.name,
    Stake: stake && spellSum(stake),
    'Binding deadline': deadline && spellDeadline(session, deadline),
    Started: startedAt && spellInstant(startedAt),
    Ended: step.awaits === 'nothing' && spellInstant(step.since),
  });
}

function spellDeadline({ parties }: Mediation, { turnsEach, answers }: Deadline): string {
  const each = parties.map(
    ({ role, name }) => `${name} ${answers[role] ? ANSWERS[answers[role]] : 'did not answer'}`,
  );
  return `After ${turnsEach} ${turnsEach === 1 ? 'turn' : 'turns'} each. ${each.join('; ')}.`;
}

function outcomeBlocks({ reason, summary, outcome, principles }: Outcome): Block[] {
  if (reason !== 'draft_approved') return [heading('Outcome'), paragraph(summary), paragraph(outcome)];

  const terms = principles.map(
    ({ title, description }, index): Block => ({
      type: 'numbered',
      number: `${index + 1}.`,
      depth: 0,
      content: [{ text: `${title}. `, bold: true }, { text: description }],
    }),
  );
  return [heading('Agreement'), paragraph(`Every party approved these terms. ${summary}`), ...terms];
}

function rulingBlocks(session: Mediation, ruling: Ruling): Block[] {
  const findings = ruling.findings.map(({ text, messageIds }) =>
    messageIds.length > 0 ? `${text} (${messageIds.join(', ')})` : text,
  );

  return [
    heading(rulerOf(ruling)),
    paragraph(ruling.summary),
    ...listUnder('Findings', findings),
    heading('Reasons', 3),
    paragraph(ruling.reasons),
    heading('Outcome', 3),
    paragraph(ruling.outcome),
    ...(ruling.division ? [paragraph(spellDivision(session, ruling.division))] : []),
    ...listUnder('Next steps', ruling.nextSteps),
  ];
}

/** The words are set off as a quotation, so that none of them can pass for another speaker's heading. */
function messageBlocks({ id, name, at, content }: Message): Block[] {
  return [
    {
      type: 'paragraph',
      small: true,
      content: [{ text: name, bold: true }, { text: ` · ${spellInstant(at)} · ${id}` }],
    },
    { type: 'quote', blocks: content.split(/\n{2,}/).map(paragraph) },
  ];
}

function listUnder(title: string, items: string[]): Block[] {
  return items.length === 0
    ? []
    : [heading(title, 3), { type: 'list', ordered: true, items: items.map((item) => [paragraph(item)]) }];
}
