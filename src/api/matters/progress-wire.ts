/** A dispute as the deal's and the envelope's APIs show it, in Dealroom's words. */
import { z } from 'zod';
import { DISPUTE_STATUSES, type Dispute, progressPathOf } from '../../domain/dispute/dispute.js';
import { spellOutcome } from '../../domain/dispute/wording.js';

const STATUSES = {
  Open: 'PENDING',
  UnderMediation: 'PENDING',
  UnderArbitration: 'IN_ARBITRATION',
  Resolved: 'RESOLVED',
  Timeout: 'RESOLVED',
} as const;

export const progressWire = z.object({
  disputeId: z.string(),
  gavelCaseId: z.string().describe('The job_id under /api/v1/disputes'),
  gavelCaseUrl: z.string().describe('A page that shows the progress without a sign-in'),
  status: z.enum(STATUSES),
  stage: z.enum(DISPUTE_STATUSES),
  createdAt: z.string(),
  deadline: z.string(),
  claimant: z.string().describe('An account’s id'),
  reason: z.string(),
  escrowId: z.string().nullable(),
  escrowAmount: z.number().nullable(),
  token: z.string(),
  sessionId: z.string().nullable(),
  appealUntil: z.string().nullable(),
  evidence: z.array(
    z.object({ submitter: z.string().describe('An account’s id, or "pacta"'), description: z.string() }),
  ),
  resolution: z
    .object({
      outcome: z.string(),
      decidedBy: z.string(),
      reasons: z.string(),
      claimantAmount: z.number().nullable(),
      respondentAmount: z.number().nullable(),
      resolvedAt: z.string(),
    })
    .nullable(),
});

export type Progress = z.input<typeof progressWire>;

export function statusOf({ status }: Dispute): Progress['status'] {
  return STATUSES[status];
}

export function presentProgress(dispute: Dispute, publicUrl: string): Progress {
  const { reason, escrowId, amount, token, session, schedule } = dispute;

  return {
    disputeId: dispute.id,
    gavelCaseId: String(dispute.jobId),
    gavelCaseUrl: publicUrl + progressPathOf(dispute),
    status: statusOf(dispute),
    stage: dispute.status,
    createdAt: dispute.openedAt,
    deadline: schedule.deadline,
    claimant: dispute.initiator.id,
    reason,
    escrowId,
    escrowAmount: amount === null ? null : Number(amount),
    token,
    sessionId: session?.id ?? null,
    appealUntil: session?.status === 'ruled' ? schedule.enforceAt : null,
    evidence: dispute.evidence.map(({ submitter, description }) => ({
      submitter: submitter?.id ?? 'pacta',
      description,
    })),
    resolution: presentResolution(dispute),
  };
}

function presentResolution(dispute: Dispute): Progress['resolution'] {
  const { resolution, initiator, client } = dispute;
  if (!resolution) return null;

  const { payout, decidedBy, reasons, at } = resolution;
  const [claimant, respondent] =
    initiator.id === client?.id ? (['client', 'freelancer'] as const) : (['freelancer', 'client'] as const);
  return {
    outcome: spellOutcome(dispute, resolution),
    decidedBy: decidedBy.kind,
    reasons,
    claimantAmount: payout && Number(payout[claimant]),
    respondentAmount: payout && Number(payout[respondent]),
    resolvedAt: at,
  };
}
