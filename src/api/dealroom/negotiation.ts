import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { changeCase, openCase } from '../../db/cases/change.js';
import { readCase } from '../../db/cases/read.js';
import { findCaseByToken } from '../../db/cases/tokens.js';
import { freezeTemplate, readFrozenTemplate } from '../../db/deals/frozen-templates.js';
import { readPlaybook } from '../../db/deals/playbooks.js';
import type { RateLimit } from '../../db/rate-limits.js';
import { DEAL } from '../../domain/deal/deal.js';
import { decideJoin, decideOpen, refuseRespondent } from '../../domain/deal/rules.js';
import { orThrow, Refused, refuse } from '../../domain/refusal.js';
import { HOUR } from '../../domain/time.js';
import { mintToken } from '../../tokens.js';
import { emailAddress, id, instant, line, optional } from '../http/fields.js';
import { route } from '../http/route.js';
import { outcome, presentOutcome } from './deal-wire.js';
import { readTemplate } from './templates.js';

const NEGOTIATE: RateLimit = { group: 'dealroom-negotiate', requests: 100, windowSeconds: HOUR };

const open = route({
  name: 'openDeal',
  summary: 'Open a deal, and get the token with which the other side joins it',
  method: 'POST',
  path: '/api/v1/agent/negotiate',
  access: 'negotiate',
  rateLimit: NEGOTIATE,
  body: z.object({
    playbookId: id,
    dealName: line(),
    initiatorEmail: emailAddress,
    initiatorCompany: optional(line()),
    respondentCompany: optional(line()),
    respondentEmail: optional(emailAddress),
    expiresAt: optional(instant),
  }),
  status: 201,
  reply: z.object({
    agentDealRoomId: z.string(),
    negotiationToken: z.string(),
    status: z.string(),
    contractType: z.string(),
    governingLaw: z.string(),
    dealName: z.string(),
    createdAt: z.string(),
    expiresAt: z.string(),
  }),
  async handle({ account, body, actor, at }, services) {
    const { db } = services;
    const playbook = await readPlaybook(db, account.id, body.playbookId, 'playbookId');
    const token = mintToken('nt_');

    const opening = decideOpen({
      id: randomUUID(),
      token,
      name: body.dealName,
      templateHash: await freezeTemplate(db, readTemplate(services, playbook.contractType, 'invalid')),
      initiator: { account, playbook, email: body.initiatorEmail, company: body.initiatorCompany },
      invited: { company: body.respondentCompany ?? null, email: body.respondentEmail ?? null },
      expiresAt: body.expiresAt,
      at,
    });
    const deal = await openCase(db, DEAL, { actor, at }, opening);

    const { status, contractType, governingLaw, name: dealName, createdAt, expiresAt } = deal;
    return {
      agentDealRoomId: deal.id,
      negotiationToken: token,
      status,
      contractType,
      governingLaw,
      dealName,
      createdAt,
      expiresAt,
    };
  },
});

const join = route({
  name: 'joinDeal',
  summary: 'Join a deal with your playbook, and get its outcome at once',
  method: 'POST',
  path: '/api/v1/agent/negotiate/join',
  access: 'negotiate',
  rateLimit: NEGOTIATE,
  body: z.object({
    negotiationToken: id,
    playbookId: id,
    respondentEmail: emailAddress,
    respondentCompany: optional(line()),
  }),
  reply: outcome,
  async handle({ account, body, actor, at }, { db }) {
    const found = await findCaseByToken(db, 'deal', body.negotiationToken);
    if (!found) {
      throw new Refused(
        refuse('not_found', 'unknown_token', 'No deal has this negotiationToken.', 'negotiationToken'),
      );
    }

    // The protocol reports what is wrong with the deal before what is wrong with the playbook.
    const { state: pending } = await readCase(db, DEAL, found.caseId);
    orThrow(refuseRespondent(pending, account.id, at));

    const playbook = await readPlaybook(db, account.id, body.playbookId, 'playbookId');
    const template = await readFrozenTemplate(db, pending.templateHash);
    const respondent = { account, playbook, email: body.respondentEmail, company: body.respondentCompany };

    const { state: deal } = await changeCase(db, DEAL, pending.id, { actor, at }, (current) =>
      decideJoin(current, { respondent, template, roomId: randomUUID(), at }),
    );
    return presentOutcome(deal, template, account.id);
  },
});

export const negotiationRoutes = [open, join];
