import { beforeAll, expect, test } from '@jest/globals';
import { offerHub } from '../../src/api/offer-hub/protocol.js';
import { applyToDispute } from '../../src/db/disputes/change.js';
import { SERVER } from '../../src/domain/audit.js';
import { succeed } from '../support/client.js';
import {
  castOf,
  DISPUTES,
  disputeEscrow,
  ESCROWS,
  fundEscrow,
  LEDGER,
  REASON,
  register,
} from '../support/disputes.js';
import { usePacta } from '../support/pacta.js';

const pacta = usePacta();
let cast;

// `referee` is the escrow's own arbitrator. `colleague` is registered in both roles, and sits on nothing.
const PARTIES = ['client', 'freelancer'];
const STAFF = ['admin', 'moderator'];
const NEUTRALS = ['mediator', 'arbitrator'];
const IN_ESCROW = [...PARTIES, 'referee', 'admin'];
const IN_DISPUTE = [...PARTIES, ...NEUTRALS, ...STAFF];
const EVERYBODY = [...IN_DISPUTE, 'referee', 'colleague', 'outsider'];

beforeAll(async () => {
  cast = await castOf(pacta);
  for (const name of ['moderator', 'referee', 'colleague', 'outsider']) cast[name] = await pacta.account();

  await register(cast.admin, 'moderator', cast.moderator);
  for (const role of NEUTRALS) await register(cast.admin, role, cast.colleague);
});

const terms = () => ({ client: cast.client.id, freelancer: cast.freelancer.id, amount: '1001' });
const funded = () => fundEscrow(cast, '1001', { arbitrator: cast.referee.id });
const post = (role, path, body = undefined) => succeed(cast[role].post(path, body));

// Each scene sets up what an operation needs, and resolves to the values for its path and its body.
const nothing =
  (body = undefined) =>
  async () => ({ body });

async function unfunded() {
  await post('admin', `${LEDGER}/credits`, { account: cast.client.id, amount: '1001' });
  return post('client', ESCROWS, terms());
}

const escrowAfter =
  (steps, body = undefined) =>
  async () => {
    const { id } = await funded();
    for (const step of steps)
      await post('client', `${ESCROWS}/${id}/${step}`, { description: 'Design', amount: '5' });
    return { id, n: 1, body };
  };

const disputeAt =
  (stage, bodyOf = () => undefined) =>
  async () => {
    const { job_id, path } = await disputeEscrow(cast.client, await funded());
    const { attachment_hash: cid } = await post('client', `${path}/files`, 'An invoice');

    if (stage >= 1) await post('admin', `${path}/mediator`, { mediator: cast.mediator.id });
    if (stage >= 2) await post('mediator', `${path}/escalate`, { arbitrator: cast.arbitrator.id });
    if (stage >= 3) await post('arbitrator', `${path}/resolve`, { decision: 'Split' });
    return { job_id, cid, body: bodyOf() };
  };
const [OPEN, MEDIATION, ARBITRATION, RESOLVED] = [0, 1, 2, 3];

const newcomer = async () => ({ body: { address: (await pacta.account()).id } });
const registered = (role) => async () => ({
  address: (await register(cast.admin, role, await pacta.account())).id,
});
const money = async () => ({ body: { account: cast.outsider.id, amount: '1' } });
const claim = async () => ({
  body: { reason: REASON, dispute_amount: '5', escrow_contract: (await funded()).id },
});
const limit = async () => ({ address: cast.client.id, body: { exempt: true } });
const othersBooks = async () => ({ query: '?account=platform' });

async function ruledByModel() {
  const { id: disputeId, job_id } = await disputeEscrow(cast.client, await funded());
  const ruling = {
    share: { client: 1, freelancer: 0 },
    decidedBy: { kind: 'model', names: [] },
    reasons: '',
  };

  await pacta.db.transaction().execute((transaction) =>
    applyToDispute(transaction, { disputeId, actor: SERVER, at: new Date().toISOString() }, (dispute) => ({
      state: { ...dispute, session: { id: 'session', status: 'ruled', ruling } },
      events: [{ type: 'modelRulingProposed' }],
    })),
  );
  return { job_id };
}

