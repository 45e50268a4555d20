import { z } from 'zod';
import type { AgreedDeal, Deal } from '../../domain/deal/deal.js';
import { explain } from '../../domain/deal/engine/explain.js';
import type { Template } from '../../domain/deal/template.js';

const scores = z.object({ initiator: z.number(), respondent: z.number() });
const conflicts = z.array(z.object({ clauseId: z.string(), reason: z.string() }));

const settledClause = z.object({
  clauseId: z.string(),
  clauseTitle: z.string(),
  title: z.string(),
  category: z.string(),
  status: z.string(),
  agreedOptionId: z.string(),
  agreedOptionLabel: z.string(),
  satisfactionInitiator: z.number(),
  satisfactionRespondent: z.number(),
  satisfaction: scores.extend({ reasoning: z.string() }),
  reasoning: z.string(),
});

/** The protocol's examples give the answer to a join and a deal's detail different keys. Both carry them all. */
export const outcome = z.object({
  status: z.string(),
  agentDealRoomId: z.string(),
  dealRoomId: z.string().nullable(),
  failureReason: z.string().nullable(),
  clauses: z.array(settledClause).optional(),
  overallSatisfaction: scores.optional(),
  explanation: z
    .object({ summary: z.string(), won: z.array(z.string()), traded: z.array(z.string()) })
    .optional(),
  conflicts: conflicts.optional(),
  negotiationLog: z.record(z.string(), z.unknown()).optional(),
});

export const dealSummary = z.object({
  id: z.string(),
  dealRoomId: z.string().nullable(),
  status: z.string(),
  contractType: z.string(),
  governingLaw: z.string(),
  contractLanguage: z.string(),
  dealName: z.string(),
  initiatorCompany: z.string(),
  respondentCompany: z.string().nullable(),
  failureReason: z.string().nullable(),
  resolvedAt: z.string().nullable(),
  createdAt: z.string(),
  expiresAt: z.string(),
});

export const dealDetail = dealSummary.extend({ ...outcome.shape, attorneyAttestation: z.null() });

export const dealStatus = dealSummary
  .pick({ id: true, status: true, dealRoomId: true, failureReason: true, resolvedAt: true })
  .extend({ currentRound: z.number(), parties: z.array(z.object({ role: z.string(), status: z.string() })) });

export function presentSummary(deal: Deal): z.input<typeof dealSummary> {
  const { id, status, contractType, governingLaw, resolvedAt, createdAt, expiresAt } = deal;

  return {
    id,
    dealRoomId: deal.status === 'AGREED' ? deal.roomId : null,
    status,
    contractType,
    governingLaw,
    contractLanguage: deal.language,
    dealName: deal.name,
    initiatorCompany: deal.initiator.company,
    respondentCompany: deal.respondent?.company ?? deal.invited.company,
    failureReason: deal.status === 'FAILED' ? deal.failure.reason : null,
    resolvedAt,
    createdAt,
    expiresAt,
  };
}

export function presentStatus(deal: Deal): z.input<typeof dealStatus> {
  const { id, status, dealRoomId, failureReason, resolvedAt } = presentSummary(deal);
  const submitted = deal.status === 'AGREED' ? 'ACCEPTED' : 'SUBMITTED';
  const parties = [
    { role: 'INITIATOR', status: submitted },
    { role: 'RESPONDENT', status: deal.respondent ? submitted : 'PENDING' },
  ];
  return { id, status, dealRoomId, failureReason, resolvedAt, currentRound: 0, parties };
}

export function presentDetail(deal: Deal, template: Template, viewerId: string): z.input<typeof dealDetail> {
  return { ...presentSummary(deal), ...presentOutcome(deal, template, viewerId), attorneyAttestation: null };
}

export function presentOutcome(deal: Deal, template: Template, viewerId: string): z.input<typeof outcome> {
  const { id, status, dealRoomId, failureReason } = presentSummary(deal);
  const head = { status, agentDealRoomId: id, dealRoomId, failureReason };

  if (deal.status === 'AGREED') return { ...head, ...presentTerms(deal, template, viewerId) };
  if (deal.status !== 'FAILED') return head;

  const { conflicts } = deal.failure;
  const negotiationLog = conflicts.length > 0 ? { step: 'red_line_check', conflicts } : undefined;
  return { ...head, conflicts, negotiationLog };
}

/** The reasoning is the viewer's own, since it speaks of the viewer's playbook. */
function presentTerms(
  deal: AgreedDeal,
  template: Template,
  viewerId: string,
): Partial<z.input<typeof outcome>> {
  const viewer = viewerId === deal.initiator.accountId ? deal.initiator : deal.respondent;
  const { reasoning: reasons, ...explanation } = explain(template, viewer.stance, deal.terms);

  const clauses = deal.terms.clauses.map(({ clauseId, optionCode, satisfaction }) => {
    const clause = template.clauses.find((each) => each.clauseId === clauseId);
    const title = clause?.title ?? clauseId;
    const reasoning = reasons.find((reason) => reason.clauseId === clauseId)?.text ?? '';

    return {
      clauseId,
      clauseTitle: title,
      title,
      category: clause?.category ?? '',
      status: 'AGREED',
      agreedOptionId: optionCode,
      agreedOptionLabel: clause?.options.find(({ code }) => code === optionCode)?.label ?? optionCode,
      satisfactionInitiator: satisfaction.initiator,
      satisfactionRespondent: satisfaction.respondent,
      satisfaction: { ...satisfaction, reasoning },
      reasoning,
    };
  });

  const log = deal.terms.clauses.map(({ clauseId, outcome, optionCode }) => [
    clauseId,
    { outcome, optionCode },
  ]);
  return {
    clauses,
    overallSatisfaction: deal.terms.satisfaction,
    explanation,
    negotiationLog: Object.fromEntries(log),
  };
}
