import { z } from 'zod';
import { readFile } from '../../db/cases/files.js';
import { listCases } from '../../db/cases/members.js';
import { readOwnCase } from '../../db/cases/read.js';
import { readFrozenTemplate } from '../../db/deals/frozen-templates.js';
import { SERVER } from '../../domain/audit.js';
import { CONTRACT_PDF, DEAL, type Deal } from '../../domain/deal/deal.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { sealDeal } from '../../sealing/deal.js';
import { idInPath } from '../http/fields.js';
import { Download, route } from '../http/route.js';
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
    return { deals: (await listCases(db, DEAL, { accountId: account.id })).map(presentSummary) };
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
    return presentDetail(deal, await readFrozenTemplate(db, deal.templateHash), account.id);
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

const download = route({
  name: 'downloadContract',
  summary: 'Download an agreed deal’s contract as a sealed PDF',
  method: 'GET',
  path: '/api/v1/agent/deals/:id/document',
  access: 'deals:read',
  params: idInPath,
  reply: 'application/pdf',
  async handle({ account, params, at }, services) {
    const deal = await readOwnCase(services.db, DEAL, params.id, account.id);
    if (deal.status !== 'AGREED') {
      throw new Refused(
        refuse('invalid', 'not_agreed', `Only an AGREED deal has a contract. This one is ${deal.status}.`),
      );
    }

    await sealDeal(services, deal.id, { actor: SERVER, at });
    return new Download(
      await readFile(services.db, deal.id, CONTRACT_PDF),
      contractFileName(deal, 'pdf'),
      'attachment',
    );
  },
});

export const dealRoutes = [list, get, getStatus, download];

function contractFileName({ name }: Deal, extension: string): string {
  return `${name.toLowerCase().replace(/[^a-z0-9]/g, '_')}_contract.${extension}`;
}
