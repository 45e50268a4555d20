/** Where Dealroom sends a dispute to Gavel, Pacta hears it itself. */
import { z } from 'zod';
import { readCase, readOwnCase } from '../../db/cases/read.js';
import type { Database } from '../../db/database.js';
import { submitEvidence } from '../../db/disputes/evidence.js';
import { DEAL, type Deal } from '../../domain/deal/deal.js';
import { ALREADY_DISPUTED } from '../../domain/deal/rounds.js';
import { DISPUTE, type Dispute } from '../../domain/dispute/dispute.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { readAward } from '../../sealing/dispute.js';
import { idInPath } from '../http/fields.js';
import { Download, type Route, route } from '../http/route.js';
import { claimFields, disputeAgreement } from '../matters/disputes.js';
import { type Progress, presentProgress, progressWire, statusOf } from '../matters/progress-wire.js';
import { measuredText } from '../offer-hub/fields.js';
import type { Services } from '../services.js';

const path = '/api/v1/agent/deals/:id/dispute';

/** Dealroom's unit, which holds wherever no escrow sets another. */
const TOKEN = 'USDC';

const open = route({
  name: 'disputeDeal',
  summary:
    'Take an agreed or failed deal to a dispute, with its contract and negotiation as evidence. This stops its escrow',
  method: 'POST',
  path,
  access: 'disputes:create',
  params: idInPath,
  body: claimFields,
  status: 201,
  reply: progressWire,
  async handle(request, services) {
    const origin = { kind: 'deal', id: request.params.id } as const;
    const dispute = await disputeAgreement(services, request, origin, { ...request.body, token: TOKEN });
    return presentProgress(dispute, services.settings.publicUrl);
  },
});

const addEvidence = route({
  name: 'addDealEvidence',
  summary: 'Add a statement to the evidence in a deal’s dispute',
  method: 'POST',
  path: `${path}/evidence`,
  access: 'disputes:create',
  params: idInPath,
  body: z.object({ description: measuredText }),
  status: 201,
  reply: progressWire,
  async handle({ account, params, body, actor, at }, { db, settings }) {
    const { id: disputeId } = await readDisputeOf(db, params.id, account.id);
    const items = [{ description: body.description, attachmentHash: null }];
    return presentProgress(
      await submitEvidence(db, { disputeId, account, actor, at }, { items }),
      settings.publicUrl,
    );
  },
});

const award = route({
  name: 'downloadDealAward',
  summary: 'Download the sealed award in a deal’s dispute, once it has ended',
  method: 'GET',
  path: `${path}/award`,
  access: 'deals:read',
  params: idInPath,
  reply: 'application/pdf',
  async handle({ account, params, at }, services) {
    const dispute = await readDisputeOf(services.db, params.id, account.id);
    return new Download(
      await readAward(services, dispute, at),
      `Award in dispute ${dispute.jobId}.pdf`,
      'attachment',
    );
  },
});

export const disputeRoutes = [open, addEvidence, award];

export async function readProgress({ db, settings }: Services, { dispute }: Deal): Promise<Progress | null> {
  return dispute
    ? presentProgress((await readCase(db, DISPUTE, dispute.id)).state, settings.publicUrl)
    : null;
}

/** A deal's rules know that it is disputed, and only the dispute knows how far that has come. */
export function withDisputeStatus(routes: Route[]): Route[] {
  async function addStatus(db: Database, error: unknown): Promise<never> {
    if (!(error instanceof Refused) || error.refusal.refused !== ALREADY_DISPUTED) throw error;

    const { details } = error.refusal;
    const { state } = await readCase(db, DISPUTE, String(details?.disputeId));
    throw new Refused({ ...error.refusal, details: { ...details, status: statusOf(state) } });
  }

  return routes.map((each) => ({
    ...each,
    run: (call, services) => each.run(call, services).catch((error) => addStatus(services.db, error)),
  }));
}

async function readDisputeOf(db: Database, dealId: string, accountId: string): Promise<Dispute> {
  const { dispute } = await readOwnCase(db, DEAL, dealId, accountId);
  if (!dispute) throw new Refused(refuse('not_found', 'not_disputed', 'The deal has not been disputed.'));

  return (await readCase(db, DISPUTE, dispute.id)).state;
}
