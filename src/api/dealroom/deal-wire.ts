import { z } from 'zod';
import { type Deal, type DealOutline, PARTY_ROLES } from '../../domain/deal/deal.js';
import type { PartyRole } from '../../domain/deal/settlement.js';
import type { Template } from '../../domain/deal/template.js';
import { outcome, presentEnding, presentOutcome } from './outcome-wire.js';

const PARTY_STATUSES = ['PENDING', 'SUBMITTED', 'REVIEWING', 'ACCEPTED'] as const;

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
  envelopeId: z.string().nullable(),
  resolvedAt: z.string().nullable(),
  createdAt: z.string(),
  expiresAt: z.string(),
});

/** All that the initiator alone decides. */
export const dealOffer = dealSummary.extend({
  parameters: z.record(z.string(), z.string()),
  sign: z.boolean(),
  roundSeconds: z.number().nullable(),
});

export const dealDetail = dealOffer.extend({
  ...outcome.shape,
  attorneyAttestation: z
    .object({ name: z.string(), attorneyName: z.string(), barNumber: z.string(), statement: z.string() })
    .nullable(),
});

export const dealStatus = dealSummary
  .pick({ id: true, status: true, dealRoomId: true, failureReason: true, envelopeId: true, resolvedAt: true })
  .extend({
    currentRound: z.number(),
    roundExpiresAt: z.string().nullable(),
    parties: z.array(z.object({ role: z.string(), status: z.enum(PARTY_STATUSES) })),
  });

export function presentSummary(deal: DealOutline): z.input<typeof dealSummary> {
  const { id, contractType, governingLaw, resolvedAt, createdAt, expiresAt } = deal;

  return {
    id,
    ...presentEnding(deal),
    contractType,
    governingLaw,
    contractLanguage: deal.language,
    dealName: deal.name,
    initiatorCompany: deal.initiator.company,
    respondentCompany: deal.respondent?.company ?? deal.invited.company,
    resolvedAt,
    createdAt,
    expiresAt,
  };
}

export function presentOffer(deal: Deal): z.input<typeof dealOffer> {
  const { parameters, sign, roundSeconds } = deal;
  return { ...presentSummary(deal), parameters, sign, roundSeconds };
}

export function presentDetail(deal: Deal, template: Template, viewer: PartyRole): z.input<typeof dealDetail> {
  const attestation = deal.status === 'AGREED' ? deal.attestation : null;

  return {
    ...presentOffer(deal),
    ...presentOutcome(deal, template, viewer),
    attorneyAttestation: attestation && { ...attestation, attorneyName: attestation.name },
  };
}

export function presentStatus(deal: Deal): z.input<typeof dealStatus> {
  return {
    id: deal.id,
    ...presentEnding(deal),
    resolvedAt: deal.resolvedAt,
    currentRound: deal.round?.number ?? 0,
    roundExpiresAt: deal.status === 'SUGGESTED' ? deal.round.expiresAt : null,
    parties: PARTY_ROLES.map((role) => ({ role: role.toUpperCase(), status: partyStatusOf(deal, role) })),
  };
}

function partyStatusOf(deal: Deal, role: PartyRole): (typeof PARTY_STATUSES)[number] {
  if (deal[role] === null) return 'PENDING';
  if (deal.status === 'AGREED' || deal.round?.acceptedBy.includes(role)) return 'ACCEPTED';
  return deal.status === 'SUGGESTED' ? 'REVIEWING' : 'SUBMITTED';
}
