import { z } from 'zod';
import { MAX_CLAUSES } from '../../domain/deal/engine/limits.js';
import { idInPath, numeric, optional, prose, withDefault } from '../http/fields.js';
import { route } from '../http/route.js';
import { acceptDeal, counterDeal, rejectDeal } from './answers.js';
import { boundedList, code } from './fields.js';
import { presentEnding, presentRound, proposals } from './outcome-wire.js';

const proposal = z.object({
  clauseId: code,
  optionCode: code,
  rationale: withDefault<string | null>(prose(2000), null).describe('Shown to the other side'),
});

export const acceptance = z.object({
  roundNumber: optional(numeric(z.number().min(0).int())).describe(
    'The round that you have read. If a counter has replaced it, nothing is accepted',
  ),
});

export const rejection = z.object({ reason: optional(prose(2000)) });

const counter = route({
  name: 'counterDeal',
  summary:
    'Change clauses of the suggested terms. This begins a new round, which both sides must accept afresh',
  method: 'POST',
  path: '/api/v1/agent/deals/:id/counter',
  access: 'negotiate',
  params: idInPath,
  body: z.object({ proposals: boundedList(proposal, 1, MAX_CLAUSES) }),
  reply: z.object({ roundNumber: z.number(), expiresAt: z.string(), proposals }),
  async handle(request, { db }) {
    const deal = await counterDeal(db, request, request.body.proposals);
    if (!deal.round) throw new Error(`The counter to deal ${deal.id} began no round.`);

    const { roundNumber, expiresAt, proposals } = presentRound(deal.id, deal.round);
    return { roundNumber, expiresAt, proposals };
  },
});

const accept = route({
  name: 'acceptDeal',
  summary: 'Accept the suggested terms. The deal is agreed once both sides have accepted the same round',
  method: 'POST',
  path: '/api/v1/agent/deals/:id/accept',
  access: 'negotiate',
  params: idInPath,
  body: acceptance,
  reply: z.object({
    accepted: z.boolean(),
    bothAccepted: z.boolean(),
    status: z.enum(['PENDING_ACCEPTANCE', 'AGREED']),
    envelopeId: z.string().nullable(),
  }),
  async handle(request, { db }) {
    const { status, envelopeId } = presentEnding(await acceptDeal(db, request, request.body.roundNumber));
    const bothAccepted = status === 'AGREED';

    return {
      accepted: true,
      bothAccepted,
      status: bothAccepted ? ('AGREED' as const) : ('PENDING_ACCEPTANCE' as const),
      envelopeId,
    };
  },
});

const reject = route({
  name: 'rejectDeal',
  summary: 'Reject the suggested terms, or withdraw a deal that nobody has joined. The deal fails',
  method: 'POST',
  path: '/api/v1/agent/deals/:id/reject',
  access: 'negotiate',
  params: idInPath,
  body: rejection,
  reply: z.object({ rejected: z.boolean(), reason: z.string().nullable() }),
  async handle(request, { db }) {
    const { failureReason } = presentEnding(await rejectDeal(db, request, request.body.reason));
    return { rejected: true, reason: failureReason };
  },
});

export const roundRoutes = [counter, accept, reject];
