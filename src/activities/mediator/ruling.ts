import { z } from 'zod';
import { settledDivision } from '../../domain/mediation/division.js';
import type { Ruling } from '../../domain/mediation/mediation.js';
import { mentionsMoney } from '../../domain/mediation/procedural/statements.js';
import type { Message } from '../../domain/mediation/transcript.js';
import { caseFacts, withBriefing } from './briefing.js';
import type { BriefedSession } from './dossier.js';
import { mask } from './masks.js';
import type { Model } from './model.js';
import { askForJson, divisionOf, malformed, money, several, words } from './structured.js';

const ruling = z.object({
  findings: several(z.object({ text: words(2000), message_ids: several(z.string().trim(), 1, 50) }), 1, 30),
  reasons: words(6000),
  outcome: words(4000),
  money,
  next_steps: several(words(1000), 0, 15),
  summary: words(1000),
});

const ABRIDGED =
  'The conversation was too long for the model, which read only part of it, with every party’s first and last message.';

/** The model's ruling and, wherever money is in question, a second one with the sides swapped. */
export async function modelRulings(
  model: Model,
  session: BriefedSession,
  messages: Message[],
): Promise<{ first: Ruling; second?: Ruling }> {
  const first = await modelRuling(model, session, messages, false);

  // An answer that awards nothing can be as one-sided as one that awards everything.
  const isAboutMoney =
    first.division !== null ||
    messages.some(({ role, content }) => role !== 'mediator' && mentionsMoney(content));
  if (!isAboutMoney || settledDivision(session)) return { first };

  return { first, second: await modelRuling(model, session, messages, true) };
}

export function modelRuling(
  model: Model,
  open: BriefedSession,
  openMessages: Message[],
  isSwapped: boolean,
): Promise<Ruling> {
  const { session, messages, unmask } = mask(open, openMessages, isSwapped);

  return withBriefing(caseFacts(session), messages, async (briefing) => {
    const answer = await askForJson(model, session, { purpose: 'ruling', prompt: briefing.prompt }, ruling);

    const cited = answer.findings.flatMap(({ message_ids }) => message_ids);
    if (!cited.every((id) => briefing.messages.some((message) => message.id === id))) {
      throw malformed('The model’s ruling cites a message that does not exist');
    }

    return {
      ruledBy: { kind: 'model', name: model.name },
      summary: unmask(answer.summary),
      findings: answer.findings.map(({ text, message_ids }) => ({
        text: unmask(text),
        messageIds: message_ids,
      })),
      reasons: unmask(answer.reasons) + (briefing.isAbridged ? `\n${ABRIDGED}` : ''),
      outcome: unmask(answer.outcome),
      nextSteps: answer.next_steps.map(unmask),
      division: settledDivision(session) ?? divisionOf(session, answer.money),
    };
  });
}
