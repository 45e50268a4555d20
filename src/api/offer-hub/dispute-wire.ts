import { z } from 'zod';
import {
  benchOf,
  DISPUTE_STATUSES,
  type Dispute,
  type Evidence,
  SESSION_STATUSES,
} from '../../domain/dispute/dispute.js';
import { unixSeconds } from '../../domain/dispute/events.js';
import { OUTCOMES, outcomeOf } from '../../domain/dispute/payout.js';
import { sha256 } from '../../domain/hashing.js';
import { sum } from '../../domain/ledger/ledger.js';

export const evidenceWire = z.object({
  submitter: z.string().describe('An address, or "pacta" for what the server supplied'),
  description: z.string(),
  timestamp: z.number(),
  attachment_hash: z.string().nullable(),
  file: z
    .object({ name: z.string(), size: z.number() })
    .nullable()
    .describe('Set if Pacta holds the file with that hash, and so can verify it'),
});

const resolutionWire = z.object({
  decided_by: z.string(),
  reasons: z.string(),
  share: z.object({ client: z.number(), freelancer: z.number() }),
  fees: z.array(z.object({ kind: z.string(), bps: z.number(), amount: z.string() })),
  client_amount: z.string().nullable(),
  freelancer_amount: z.string().nullable(),
  award_sha256: z.string().nullable(),
});

const sessionWire = z.object({
  id: z.string().describe('Under /api/bot/sessions, where the client is party_0'),
  status: z.enum(SESSION_STATUSES),
  ruling: resolutionWire.pick({ decided_by: true, reasons: true, share: true }).nullable(),
  appeal_until: z.number().nullable(),
  appeal_reasons: z.string().nullable(),
});

const drawWire = z.object({
  commitment: z.string(),
  seed: z.string().nullable(),
  rounds: z.array(
    z.object({
      evidence_count: z.number(),
      salt: z.string(),
      candidates: z.array(z.string()),
      drawn: z.array(z.string()),
      timestamp: z.number(),
    }),
  ),
});

export const disputeWire = z.object({
  id: z.string(),
  job_id: z.number(),
  initiator: z.string(),
  client: z.string().nullable(),
  freelancer: z.string().nullable(),
  reason: z.string(),
  category: z.string().nullable(),
  origin: z.object({ kind: z.string(), id: z.string() }).nullable(),
  timestamp: z.number(),
  resolved: z.boolean(),
  outcome: z.enum(['None', ...OUTCOMES]),
  status: z.enum(DISPUTE_STATUSES),
  level: z.enum(['Mediation', 'Arbitration']),
  fee_manager: z.string(),
  dispute_amount: z.string().nullable(),
  token: z.string(),
  fee_collected: z.string(),
  escrow_contract: z.string().nullable(),
  timeout_timestamp: z.number(),
  evidence: z.array(evidenceWire),
  mediator: z.string().nullable(),
  arbitrator: z.string().nullable(),
  arbitrator_seats: z.number(),
  arbitrators: z.array(
    z.object({
      address: z.string(),
      has_voted: z.boolean(),
      decision: z.enum(OUTCOMES).nullable().describe('Secret until the dispute is over'),
      reasons: z.string().nullable(),
    }),
  ),
  draw: drawWire,
  session: sessionWire.nullable(),
  resolution_timestamp: z.number().nullable(),
  resolution: resolutionWire.nullable(),
});

export function presentDispute(dispute: Dispute): z.input<typeof disputeWire> {
  const { id, reason, category, origin, status, level, token, terms, resolution } = dispute;
  const arbitrators = benchOf(dispute, 'arbitrator');

  return {
    id,
    job_id: dispute.jobId,
    initiator: dispute.initiator.id,
    client: dispute.client?.id ?? null,
    freelancer: dispute.freelancer?.id ?? null,
    reason,
    category,
    origin,
    timestamp: unixSeconds(dispute.openedAt),
    resolved: resolution !== null,
    outcome: resolution ? outcomeOf(resolution.share) : 'None',
    status,
    level,
    fee_manager: terms.feeManager,
    dispute_amount: dispute.amount,
    token,
    fee_collected: String(sum(resolution?.payout?.fees.map(({ amount }) => amount) ?? [])),
    escrow_contract: dispute.escrowId,
    timeout_timestamp: unixSeconds(dispute.schedule.deadline),
    evidence: dispute.evidence.map((item) => presentEvidence(dispute, item)),
    mediator: benchOf(dispute, 'mediator')[0]?.person.id ?? null,
    arbitrator: arbitrators[0]?.person.id ?? null,
    arbitrator_seats: terms.arbitratorSeats,
    arbitrators: arbitrators.map(({ person, vote }) => ({
      address: person.id,
      has_voted: vote !== null,
      decision: (resolution && vote?.decision) ?? null,
      reasons: (resolution && vote?.reasons) ?? null,
    })),
    draw: presentDraw(dispute),
    session: presentSession(dispute),
    resolution_timestamp: resolution && unixSeconds(resolution.at),
    resolution: presentResolution(dispute),
  };
}

export function presentEvidence({ files }: Dispute, item: Evidence): z.input<typeof evidenceWire> {
  const file = files.find(({ cid }) => cid === item.attachmentHash);

  return {
    submitter: item.submitter?.id ?? 'pacta',
    description: item.description,
    timestamp: unixSeconds(item.at),
    attachment_hash: item.attachmentHash,
    file: file ? { name: file.name, size: file.size } : null,
  };
}

function presentSession({ session, schedule: { enforceAt } }: Dispute): z.input<typeof sessionWire> | null {
  if (!session) return null;

  const { id, status, ruling, appealReasons = null } = session;
  return {
    id,
    status,
    ruling: ruling && { decided_by: ruling.decidedBy.kind, reasons: ruling.reasons, share: ruling.share },
    appeal_until: status === 'ruled' && enforceAt ? unixSeconds(enforceAt) : null,
    appeal_reasons: appealReasons,
  };
}

function presentDraw({ seed, draws }: Dispute): z.input<typeof drawWire> {
  return {
    commitment: sha256(seed),
    seed: draws.length > 0 ? seed : null,
    rounds: draws.map(({ evidenceCount, at, ...draw }) => ({
      ...draw,
      evidence_count: evidenceCount,
      timestamp: unixSeconds(at),
    })),
  };
}

function presentResolution({ resolution, awardHash }: Dispute): z.input<typeof resolutionWire> | null {
  if (!resolution) return null;

  const { decidedBy, reasons, share, payout } = resolution;
  return {
    decided_by: decidedBy.kind,
    reasons,
    share,
    fees: (payout?.fees ?? []).map(({ kind, basisPoints, amount }) => ({ kind, bps: basisPoints, amount })),
    client_amount: payout?.client ?? null,
    freelancer_amount: payout?.freelancer ?? null,
    award_sha256: awardHash,
  };
}
