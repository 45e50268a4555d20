import { z } from 'zod';
import { readOwnCase } from '../../db/cases/read.js';
import { readFrozenTemplate } from '../../db/deals/frozen-templates.js';
import { listDeals } from '../../db/deals/outlines.js';
import { DEAL, roleOf } from '../../domain/deal/deal.js';
import { idInPath } from '../http/fields.js';
import { route } from '../http/route.js';
import {
  dealDetail,
  dealStatus,
  dealSummary,
  presentDetail,
  presentStatus,
  presentSummary,
} from './deal-wire.js';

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
  reply: dealDetail,
  async handle({ account, params }, { db }) {
    const deal = await readOwnCase(db, DEAL, params.id, account.id);
    return presentDetail(deal, await readFrozenTemplate(db, deal.templateHash), roleOf(deal, account.id));
  },
});

const getStatus = route({
  name: 'getDealStatus',
  summary: 'Read where a deal stands',
  method: 'GET',
  path: '/api/v1/agent/deals/:id/status',
  access: 'deals:read',
  params: idInPath,
  reply: dealStatus,
  handle: async ({ account, params }, { db }) =>
    presentStatus(await readOwnCase(db, DEAL, params.id, account.id)),
});

export const dealRoutes = [list, get, getStatus];
