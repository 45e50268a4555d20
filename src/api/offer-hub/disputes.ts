import { z } from 'zod';
import { assignMediator, castVote, enforceDeadline, escalateDispute } from '../../db/disputes/change.js';
import { readDesk } from '../../db/disputes/desk.js';
import { readRequester } from '../../db/disputes/people.js';
import { disputeIdOf, listContractCases, readDispute } from '../../db/disputes/read.js';
import { clockOf } from '../../domain/dispute/desk.js';
import { DISPUTE_STATUSES, type Dispute, hasTimedOut } from '../../domain/dispute/dispute.js';
import { OUTCOMES } from '../../domain/dispute/payout.js';
import { isStaff } from '../../domain/dispute/people.js';
import { readAward } from '../../sealing/dispute.js';
import { choice, id, optional, paging } from '../http/fields.js';
import { Download, route } from '../http/route.js';
import { openPlainDispute } from '../matters/disputes.js';
import { disputeWire, presentDispute } from './dispute-wire.js';
import { eventsWire, readCaseEvents } from './event-wire.js';
import { amount, category, jobId, jobInPath, measuredText, reasons, token } from './fields.js';

const path = '/api/v1/disputes';

const open = route({
  name: 'openDispute',
  summary:
    'Open a dispute. With escrow_contract, an escrow’s id, it stops that escrow and its decision pays it out',
  method: 'POST',
  path,
  access: 'disputes:create',
  body: z.object({
    job_id: optional(jobId),
    reason: measuredText,
    dispute_amount: amount,
    escrow_contract: optional(id),
    client: optional(id),
    freelancer: optional(id),
    token: optional(token),
    category: optional(category),
  }),
  status: 201,
  reply: disputeWire,
  async handle({ account, body, actor, at }, services) {
    const dispute = await openPlainDispute(services, {
      initiator: account,
      jobId: body.job_id,
      reason: body.reason,
      amount: body.dispute_amount,
      escrowId: body.escrow_contract,
      clientId: body.client,
      freelancerId: body.freelancer,
      token: body.token,
      category: body.category,
      isRateLimited: services.settings.rateLimits,
      actor,
      at,
    });
    return presentDispute(dispute);
  },
});

const list = route({
  name: 'listDisputes',
  summary: 'List the disputes in which you are involved, newest first. Admins and moderators get all of them',
  method: 'GET',
  path,
  access: 'disputes:read',
  query: z.object({ status: optional(choice(DISPUTE_STATUSES)), ...paging(50) }),
  reply: z.object({ disputes: z.array(disputeWire), total: z.number() }),
  async handle({ account, query: { status, ...page } }, { db }) {
    const selection = isStaff(await readRequester(db, account)) ? 'all' : { involving: account.id };
    const statuses = status && [status];
    const { cases, total } = await listContractCases<Dispute>(db, 'dispute', {
      selection,
      statuses,
      ...page,
    });
    return { disputes: cases.map(presentDispute), total };
  },
});

const get = route({
  name: 'getDispute',
  summary: 'Read a dispute: its evidence, its neutrals, its deadline and, at the end, the payout',
  method: 'GET',
  path: `${path}/:job_id`,
  access: 'disputes:read',
  params: jobInPath,
  reply: disputeWire,
  async handle({ account, params }, { db }) {
    return presentDispute((await readDispute(db, params.job_id, account)).dispute);
  },
});

const events = route({
  name: 'listDisputeEvents',
  summary: 'List all that has happened in a dispute, oldest first',
  method: 'GET',
  path: `${path}/:job_id/events`,
  access: 'disputes:read',
  params: jobInPath,
  reply: eventsWire,
  async handle({ account, params }, { db }) {
    const { dispute } = await readDispute(db, params.job_id, account);
    return readCaseEvents(db, dispute.id, params);
  },
});

const assign = route({
  name: 'assignMediator',
  summary: 'Assign or replace a dispute’s mediator, as an admin or a moderator',
  method: 'POST',
  path: `${path}/:job_id/mediator`,
  access: 'disputes:write',
  params: jobInPath,
  body: z.object({ mediator: id }),
  reply: disputeWire,
  async handle({ account, params, body, actor, at }, { db }) {
    const disputeId = await disputeIdOf(db, params.job_id);
    return presentDispute(await assignMediator(db, { disputeId, account, actor, at }, body.mediator));
  },
});

const escalate = route({
  name: 'escalateDispute',
  summary: 'Send a dispute to arbitration, as its mediator. Without arbitrator, one is drawn at random',
  method: 'POST',
  path: `${path}/:job_id/escalate`,
  access: 'disputes:write',
  params: jobInPath,
  body: z.object({ arbitrator: optional(id) }),
  reply: disputeWire,
  async handle({ account, params, body, actor, at }, { db }) {
    const disputeId = await disputeIdOf(db, params.job_id);
    return presentDispute(await escalateDispute(db, { disputeId, account, actor, at }, body.arbitrator));
  },
});

const resolve = route({
  name: 'resolveDispute',
  summary:
    'Decide a dispute as its mediator or arbitrator, which pays its escrow out. On a panel, this is one vote',
  method: 'POST',
  path: `${path}/:job_id/resolve`,
  access: 'disputes:write',
  params: jobInPath,
  body: z.object({ decision: choice(OUTCOMES), reasons }),
  reply: disputeWire,
  async handle({ account, params, body, actor, at }, { db }) {
    const disputeId = await disputeIdOf(db, params.job_id);
    return presentDispute(await castVote(db, { disputeId, account, actor, at }, body));
  },
});

const checkTimeout = route({
  name: 'checkDisputeTimeout',
  summary: 'Ask whether a dispute’s deadline passed before it was decided',
  method: 'GET',
  path: `${path}/:job_id/timeout`,
  access: 'disputes:read',
  params: jobInPath,
  reply: z.object({ timed_out: z.boolean() }),
  async handle({ account, params, at }, { db }) {
    // The desk is read first. The other way round, an unpause in between would show a deadline as missed.
    const desk = await readDesk(db);
    const { dispute } = await readDispute(db, params.job_id, account);
    return { timed_out: hasTimedOut(dispute, clockOf(desk, at)) };
  },
});

const enforceTimeout = route({
  name: 'enforceDisputeTimeout',
  summary:
    'Pay out a dispute whose deadline, or whose time to appeal, has passed. At any other time, this changes nothing',
  method: 'POST',
  path: `${path}/:job_id/timeout`,
  access: 'disputes:write',
  params: jobInPath,
  reply: disputeWire.extend({ timed_out: z.boolean() }),
  async handle({ account, params, actor, at }, { db }) {
    const { dispute } = await readDispute(db, params.job_id, account);
    const after = await enforceDeadline(db, { disputeId: dispute.id, actor, at });
    return { ...presentDispute(after), timed_out: after.status === 'Timeout' };
  },
});

const award = route({
  name: 'downloadAward',
  summary: 'Download a finished dispute’s sealed award, with the reasons and the payout’s arithmetic',
  method: 'GET',
  path: `${path}/:job_id/award`,
  access: 'disputes:read',
  params: jobInPath,
  reply: 'application/pdf',
  async handle({ account, params, at }, services) {
    const { dispute } = await readDispute(services.db, params.job_id, account);
    return new Download(
      await readAward(services, dispute, at),
      `Award in dispute ${dispute.jobId}.pdf`,
      'inline',
    );
  },
});

export const disputeRoutes = [
  open,
  list,
  get,
  events,
  assign,
  escalate,
  resolve,
  checkTimeout,
  enforceTimeout,
  award,
];
