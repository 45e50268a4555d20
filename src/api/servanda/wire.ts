/** A session as the protocol shows it. What is private, such as a sealed offer, never gets this far. */
import { z } from 'zod';
import { awaitsConsentOf } from '../../domain/mediation/deadline.js';
import { awaitsVoteOf } from '../../domain/mediation/drafts.js';
import {
  type Division,
  type Draft,
  type Mediation,
  type Outcome,
  type Party,
  type Ruling,
  SESSION_STATUSES,
} from '../../domain/mediation/mediation.js';
import { decimalOf } from '../../domain/mediation/money.js';
import { type Message, turnOf } from '../../domain/mediation/transcript.js';

export const status = z.enum(SESSION_STATUSES);

export const message = z.object({
  id: z.string(),
  sender_role: z.string(),
  sender_name: z.string(),
  content: z.string(),
  created_at: z.string(),
});

export const principle = z.object({
  id: z.string(),
  category: z.string(),
  title: z.string(),
  description: z.string(),
});

const division = z.object({ currency: z.string(), amounts: z.record(z.string(), z.string()) }).nullable();

const draft = z.object({
  draft_id: z.string(),
  summary: z.string(),
  principles: z.array(principle),
  division,
});

const ruling = z.object({
  ruled_by: z.object({ kind: z.enum(['model', 'procedural', 'person']), name: z.string() }),
  summary: z.string(),
  findings: z.array(z.object({ text: z.string(), message_ids: z.array(z.string()) })),
  reasons: z.string(),
  outcome: z.string(),
  next_steps: z.array(z.string()),
  division,
});

const closing = z.object({
  reason: z.string(),
  summary: z.string(),
  outcome: z.string(),
  next_steps: z.array(z.string()),
  division,
});

export const turn = z.object({
  allowed_speakers: z.array(z.string()),
  mediator_responding: z.boolean(),
  your_role: z.string(),
  is_your_turn: z.boolean(),
  until: z.string().nullable(),
});

/** What the socket tells by events, for a client that has only REST. */
export const progress = z.object({
  pending: z.object({
    binding_deadline: z.object({ turns_each: z.number() }).nullable(),
    draft: draft.nullable(),
    sealed_offer: z
      .object({ round: z.number(), side: z.enum(['pay', 'receive']), currency: z.string() })
      .nullable(),
  }),
  binding_deadline: z
    .object({ turns_each: z.number(), status: z.string(), answers: z.record(z.string(), z.string()) })
    .nullable(),
  draft: draft.extend({ status: z.string(), votes: z.record(z.string(), z.string()) }).nullable(),
  sealed_offers: z
    .object({
      status: z.string(),
      round: z.number(),
      payer: z.string(),
      settled_amount: z.string().nullable(),
    })
    .nullable(),
  outcome: closing.extend({ ruling: ruling.nullable() }).nullable(),
});

export function presentMessage({ id, role, name, content, at }: Message): z.input<typeof message> {
  return { id, sender_role: role, sender_name: name, content, created_at: at };
}

export function presentTurn(session: Mediation, { role }: Party): z.input<typeof turn> {
  const { speaker, until, isMediatorResponding } = turnOf(session);

  return {
    allowed_speakers: speaker ? [speaker.role] : [],
    mediator_responding: isMediatorResponding,
    your_role: role,
    is_your_turn: speaker?.role === role,
    until,
  };
}

export function presentProgress(session: Mediation, party: Party): z.input<typeof progress> {
  const { deadline, draft, sealedOffers: offers, outcome } = session;
  const awaitsOffer =
    session.status === 'negotiating' && offers?.status === 'open' && offers.waiting?.by !== party.role;

  return {
    pending: {
      binding_deadline:
        deadline && awaitsConsentOf(session, party) ? { turns_each: deadline.turnsEach } : null,
      draft: draft && awaitsVoteOf(session, party) ? presentDraft(draft) : null,
      sealed_offer: awaitsOffer
        ? {
            round: offers.round,
            side: offers.payer === party.role ? 'pay' : 'receive',
            currency: offers.currency,
          }
        : null,
    },
    binding_deadline: deadline && {
      turns_each: deadline.turnsEach,
      status: deadline.status,
      answers: byRole(deadline.answers, String),
    },
    draft: draft && { ...presentDraft(draft), status: draft.status, votes: byRole(draft.votes, String) },
    sealed_offers: offers && {
      status: offers.status,
      round: offers.round,
      payer: offers.payer,
      settled_amount: offers.settledUnits === null ? null : decimalOf(offers.settledUnits, offers.decimals),
    },
    outcome: outcome && {
      ...presentClosing(outcome),
      ruling: outcome.ruling && presentRuling(outcome.ruling),
    },
  };
}

export function presentDraft({
  id,
  summary,
  principles,
  division,
}: Pick<Draft, 'id' | 'summary' | 'principles' | 'division'>): z.input<typeof draft> {
  return { draft_id: id, summary, principles, division: presentDivision(division) };
}

export function presentClosing({
  reason,
  summary,
  outcome,
  nextSteps,
  division,
}: Omit<Outcome, 'ruling' | 'principles'>): z.input<typeof closing> {
  return { reason, summary, outcome, next_steps: nextSteps, division: presentDivision(division) };
}

export function presentRuling({
  ruledBy,
  findings,
  nextSteps,
  division,
  ...words
}: Ruling): z.input<typeof ruling> {
  return {
    ...words,
    ruled_by: ruledBy,
    findings: findings.map(({ text, messageIds }) => ({ text, message_ids: messageIds })),
    next_steps: nextSteps,
    division: presentDivision(division),
  };
}

function presentDivision(given: Division | null): z.input<typeof division> {
  return (
    given && {
      currency: given.currency,
      amounts: byRole(given.shares, (units) => decimalOf(units, given.decimals)),
    }
  );
}

function byRole<Value>(
  values: Partial<Record<string, Value>>,
  spell: (value: Value) => string,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(values).flatMap(([role, value]) => (value === undefined ? [] : [[role, spell(value)]])),
  );
}
