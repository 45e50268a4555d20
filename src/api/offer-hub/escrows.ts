import { z } from 'zod';
import { listContractCases } from '../../db/disputes/read.js';
import { changeEscrow, createEscrow } from '../../db/escrows/change.js';
import { fundEscrow } from '../../db/escrows/fund.js';
import { readEscrow } from '../../db/escrows/read.js';
import { DISPUTE_RESULTS, ESCROW_STATUSES, type Escrow } from '../../domain/escrow/escrow.js';
import { decideArbitrate, decideHold } from '../../domain/escrow/holds.js';
import {
  decideAddMilestone,
  decideApproveMilestone,
  decideReleaseMilestone,
} from '../../domain/escrow/milestones.js';
import { decideAutoRelease, decideRelease } from '../../domain/escrow/rules.js';
import type { PaidDecision } from '../../domain/ledger/ledger.js';
import type { Origin } from '../../domain/matter/origin.js';
import type { Instant } from '../../domain/time.js';
import { choice, id, idInPath, optional, paging, wholeNumber } from '../http/fields.js';
import { type Route, route } from '../http/route.js';
import { escrowWire, presentEscrow } from './escrow-wire.js';
import { eventsWire, readCaseEvents } from './event-wire.js';
import { amount, measuredText, tokenOrDefault } from './fields.js';

const path = '/api/v1/escrows';

const create = route({
  name: 'createEscrow',
  summary: 'Create an escrow between a client and a freelancer. No money moves until the client deposits',
  method: 'POST',
  path,
  access: 'escrows:write',
  body: z
    .object({
      client: id,
      freelancer: id,
      amount,
      arbitrator: optional(id),
      token: tokenOrDefault,
      timeout_secs: optional(wholeNumber(1, 2 ** 32 - 1)),
      deal_id: optional(id).describe('The agreed deal that the escrow pays for'),
      envelope_id: optional(id).describe('The envelope that the escrow pays for, where there is no deal'),
    })
    .refine((body) => !(body.deal_id && body.envelope_id), {
      path: ['envelope_id'],
      error: 'must be left out beside deal_id',
    }),
  status: 201,
  reply: escrowWire,
  async handle({ account, body, actor, at }, { db }) {
    const escrow = await createEscrow(db, {
      creator: account,
      clientId: body.client,
      freelancerId: body.freelancer,
      arbitratorId: body.arbitrator,
      origin: originIn(body),
      amount: body.amount,
      token: body.token,
      timeoutSeconds: body.timeout_secs ?? null,
      actor,
      at,
    });
    return presentEscrow(escrow);
  },
});

const list = route({
  name: 'listEscrows',
  summary: 'List the escrows in which you take part, newest first. Admins get all of them',
  method: 'GET',
  path,
  access: 'escrows:read',
  query: z.object({ state: optional(choice(ESCROW_STATUSES)), ...paging(50) }),
  reply: z.object({ escrows: z.array(escrowWire), total: z.number() }),
  async handle({ account, query: { state, ...page } }, { db }) {
    const selection = account.isAdmin ? 'all' : { involving: account.id };
    const statuses = state && [state];
    const { cases, total } = await listContractCases<Escrow>(db, 'escrow', { selection, statuses, ...page });
    return { escrows: cases.map(presentEscrow), total };
  },
});

const get = route({
  name: 'getEscrow',
  summary: 'Read an escrow, with its milestones and what has been paid from it',
  method: 'GET',
  path: `${path}/:id`,
  access: 'escrows:read',
  params: idInPath,
  reply: escrowWire,
  handle: async ({ account, params }, { db }) => presentEscrow(await readEscrow(db, params.id, account)),
});

const events = route({
  name: 'listEscrowEvents',
  summary: 'List all that has happened to an escrow, oldest first',
  method: 'GET',
  path: `${path}/:id/events`,
  access: 'escrows:read',
  params: idInPath,
  reply: eventsWire,
  async handle({ account, params }, { db }) {
    const escrow = await readEscrow(db, params.id, account);
    return readCaseEvents(db, escrow.id, { escrow_id: escrow.id });
  },
});

