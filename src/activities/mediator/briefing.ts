/** What the model is told of a session: one JSON object, in which a party's words can only ever be a string. */

import { settledDivision, spellDivision } from '../../domain/mediation/division.js';
import { mayDraft } from '../../domain/mediation/drafts.js';
import { turnsLeft } from '../../domain/mediation/floor.js';
import { nameOf } from '../../domain/mediation/mediation.js';
import { callableParties, mayClose } from '../../domain/mediation/mediator-turn.js';
import { decimalOf } from '../../domain/mediation/money.js';
import type { Message } from '../../domain/mediation/transcript.js';
import type { BriefedSession, Submission } from './dossier.js';
import { ModelFault } from './faults.js';
import { defang } from './tags.js';

/** In characters. A server says only that a prompt is too long, so the budget is halved until it fits. */
const LARGEST_BUDGET = 400_000;
const SMALLEST_BUDGET = 1000;
const OVERHEAD_PER_MESSAGE = 60;

interface Facts {
  [name: string]: unknown;
  evidence?: Submission[] | undefined;
}

export interface Briefing {
  prompt: string;
  /** The messages that are in it. */
  messages: Message[];
  isAbridged: boolean;
}

/** Asks with the whole conversation, and with less and less of it while the model's context is too small. */
export async function withBriefing<Answer>(
  facts: Facts,
  messages: Message[],
  ask: (briefing: Briefing) => Promise<Answer>,
): Promise<Answer> {
  for (
    let budget = Math.min(Math.max(sizeOf(messages), sizeOfFiles(facts)), LARGEST_BUDGET);
    ;
    budget = Math.floor(budget / 2)
  ) {
    try {
      return await ask(brief(facts, messages, budget));
    } catch (error) {
      if (!(error instanceof ModelFault && error.kind === 'too_long') || budget < SMALLEST_BUDGET)
        throw error;
    }
  }
}

/** The facts for a ruling, which has no use for whose turn it is. */
export function caseFacts(session: BriefedSession): Facts {
  const { title, description, stake, parties, evidence } = session;
  const settled = settledDivision(session);

  return {
    title,
    description,
    parties: parties.map(({ name }) => name),
    stake: stake && { amount: Number(decimalOf(stake.units, stake.decimals)), currency: stake.currency },
    settled_sum: settled && spellDivision(session, settled),
    evidence,
  };
}

export function turnFacts(session: BriefedSession): Facts {
  const { mode, step, parties, deadline, draft, sealedOffers } = session;

  return {
    ...caseFacts(session),
    goal:
      mode === 'agreement'
        ? 'shared principles that every party approves'
        : 'a concrete outcome to a dispute',
    you_speak_because: step.awaits === 'mediator' ? step.cue : null,
    parties: parties.map((party) => ({
      name: party.name,
      turns_used: party.turnsUsed,
      turns_left: turnsLeft(session, party),
    })),
    may_speak_next: callableParties(session).map(({ name }) => name),
    may_draft: mayDraft(session),
    may_close: mayClose(session),
    binding_deadline: deadline && { turns_each: deadline.turnsEach, status: deadline.status },
    draft: draft && {
      number: draft.number,
      status: draft.status,
      votes: Object.entries(draft.votes).map(([role, vote]) => ({ party: nameOf(session, role), vote })),
    },
    sealed_offers: sealedOffers && { status: sealedOffers.status, round: sealedOffers.round },
  };
}

function brief({ evidence, ...facts }: Facts, all: Message[], budget: number): Briefing {
  const isAbridged = sizeOf(all) > budget;
  const messages = isAbridged ? abridge(all, budget) : all;

  const briefing = {
    session: facts,
    evidence: evidence && shortenFiles(evidence, budget),
    messages_left_out: all.length - messages.length,
    conversation: messages.map(({ id, name, content }) => ({ id, speaker: name, text: content })),
  };
  const prompt = JSON.stringify(briefing, (_key, value: unknown) =>
    typeof value === 'string' ? defang(value) : value,
  );
  return { prompt, messages, isAbridged };
}

/** Keeps each party's first and last words, so that nobody goes unheard, and then the newest messages that fit. */
function abridge(all: Message[], budget: number): Message[] {
  const roles = [...new Set(all.map(({ role }) => role))].filter((role) => role !== 'mediator');
  const essential = roles.flatMap((role) => [
    all.find((each) => each.role === role),
    all.findLast((each) => each.role === role),
  ]);

  const longest = Math.floor(budget / (essential.length + 1));
  const clip = (message: Message): Message =>
    message.content.length > longest
      ? { ...message, content: `${message.content.slice(0, longest).toWellFormed()}…` }
      : message;

  const kept = new Set(all.filter((message) => essential.includes(message)));
  let room = budget - sizeOf([...kept].map(clip));

  for (const message of all.toReversed().filter((each) => !kept.has(each))) {
    room -= sizeOf([clip(message)]);
    if (room < 0) break;
    kept.add(message);
  }
  return all.filter((message) => kept.has(message)).map(clip);
}

/** Each file gets the same room, so that a long one cannot crowd out the other party's. */
function shortenFiles(evidence: Submission[], budget: number): Submission[] {
  if (sizeOfFiles({ evidence }) <= budget) return evidence;

  const longest = Math.floor(budget / evidence.filter(({ file_text }) => file_text).length);
  return evidence.map((item) =>
    item.file_text && item.file_text.length > longest
      ? { ...item, file_text: `${item.file_text.slice(0, longest).toWellFormed()}…` }
      : item,
  );
}

function sizeOfFiles({ evidence = [] }: Facts): number {
  return evidence.reduce((size, { file_text }) => size + (file_text?.length ?? 0), 0);
}

function sizeOf(messages: Message[]): number {
  return messages.reduce((size, { content }) => size + content.length + OVERHEAD_PER_MESSAGE, 0);
}
