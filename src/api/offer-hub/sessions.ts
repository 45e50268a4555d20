import { z } from 'zod';
import { appealRuling } from '../../db/disputes/change.js';
import { disputeIdOf } from '../../db/disputes/read.js';
import { USUAL_TURNS } from '../../domain/dispute/session-terms.js';
import { TIER_LIMITS } from '../../domain/mediation/tiers.js';
import { wholeNumber, withDefault } from '../http/fields.js';
import { route } from '../http/route.js';
import { openDisputeSession } from '../matters/disputes.js';
import { disputeWire, presentDispute } from './dispute-wire.js';
import { jobInPath, reasons } from './fields.js';

const path = '/api/v1/disputes/:job_id';

const open = route({
  name: 'openDisputeSession',
  summary:
    'Start a mediation session with the other party. A settlement in it resolves the dispute, and a failure escalates it',
  method: 'POST',
  path: `${path}/session`,
  access: 'disputes:write',
  params: jobInPath,
  body: z.object({
    turns: withDefault(wholeNumber(1, TIER_LIMITS.free.turnsEach), USUAL_TURNS).describe(
      'The turns for each party that the time is divided into, and after which a model rules if both consent',
    ),
  }),
  status: 201,
  reply: disputeWire,
  async handle({ account, params, body, actor, at }, services) {
    const disputeId = await disputeIdOf(services.db, params.job_id);
    return presentDispute(await openDisputeSession(services, { disputeId, account, actor, at }, body.turns));
  },
});

const appeal = route({
  name: 'appealRuling',
  summary:
    'Appeal against a model’s ruling as a party, before session.appeal_until. A person then decides instead',
  method: 'POST',
  path: `${path}/appeal`,
  access: 'disputes:write',
  params: jobInPath,
  body: z.object({ reasons }),
  reply: disputeWire,
  async handle({ account, params, body, actor, at }, { db }) {
    const disputeId = await disputeIdOf(db, params.job_id);
    return presentDispute(await appealRuling(db, { disputeId, account, actor, at }, body.reasons));
  },
});

export const sessionRoutes = [open, appeal];
