/** What a party sends, in the same words by REST, by socket and from the room's forms. */
import { z } from 'zod';
import type { NewSession } from '../../db/mediations/sessions.js';
import type { Account } from '../../domain/accounts.js';
import type { Action } from '../../domain/mediation/actions.js';
import type { Newcomer } from '../../domain/mediation/lobby.js';
import { MODES, STYLES } from '../../domain/mediation/mediation.js';
import { readUnits, USUAL_DECIMALS } from '../../domain/mediation/money.js';
import { tierOf } from '../../domain/mediation/tiers.js';
import { orThrow } from '../../domain/refusal.js';
import { comparable } from '../../domain/text.js';
import { DAY } from '../../domain/time.js';
import type { Settings } from '../../settings.js';
import {
  choice,
  emailAddress,
  id,
  instant,
  line,
  optional,
  prose,
  wholeNumber,
  withDefault,
} from '../http/fields.js';

/** The session's tier sets the real limit, and its refusal has a status of its own. */
export const spoken = prose(Number.MAX_SAFE_INTEGER);

/** A number is beyond doubt where its spelling would not be, so its decimals are padded past three. */
export const amount: z.ZodType<string> = z
  .union([z.number().min(0).max(1e13), line(40)])
  .transform((value) => (typeof value === 'number' ? value.toFixed(4) : value));

export const currency = line(12);

export const newSession = z.object({
  title: line(),
  description: optional(prose(10_000)),
  mediator_style: optional(choice(STYLES)),
  mode: optional(choice(MODES)),
  binding_turns: optional(wholeNumber(1, 1_000_000)),
  turn_timeout_seconds: withDefault(wholeNumber(1, 90 * DAY), DAY),
  expires_at: optional(instant),
  stake: optional(z.object({ amount, currency })),
  reminder_email: optional(emailAddress),
});

export const action: z.ZodType<Action> = z.preprocess(
  (frame) => (hasTextAction(frame) ? { ...frame, action: comparable(frame.action) } : frame),
  z.discriminatedUnion('action', [
    z.object({ action: z.literal('send_message'), content: spoken }),
    z.object({ action: z.literal('approve_draft'), draft_id: optional(id) }),
    z.object({ action: z.literal('reject_draft'), draft_id: optional(id), feedback: optional(spoken) }),
    z.object({
      action: z.literal('vote_principle'),
      principle_id: id,
      vote: choice(['approve', 'reject', 'abstain']),
    }),
    z.object({ action: z.literal('accept_binding_deadline') }),
    z.object({ action: z.literal('reject_binding_deadline') }),
    z.object({
      action: z.literal('sealed_offer'),
      side: choice(['pay', 'receive']),
      amount,
      currency: optional(currency),
    }),
    z.object({ action: z.literal('propose_split'), amounts: z.record(z.string(), amount) }),
  ]),
);

export function sessionWanted(
  body: z.output<typeof newSession>,
  account: Account,
  joinedBy: Newcomer['joinedBy'],
  settings: Settings,
): NewSession {
  const { stake } = body;

  return {
    title: body.title,
    description: body.description,
    style: body.mediator_style,
    mode: body.mode,
    bindingTurns: body.binding_turns,
    turnTimeoutSeconds: body.turn_timeout_seconds,
    expiresAt: body.expires_at,
    stake: stake && {
      units: orThrow(readUnits(stake.amount, USUAL_DECIMALS, 'stake.amount')),
      currency: stake.currency,
      decimals: USUAL_DECIMALS,
    },
    creator: newcomerOf(account, joinedBy, body.reminder_email),
    tier: tierOf(account, settings),
  };
}

export function newcomerOf(
  { id, name, email }: Account,
  joinedBy: Newcomer['joinedBy'],
  reminderEmail?: string,
): Newcomer {
  return { accountId: id, name, email: reminderEmail ?? email, joinedBy };
}

function hasTextAction(frame: unknown): frame is { action: string } {
  return typeof frame === 'object' && frame !== null && 'action' in frame && typeof frame.action === 'string';
}