const deposit = route({
  name: 'depositEscrow',
  summary: 'Fund an escrow from your balance, as its client',
  method: 'POST',
  path: `${path}/:id/deposit`,
  access: 'escrows:write',
  params: idInPath,
  reply: escrowWire,
  async handle({ account, params, actor, at }, { db }) {
    return presentEscrow(
      await fundEscrow(db, await readEscrow(db, params.id, account), account.id, { actor, at }),
    );
  },
});

const steps = [
  deposit,
  step({
    name: 'releaseEscrow',
    summary: 'Pay all that is left in an escrow to the freelancer, less the fee, as its client',
    segment: 'release',
    params: idInPath,
    rule: (escrow, { accountId, at }) => decideRelease(escrow, accountId, at),
  }),
  step({
    name: 'enforceEscrowTimeout',
    summary: 'Pay the freelancer from an escrow whose time is up. At any other time, this changes nothing',
    segment: 'timeout',
    params: idInPath,
    rule: (escrow, { at }) => decideAutoRelease(escrow, at),
  }),
  step({
    name: 'disputeEscrow',
    summary: 'Stop an escrow until its own arbitrator resolves it, as its client or freelancer',
    segment: 'dispute',
    params: idInPath,
    rule: (escrow, { accountId, at }) => decideHold(escrow, accountId, at),
  }),
  step({
    name: 'resolveEscrow',
    summary: 'Decide a disputed escrow and pay it out, as its arbitrator',
    segment: 'resolve',
    params: idInPath,
    body: z.object({ result: choice(DISPUTE_RESULTS) }),
    rule: (escrow, { body, ...request }) => decideArbitrate(escrow, { ...request, ...body }),
  }),
  step({
    name: 'addMilestone',
    summary: 'Set a part of an escrow aside for a milestone, as its client',
    segment: 'milestones',
    params: idInPath,
    body: z.object({ description: measuredText, amount }),
    status: 201,
    rule: (escrow, { body, ...request }) => decideAddMilestone(escrow, { ...request, ...body }),
  }),
  step({
    name: 'approveMilestone',
    summary: 'Approve a milestone, as the client, so that the freelancer can release it',
    segment: 'milestones/:n/approve',
    params: idInPath.extend({ n: wholeNumber(0, 2 ** 32 - 1) }),
    rule: (escrow, { params, ...request }) =>
      decideApproveMilestone(escrow, { ...request, milestoneId: params.n }),
  }),
  step({
    name: 'releaseMilestone',
    summary: 'Take an approved milestone’s amount, as the freelancer',
    segment: 'milestones/:n/release',
    params: idInPath.extend({ n: wholeNumber(0, 2 ** 32 - 1) }),
    rule: (escrow, { params, ...request }) =>
      decideReleaseMilestone(escrow, { ...request, milestoneId: params.n }),
  }),
];

export const escrowRoutes = [create, list, get, events, ...steps];

interface Step<Params, Body> {
  name: string;
  summary: string;
  segment: string;
  params: z.ZodType<Params>;
  body?: z.ZodType<Body>;
  status?: number;
  rule(
    escrow: Escrow,
    request: { accountId: string; params: Params; body: Body; isRateLimited: boolean; at: Instant },
  ): PaidDecision<Escrow>;
}

/** A POST that applies one rule to an escrow in which the caller takes part, and answers with the escrow. */
function step<Params extends { id: string }, Body>({
  segment,
  rule,
  ...described
}: Step<Params, Body>): Route {
  return route({
    ...described,
    method: 'POST',
    path: `${path}/:id/${segment}`,
    access: 'escrows:write',
    reply: escrowWire,
    async handle({ account, params, body, actor, at }, { db, settings }) {
      await readEscrow(db, params.id, account);

      const request = { accountId: account.id, params, body, isRateLimited: settings.rateLimits, at };
      return presentEscrow(
        await changeEscrow(db, params.id, { actor, at }, (escrow) => rule(escrow, request)),
      );
    },
  });
}

function originIn(body: {
  deal_id?: string | undefined;
  envelope_id?: string | undefined;
}): Origin | undefined {
  if (body.deal_id) return { kind: 'deal', id: body.deal_id };
  return body.envelope_id ? { kind: 'envelope', id: body.envelope_id } : undefined;
}
