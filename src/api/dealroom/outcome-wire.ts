import { z } from 'zod';
import type { AgreedDeal, Deal, DealOutline, Round, SuggestedDeal } from '../../domain/deal/deal.js';
import type { PartyRole } from '../../domain/deal/settlement.js';
import type { Template } from '../../domain/deal/template.js';
import { viewTerms } from '../../domain/deal/view.js';

const score = z
  .number()
  .nullable()
  .describe('From 0 to 100. Null where the other side’s playbook is private');
const scores = z.object({ initiator: score, respondent: score });

const settledClause = z.object({
  clauseId: z.string(),
  clauseTitle: z.string(),
  title: z.string(),
  category: z.string(),
  status: z.string(),
  agreedOptionId: z.string(),
  agreedOptionLabel: z.string(),
  satisfactionInitiator: score,
  satisfactionRespondent: score,
  satisfaction: scores.extend({ reasoning: z.string() }),
  reasoning: z.string(),
});

export const proposals = z.array(
  z.object({
    id: z.string(),
    clauseId: z.string(),
    optionCode: z.string(),
    rationale: z.string().nullable(),
    status: z.literal('PENDING'),
    applied: z.boolean().describe('False where the other side’s playbook ruled the proposal out'),
  }),
);

const round = z.object({
  roundNumber: z.number(),
  expiresAt: z.string(),
  acceptedBy: z.array(z.string()),
  proposedBy: z.string().nullable(),
  proposals,
});

/** The protocol's examples give the answer to a join and a deal's detail different keys. Both carry them all. */
export const outcome = z.object({
  status: z.string(),
  agentDealRoomId: z.string(),
  dealRoomId: z.string().nullable(),
  failureReason: z.string().nullable(),
  envelopeId: z.string().nullable(),
  round: round.optional().describe('While the deal is SUGGESTED'),
  clauses: z.array(settledClause).optional(),
  overallSatisfaction: scores.optional(),
  explanation: z
    .object({ summary: z.string(), won: z.array(z.string()), traded: z.array(z.string()) })
    .optional(),
  conflicts: z.array(z.object({ clauseId: z.string(), reason: z.string() })).optional(),
  negotiationLog: z.record(z.string(), z.unknown()).optional(),
});

export function presentEnding(
  deal: DealOutline,
): Pick<z.input<typeof outcome>, 'status' | 'dealRoomId' | 'failureReason' | 'envelopeId'> {
  return {
    status: deal.status,
    dealRoomId: deal.roomId,
    failureReason: deal.status === 'FAILED' ? deal.failure.reason : null,
    envelopeId: deal.status === 'AGREED' ? deal.envelopeId : null,
  };
}

export function presentOutcome(deal: Deal, template: Template, viewer: PartyRole): z.input<typeof outcome> {
  const head = { ...presentEnding(deal), agentDealRoomId: deal.id };

  switch (deal.status) {
    case 'PENDING_RESPONDENT':
      return head;
    case 'SUGGESTED':
      return { ...head, round: presentRound(deal.id, deal.round), ...presentTerms(deal, template, viewer) };
    case 'AGREED':
      return { ...head, ...presentTerms(deal, template, viewer) };
    case 'FAILED': {
      const { conflicts } = deal.failure;
      return {
        ...head,
        conflicts,
        negotiationLog: conflicts.length > 0 ? { step: 'red_line_check', conflicts } : undefined,
      };
    }
  }
}

export function presentRound(
  dealId: string,
  { number, expiresAt, acceptedBy, counter }: Round,
): z.input<typeof round> {
  return {
    roundNumber: number,
    expiresAt,
    acceptedBy: acceptedBy.map((role) => role.toUpperCase()),
    proposedBy: counter?.by.toUpperCase() ?? null,
    proposals: (counter?.proposals ?? []).map((proposal, index) => ({
      id: `${dealId}:${number}:${index + 1}`,
      ...proposal,
      status: 'PENDING',
    })),
  };
}

function presentTerms(
  deal: SuggestedDeal | AgreedDeal,
  template: Template,
  viewer: PartyRole,
): Partial<z.input<typeof outcome>> {
  const { clauses, satisfaction, explanation } = viewTerms(deal, template, viewer);

  return {
    clauses: clauses.map(
      ({ clauseId, title, category, optionCode, optionLabel, satisfaction, reasoning }) => ({
        clauseId,
        clauseTitle: title,
        title,
        category,
        status: deal.status,
        agreedOptionId: optionCode,
        agreedOptionLabel: optionLabel,
        satisfactionInitiator: satisfaction.initiator,
        satisfactionRespondent: satisfaction.respondent,
        satisfaction: { ...satisfaction, reasoning },
        reasoning,
      }),
    ),
    overallSatisfaction: satisfaction,
    explanation,
    negotiationLog: Object.fromEntries(
      clauses.map(({ clauseId, outcome, optionCode }) => [clauseId, { outcome, optionCode }]),
    ),
  };
}