const TABLE = [
  ['getMe', EVERYBODY, nothing()],
  ['initializeDisputes', ['admin'], nothing({ default_timeout: 86_400 })],
  ['setDisputeTimeout', ['admin'], nothing({ timeout_seconds: 86_400 })],
  ['getDisputeConfig', EVERYBODY, nothing()],
  ['updateDisputeConfig', ['admin'], nothing({ min_timeout: 3600 })],
  ['getDisputeStatus', EVERYBODY, nothing()],
  ['listDisputeAdminEvents', ['admin'], nothing()],
  ['reportSuspiciousActivity', STAFF, nothing({ reason: 'Odd payouts' })],
  ['resetCircuitBreaker', ['admin'], nothing()],
  ['exemptFromDisputeLimit', ['admin'], limit],
  ['resetDisputeLimit', ['admin'], limit],
  ['pauseDisputes', ['admin'], nothing()],
  ['unpauseDisputes', ['admin'], nothing()],
  ...['Mediator', 'Arbitrator', 'Moderator'].flatMap((title) => [
    [`list${title}s`, EVERYBODY, nothing()],
    [`add${title}`, ['admin'], newcomer],
    [`remove${title}`, ['admin'], registered(title.toLowerCase())],
  ]),

  ['getBalance', EVERYBODY, nothing()],
  ['getBalance', ['admin'], othersBooks],
  ['getStatement', EVERYBODY, nothing()],
  ['getStatement', ['admin'], othersBooks],
  ['getLedgerTotals', ['admin'], nothing()],
  ['creditAccount', ['admin'], money],
  ['debitAccount', ['admin'], money],

  ['createEscrow', [...PARTIES, 'admin'], async () => ({ body: terms() })],
  ['listEscrows', EVERYBODY, nothing()],
  ['getEscrow', IN_ESCROW, escrowAfter([])],
  ['listEscrowEvents', IN_ESCROW, escrowAfter([])],
  ['depositEscrow', ['client'], unfunded],
  ['releaseEscrow', ['client'], escrowAfter([])],
  ['enforceEscrowTimeout', IN_ESCROW, escrowAfter([])],
  ['disputeEscrow', PARTIES, escrowAfter([]), 'once'],
  ['resolveEscrow', ['referee'], escrowAfter(['dispute'], { result: 'split' })],
  ['addMilestone', ['client'], escrowAfter([], { description: 'Design', amount: '5' })],
  ['approveMilestone', ['client'], escrowAfter(['milestones'])],
  ['releaseMilestone', ['freelancer'], escrowAfter(['milestones', 'milestones/1/approve'])],

  ['openDispute', PARTIES, claim, 'once'],
  ['openDispute', PARTIES, async () => ({ body: { ...terms(), reason: REASON, dispute_amount: '5' } })],
  ['listDisputes', EVERYBODY, nothing()],
  ['getDispute', IN_DISPUTE, disputeAt(ARBITRATION)],
  ['listDisputeEvents', IN_DISPUTE, disputeAt(ARBITRATION)],
  ['listEvidence', IN_DISPUTE, disputeAt(ARBITRATION)],
  ['addEvidence', PARTIES, disputeAt(ARBITRATION, () => ({ description: 'An invoice' }))],
  ['uploadEvidenceFile', PARTIES, disputeAt(ARBITRATION, () => 'A receipt')],
  ['downloadEvidenceFile', [...PARTIES, ...NEUTRALS, 'admin'], disputeAt(ARBITRATION)],
  ['assignMediator', STAFF, disputeAt(OPEN, () => ({ mediator: cast.mediator.id }))],
  ['escalateDispute', ['mediator'], disputeAt(MEDIATION)],
  ['resolveDispute', ['mediator'], disputeAt(MEDIATION, () => ({ decision: 'Split' }))],
  ['resolveDispute', ['arbitrator'], disputeAt(ARBITRATION, () => ({ decision: 'Split' }))],
  ['openDisputeSession', PARTIES, disputeAt(OPEN), 'once'],
  ['appealRuling', PARTIES, ruledByModel, 'once'],
  ['checkDisputeTimeout', IN_DISPUTE, disputeAt(ARBITRATION)],
  ['enforceDisputeTimeout', IN_DISPUTE, disputeAt(ARBITRATION)],
  ['downloadAward', IN_DISPUTE, disputeAt(RESOLVED)],
];

test('the table has every route', () => {
  // The timeline spans every kind of case, and its readers are tested with the matters.
  expect(new Set(['getTimeline', ...TABLE.map(([name]) => name)])).toEqual(
    new Set(offerHub.routes.map(({ name }) => name)),
  );
});

const ROWS = TABLE.map(([name, allowed, scene, once]) => ({
  name,
  allowed,
  who: allowed.join(', '),
  scene,
  once,
}));

test.each(ROWS)('$name is for $who', async ({ name, allowed, scene, once }) => {
  const { method, path, reply } = offerHub.routes.find((route) => route.name === name);
  let values = await scene();

  const callAs = (role) =>
    cast[role].send(
      method,
      path.replace(/:(\w+)/g, (_whole, key) => values[key]) + (values.query ?? ''),
      values.body,
    );

  // The refused go first, so that each meets the scene in which the allowed then succeed.
  for (const role of EVERYBODY.filter((each) => !allowed.includes(each))) {
    expect({ role, ...(await callAs(role)) }).toMatchObject({
      role,
      status: 403,
      body: { error: 'Unauthorized', code: 3 },
    });
  }
  for (const role of allowed) {
    const answer = await succeed(callAs(role));
    if (typeof reply !== 'string') expect(reply.parse(answer)).toEqual(answer);
    if (once) values = await scene();
  }
});

test('lists show an outsider nothing', async () => {
  await disputeEscrow(cast.client, await funded());

  expect(await succeed(cast.outsider.get(DISPUTES))).toEqual({ disputes: [], total: 0 });
  expect(await succeed(cast.outsider.get(ESCROWS))).toEqual({ escrows: [], total: 0 });
});
