import { z } from 'zod';
import { listOffshoots } from '../../db/matters/agreements.js';
import { isParty } from '../../domain/dispute/dispute.js';
import { originOf } from '../../domain/matter/agreement.js';
import { idInPath, optional } from '../http/fields.js';
import { route } from '../http/route.js';
import { claimFields, disputeAgreement, readAgreement } from '../matters/disputes.js';
import { presentProgress, progressWire } from '../matters/progress-wire.js';
import { token } from '../offer-hub/fields.js';
import { label } from '../signing/fields.js';

const open = route({
  name: 'disputeEnvelope',
  summary: 'Take a completed envelope to a dispute, with the signed PDF as evidence. This stops its escrow',
  method: 'POST',
  path: '/api/v1/envelopes/:id/dispute',
  access: 'disputes:create',
  params: idInPath,
  body: claimFields.extend({
    signerId: optional(label).describe('The other party, where several others have signed'),
    token: optional(token).describe('Of escrowAmount, where there is no escrow'),
  }),
  status: 201,
  reply: progressWire,
  async handle(request, services) {
    const origin = { kind: 'envelope', id: request.params.id } as const;
    return presentProgress(
      await disputeAgreement(services, request, origin, request.body),
      services.settings.publicUrl,
    );
  },
});

const list = route({
  name: 'listEnvelopeDisputes',
  summary: 'List your disputes over an envelope, with their progress, oldest first',
  method: 'GET',
  path: '/api/v1/envelopes/:id/disputes',
  access: 'envelopes:read',
  params: idInPath,
  reply: z.object({ disputes: z.array(progressWire) }),
  async handle({ account, params }, { db, settings }) {
    const agreement = await readAgreement(db, { kind: 'envelope', id: params.id }, account);
    const { disputes } = await listOffshoots(db, originOf(agreement));

    const own = disputes.filter((dispute) => isParty(dispute, account.id));
    return { disputes: own.map((dispute) => presentProgress(dispute, settings.publicUrl)) };
  },
});

export const disputeRoutes = [open, list];
