import { z } from 'zod';
import { readOwnCase } from '../../db/cases/read.js';
import { readFrozenTemplate } from '../../db/deals/frozen-templates.js';
import { listDeals } from '../../db/deals/outlines.js';
import { DEAL, roleOf } from '../../domain/deal/deal.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { idInPath } from '../http/fields.js';
import { route } from '../http/route.js';
import { progressWire } from '../matters/progress-wire.js';
import { MOST_SIGNATURE_BYTES, signatureFields } from '../signing/fields.js';
import { bySenderKey, signEnvelope } from '../signing/sign.js';
import {
  dealDetail,
  dealStatus,
  dealSummary,
  presentDetail,
  presentStatus,
  presentSummary,
} from './deal-wire.js';
import { readProgress } from './disputes.js';

const disputed = { dispute: progressWire.nullable() };

const list = route({
  name: 'listDeals',
  summary: 'List your deals, in either role',
  method: 'GET',
  path: '/api/v1/agent/deals',
  access: 'deals:read',
  reply: z.object({ deals: z.array(dealSummary) }),
  async handle({ account }, { db }) {
    return { deals: (await listDeals(db, account.id)).map(presentSummary) };
  },
});

const get = route({
  name: 'getDeal',
  summary: 'Read a deal with its outcome, clause by clause',
  method: 'GET',
  path: '/api/v1/agent/deals/:id',
  access: 'deals:read',
  params: idInPath,
  reply: dealDetail.extend(disputed),
  async handle({ account, params }, services) {
    const { db } = services;
    const deal = await readOwnCase(db, DEAL, params.id, account.id);
    const template = await readFrozenTemplate(db, deal.templateHash);
    return {
      ...presentDetail(deal, template, roleOf(deal, account.id)),
      dispute: await readProgress(services, deal),
    };
  },
});

const getStatus = route({
  name: 'getDealStatus',
  summary: 'Read where a deal stands',
  method: 'GET',
  path: '/api/v1/agent/deals/:id/status',
  access: 'deals:read',
  params: idInPath,
  reply: dealStatus.extend(disputed),
  async handle({ account, params }, services) {
    const deal = await readOwnCase(services.db, DEAL, params.id, account.id);
    return { ...presentStatus(deal), dispute: await readProgress(services, deal) };
  },
});

const sign = route({
  name: 'signDeal',
  summary: 'Sign for your own side of a deal that was agreed with sign: true, in place of the mailed link',
  method: 'POST',
  path: '/api/v1/agent/deals/:id/sign',
  access: 'envelopes:write',
  params: idInPath,
  body: z.object(signatureFields),
  mostBodyBytes: MOST_SIGNATURE_BYTES,
  reply: z.object({ envelopeId: z.string(), status: z.string() }),
  async handle({ account, params, body, actor, at }, services) {
    const deal = await readOwnCase(services.db, DEAL, params.id, account.id);
    if (deal.status !== 'AGREED' || deal.envelopeId === null) {
      throw new Refused(
        refuse('invalid', 'nothing_to_sign', 'Only a deal that was AGREED with sign: true can be signed.'),
      );
    }

    const submission = {
      ...bySenderKey(body),
      channel: 'party-key',
      signerId: roleOf(deal, account.id),
    } as const;
    const { id, status } = await signEnvelope(services, deal.envelopeId, submission, { actor, at });
    return { envelopeId: id, status };
  },
});

export const dealRoutes = [list, get, getStatus, sign];
