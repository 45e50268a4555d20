import { z } from 'zod';
import { settledDivision } from '../../domain/mediation/division.js';
import { mayDraft, type Proposal } from '../../domain/mediation/drafts.js';
import type { Mediation } from '../../domain/mediation/mediation.js';
import { callableParties, type MediatorTurn } from '../../domain/mediation/mediator-turn.js';
import { MEDIATOR_NAME, type Message } from '../../domain/mediation/transcript.js';
import { turnFacts, withBriefing } from './briefing.js';
import type { Stream } from './consult.js';
import type { BriefedSession } from './dossier.js';
import type { Model } from './model.js';
import { systemPrompt } from './prompts.js';
import { askForJson, divisionOf, malformed, money, several, words } from './structured.js';
import { speechOf, speechSoFar, tagsOf } from './tags.js';

const draft = z.object({
  summary: words(2000),
  principles: several(z.object({ category: words(40), title: words(200), description: words(2000) }), 0, 20),
  money,
});

export async function modelTurn(
  model: Model,
  session: BriefedSession,
  messages: Message[],
  stream: Stream,
): Promise<MediatorTurn> {
  const answer = await withBriefing(turnFacts(session), messages, ({ prompt }) =>
    model.ask({
      purpose: 'turn',
      system: systemPrompt(session, 'turn'),
      prompt,
      onText: (text) => stream(speechSoFar(text)),
    }),
  );

  const speech = speechOf(answer);
  if (speech === '') throw malformed('The model said nothing');

  const { next, wantsDraft, wantsToClose } = tagsOf(answer);
  const said: Message = { id: 'now', at: '', role: 'mediator', name: MEDIATOR_NAME, content: speech };
  const isDraftDue =
    (wantsDraft || isDraftOwed(session)) &&
    mayDraft(session) &&
    session.parties.some(({ hasSpoken }) => hasSpoken);
  const proposal = isDraftDue ? await modelDraft(model, session, [...messages, said]) : undefined;

  return { number: session.mediatorTurns, by: 'model', speech, next, proposal, wantsToClose };
}

export async function modelDraft(
  model: Model,
  session: BriefedSession,
  messages: Message[],
): Promise<Proposal> {
  const { summary, principles, money } = await withBriefing(turnFacts(session), messages, ({ prompt }) =>
    askForJson(model, session, { purpose: 'draft', prompt }, draft),
  );

  const division = settledDivision(session) ?? (session.stake && divisionOf(session, money));
  if (principles.length === 0 && !division) throw malformed('The model’s draft has no terms');
  return { summary, principles, division };
}

/** Whatever the model thinks, a settled sum goes to the vote, and the last turn leaves the parties something to approve. */
function isDraftOwed(session: Mediation): boolean {
  const { step, draft } = session;
  const isLastChance = callableParties(session).length === 0 && draft?.status !== 'pending';
  return isLastChance || (step.awaits === 'mediator' && step.cue === 'sum_settled');
}
