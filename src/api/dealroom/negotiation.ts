import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { openCase } from '../../db/cases/change.js';
import { readCase } from '../../db/cases/read.js';
import { findCaseByToken } from '../../db/cases/tokens.js';
import type { Database } from '../../db/database.js';
import { freezeTemplate, readFrozenTemplate } from '../../db/deals/frozen-templates.js';
import { readPlaybook } from '../../db/deals/playbooks.js';
import type { RateLimit } from '../../db/rate-limits.js';
import { DEAL, type Deal } from '../../domain/deal/deal.js';
import {
  decideJoin,
  decideOpen,
  JOIN_MODES,
  refuseRespondent,
  refuseToken,
} from '../../domain/deal/rules.js';
import { orThrow, Refused, refuse } from '../../domain/refusal.js';
import { HOUR } from '../../domain/time.js';
import { mintToken } from '../../tokens.js';
import { choice, emailAddress, flag, id, instant, line, optional, withDefault } from '../http/fields.js';
import { route } from '../http/route.js';
import { changeTowardsAgreement } from './agreement.js';
import { readTemplate, requireSubscription } from './catalogue.js';
import { dealOffer, presentOffer, presentSummary } from './deal-wire.js';
import { roundSeconds, textOrNumber } from './fields.js';
import { outcome, presentOutcome } from './outcome-wire.js';
import { presentTemplate, templateDetail } from './template-wire.js';

const NEGOTIATE: RateLimit = { group: 'dealroom-negotiate', requests: 100, windowSeconds: HOUR };

/** A value that is null or blank leaves its blank unfilled. */
const parameters = z
  .record(z.string(), optional(textOrNumber(line(1000))))
  .transform((typed) =>
    Object.fromEntries(Object.entries(typed).flatMap(([name, value]) => (value ? [[name, value]] : []))),
  );

const open = route({
  name: 'initiateNegotiation',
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
    parameters: withDefault(parameters, {}).describe('Values for the template’s blanks, by name'),
    sign: withDefault(flag, false).describe('Mail the agreed contract to both parties for signing'),
    roundSeconds,
    expiresAt: optional(instant).describe('When the token expires. In 14 days unless stated'),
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
    const template = await readTemplate(services, playbook.contractType, 'invalid');
    await requireSubscription(services, template, account.id, at);

    const { initiatorEmail: email, initiatorCompany: company, roundSeconds } = body;
    const negotiationToken = mintToken('nt_');
    const opening = decideOpen({
      id: randomUUID(),
      token: negotiationToken,
      name: body.dealName,
      template,
      templateHash: await freezeTemplate(db, template),
      initiator: { account, playbook, email, company, roundSeconds },
      invited: { company: body.respondentCompany ?? null, email: body.respondentEmail ?? null },
      parameters: body.parameters,
      sign: body.sign,
      expiresAt: body.expiresAt,
      at,
    });
    const deal = await openCase(db, DEAL, { actor, at }, opening);

    const { status, contractType, governingLaw, dealName, createdAt, expiresAt } = presentSummary(deal);
    return {
      agentDealRoomId: deal.id,
      negotiationToken,
      status,
      contractType,
      governingLaw,
      dealName,
      createdAt,
      expiresAt,
    };
  },
});

const preview = route({
  name: 'previewNegotiation',
  summary: 'Read what a token invites you to, before you join: the template, the law and the filled blanks',
  method: 'POST',
  path: '/api/v1/agent/negotiate/preview',
  access: 'negotiate',
  body: z.object({ negotiationToken: id }),
  reply: dealOffer.extend({ template: templateDetail }),
  async handle({ body, at }, { db }) {
    const deal = await readDealOfToken(db, body.negotiationToken);
    orThrow(refuseToken(deal, at));

    return {
      ...presentOffer(deal),
      template: presentTemplate(await readFrozenTemplate(db, deal.templateHash)),
    };
  },
});

const join = route({
  name: 'joinNegotiation',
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
    mode: withDefault(choice(JOIN_MODES), 'sync').describe(
      'async leaves the terms SUGGESTED until both sides accept',
    ),
    roundSeconds,
  }),
  reply: outcome,
  async handle({ account, body, actor, at }, { db }) {
    // The protocol reports what is wrong with the deal before what is wrong with the playbook.
    const pending = await readDealOfToken(db, body.negotiationToken);
    orThrow(refuseRespondent(pending, account.id, at));

    const playbook = await readPlaybook(db, account.id, body.playbookId, 'playbookId');
    const template = await readFrozenTemplate(db, pending.templateHash);
    const { respondentEmail: email, respondentCompany: company, roundSeconds, mode } = body;
    const respondent = { account, playbook, email, company, roundSeconds };

    const deal = await changeTowardsAgreement(db, pending, { actor, at }, (current, formalities) =>
      decideJoin(current, { respondent, mode, template, roomId: randomUUID(), formalities, at }),
    );
    return presentOutcome(deal, template, 'respondent');
  },
});

export const negotiationRoutes = [open, preview, join];

async function readDealOfToken(db: Database, token: string): Promise<Deal> {
  const found = await findCaseByToken(db, 'deal', token);
  if (!found) {
    throw new Refused(
      refuse('not_found', 'unknown_token', 'No deal has this negotiationToken.', 'negotiationToken'),
    );
  }
  return (await readCase(db, DEAL, found.caseId)).state;
}
