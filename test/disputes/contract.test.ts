import { randomBytes } from 'node:crypto';
import { beforeEach, describe, expect, test } from '@jest/globals';
import { applyToDispute, obeyDisputeTimer } from '../../src/db/disputes/change.js';
import { openDispute } from '../../src/db/disputes/open.js';
import { obeyEscrowTimer } from '../../src/db/escrows/change.js';
import { SERVER } from '../../src/domain/audit.js';
import { decideResolve } from '../../src/domain/dispute/resolve.js';
import { decideAutoRelease } from '../../src/domain/escrow/rules.js';
import { succeed } from '../support/client.js';
import {
  balanceOf,
  castOf,
  DISPUTES,
  disputeEscrow,
  ESCROWS,
  fundEscrow,
  LEDGER,
  NEUTRALS,
  REASON,
  register,
} from '../support/disputes.js';
import { eventually, secondsFromNow } from '../support/eventually.js';
import { usePacta } from '../support/pacta.js';
import { checkSeal, pdfText } from '../support/pdf.js';
import { useReceivers } from '../support/receiver.js';

const pacta = usePacta({ PACTA_RATE_LIMITS: 'on' });
const openReceiver = useReceivers();
let cast;
let admin, client, freelancer, mediator, arbitrator;

beforeEach(async () => {
  cast = await castOf(pacta);
  ({ admin, client, freelancer, mediator, arbitrator } = cast);
});

const fault = (status, error, code) => ({ status, body: { error, code, message: expect.any(String) } });
const bare = (more = {}) => ({ reason: REASON, dispute_amount: '100', ...more });
const read = (path) => succeed(admin.get(path));

async function withConfig(changes, work) {
  const before = await read(`${DISPUTES}/config`);
  await succeed(admin.put(`${DISPUTES}/config`, changes));
  try {
    return await work();
  } finally {
    await succeed(admin.put(`${DISPUTES}/config`, before));
  }
}

test('a dispute goes from the deposit through both tiers to a payout and a sealed award', async () => {
  freelancer = await pacta.account({ name: 'zoe@studio.example' });
  const receiver = await openReceiver();
  await succeed(
    freelancer.post('/api/v1/webhooks', { url: receiver.url, events: ['dispute_resolved', 'payout_made'] }),
  );
  expect((await succeed(client.get('/api/v1/me'))).id).toBe(client.id);

  const escrow = await fundEscrow({ ...cast, freelancer });
  const { path, ...opened } = await disputeEscrow(client, escrow, { job_id: 1 });
  expect(opened).toMatchObject({
    status: 'Open',
    level: 'Mediation',
    outcome: 'None',
    resolved: false,
    mediator: null,
  });
  expect(opened.timeout_timestamp - opened.timestamp).toBe(86_400);
  expect(await client.post(`${ESCROWS}/${escrow.id}/release`)).toMatchObject(fault(409, 'InvalidStatus', 6));
  expect(await client.get(`${path}/award`)).toMatchObject(fault(409, 'DisputeNotResolved', 27));

  await succeed(client.post(`${path}/evidence`, { description: 'The brief', attachment_hash: 'QmHash123' }));
  await succeed(
    freelancer.post(`${path}/evidence`, [{ description: 'Our mails' }, { description: '#panic() <b>x</b>' }]),
  );
  await succeed(admin.post(`${path}/mediator`, { mediator: ` ${mediator.id.toUpperCase()}` }));
  await succeed(mediator.post(`${path}/escalate`, { arbitrator: arbitrator.id }));
  expect(
    await succeed(arbitrator.post(`${path}/resolve`, { decision: 'split', reasons: 'Half was delivered.' })),
  ).toMatchObject({
    status: 'Resolved',
    level: 'Arbitration',
    outcome: 'Split',
    fee_collected: '80',
    timeout_timestamp: opened.timeout_timestamp,
  });

  expect([await balanceOf(client), await balanceOf(freelancer)]).toEqual(['460', '461']);
  expect(await read(`${ESCROWS}/${escrow.id}`)).toMatchObject({
    state: 'Released',
    dispute_result: 3,
    fee_collected: '80',
  });
  expect(await client.post(`${path}/evidence`, { description: 'Too late' })).toMatchObject(
    fault(409, 'DisputeAlreadyResolved', 6),
  );

  const { body: pdf } = await client.get(`${path}/award`);
  expect(checkSeal(pdf).valid).toBe(true);
  for (const words of ['Half was delivered.', '1,001 − 50 − 30', 'rounded down 460', '#panic() <b>x</b>']) {
    expect(pdfText(pdf)).toContain(words);
  }
  expect((await pacta.awaitMail('zoe@studio.example', /The award/)).attachments[0].content).toEqual(pdf);

  expect((await read(`${path}/events`)).events.map(({ event, job_id }) => `${event} ${job_id}`)).toEqual([
    'dispute_opened 1',
    ...Array(3).fill('evidence_added 1'),
    'mediator_assigned 1',
    'escalated_to_arbitration 1',
    'dispute_resolved 1',
    'award_sealed 1',
  ]);
  expect(
    Object.fromEntries((await receiver.awaitRequests(2)).map(({ body }) => [body.type, body.data])),
  ).toMatchObject({
    dispute_resolved: { job_id: 1, decision: 'Split', timestamp: expect.any(Number) },
    payout_made: { account: freelancer.id, amount: '461', token: 'USD' },
  });
  expect(await pacta.storyOf(`escrow/${escrow.id}`)).toContain('escrowResolved');
  expect((await read(`${NEUTRALS}/arbitrators`)).arbitrators.at(-1)).toMatchObject({
    total_cases: 1,
    successful_resolutions: 1,
    decisions: { Split: 1 },
  });
});

test('each refusal has the contract’s name, code and status', async () => {
  const escrow = await fundEscrow(cast);
  const { path, job_id } = await disputeEscrow(client, escrow);
  const unfunded = await succeed(
    client.post(ESCROWS, { client: client.id, freelancer: freelancer.id, amount: 5 }),
  );

  for (const [call, ...expected] of [
    [() => client.get(`${DISPUTES}/999`), 404, 'DisputeNotFound', 4],
    [() => freelancer.post(DISPUTES, bare({ job_id })), 409, 'DisputeAlreadyExists', 5],
    [() => admin.post(`${NEUTRALS}/mediators`, { address: mediator.id }), 400, 'InvalidArbitrator', 7],
    [() => admin.delete(`${NEUTRALS}/arbitrators/${client.id}`), 400, 'InvalidArbitrator', 7],
    [() => client.post(DISPUTES, bare({ reason: 'Short' })), 400, 'InvalidDisputeLevel', 8],
    [() => client.post(DISPUTES, bare({ dispute_amount: '1000000001' })), 400, 'InvalidDisputeLevel', 8],
    [() => client.post(DISPUTES, bare({ dispute_amount: '1,5' })), 400, 'InvalidDisputeLevel', 8],
    [() => mediator.post(`${path}/resolve`, { decision: 'Split' }), 409, 'MediationRequired', 9],
    [() => admin.put(`${DISPUTES}/timeout`, { timeout_seconds: 60 }), 400, 'InvalidTimeout', 11],
    [
      () => freelancer.post(DISPUTES, bare({ escrow_contract: escrow.id })),
      409,
      'EscrowIntegrationFailed',
      12,
    ],
    [() => client.post(DISPUTES, bare({ escrow_contract: unfunded.id })), 409, 'EscrowIntegrationFailed', 12],
    [() => client.post(DISPUTES, bare({ freelancer: 'nobody' })), 400, 'InvalidAddress', 16],
    [() => admin.post(`${path}/mediator`, { mediator: arbitrator.id }), 400, 'InvalidMediator', 17],
    [() => mediator.post(`${path}/resolve`, { decision: 'None' }), 400, 'InvalidOutcome', 18],
    [() => admin.post(`${DISPUTES}/unpause`), 409, 'NotPaused', 20],
    [
      () => client.post(`${path}/evidence`, [{ description: 'Sound' }, { description: 'No' }]),
      400,
      'EvidenceNotFound',
      22,
    ],
    [() => client.post(`${path}/evidence`, [{ description: 'Sound' }, {}]), 400, 'EvidenceNotFound', 22],
    [() => client.post(`${ESCROWS}/${unfunded.id}/deposit`), 409, 'InsufficientFunds', 5],
    [
      () => client.post(`${ESCROWS}/${escrow.id}/resolve`, { result: 'draw' }),
      400,
      'InvalidDisputeResult',
      8,
    ],
    [() => admin.put(`${DISPUTES}/config`, { mediation_fee: 1 }), 400, 'InvalidRequest', 0],
  ]) {
    expect(await call()).toMatchObject(fault(...expected));
  }
  expect((await read(`${path}/evidence`)).evidence).toEqual([]);
});

test('an admin initializes once, and the fees of later disputes go to the fee manager', async () => {
  const treasury = await pacta.account();
  const settings = {
    admin: admin.id,
    default_timeout: 7200,
    escrow_contract: 'built-in',
    fee_manager: treasury.id,
  };

  await withConfig({ evidence_fee: '3' }, async () => {
    await succeed(admin.post(`${DISPUTES}/initialize`, settings));
    expect(await admin.post(`${DISPUTES}/initialize`, settings)).toMatchObject(
      fault(409, 'AlreadyInitialized', 2),
    );

    const { path, timestamp, timeout_timestamp } = await disputeEscrow(client, await fundEscrow(cast));
    const addEvidence = () => client.post(`${path}/evidence`, { description: 'The brief' });
    expect(timeout_timestamp - timestamp).toBe(7200);
    expect((await addEvidence()).body.error).toBe('InsufficientFunds');

    await succeed(admin.post(`${LEDGER}/credits`, { account: client.id, amount: '3' }));
    expect((await succeed(addEvidence())).evidence).toHaveLength(1);
    await succeed(admin.post(`${path}/mediator`, { mediator: mediator.id }));
    await succeed(mediator.post(`${path}/resolve`, { decision: 'FavorClient' }));
  });
  expect([await balanceOf(treasury), await balanceOf(client)]).toEqual(['53', '951']);
});

test('of racing openings three get through, until an admin resets or exempts the account', async () => {
  const statuses = async (count) =>
    (await Promise.all(Array.from({ length: count }, () => client.post(DISPUTES, bare()))))
      .map(({ status }) => status)
      .sort();

  expect(await statuses(5)).toEqual([201, 201, 201, 429, 429]);
  await succeed(admin.delete(`${DISPUTES}/rate-limits/${client.id}`));
  expect(await statuses(4)).toEqual([201, 201, 201, 429]);
  await succeed(admin.put(`${DISPUTES}/rate-limits/${client.id}`, { exempt: true }));
  expect(await statuses(1)).toEqual([201]);
  expect((await succeed(client.get(`${DISPUTES}?status=open&limit=2`))).total).toBe(7);
});

test('a removed arbitrator can neither rule nor read, and the workflow draws another', async () => {
  const expert = await register(admin, 'arbitrator', await pacta.account(), { categories: [' Kilns '] });
  const { path } = await disputeEscrow(client, await fundEscrow(cast), { category: 'KILNS' });
  await succeed(admin.post(`${path}/mediator`, { mediator: mediator.id }));
  expect((await succeed(mediator.post(`${path}/escalate`))).arbitrator).toBe(expert.id);

  expect((await succeed(admin.delete(`${NEUTRALS}/arbitrators/${expert.id}`))).is_active).toBe(false);
  expect(await expert.post(`${path}/resolve`, { decision: 'Split' })).toMatchObject(
    fault(400, 'InvalidArbitrator', 7),
  );
  expect((await expert.get(path)).status).toBe(403);
  expect((await succeed(expert.get(DISPUTES))).total).toBe(0);
  await eventually(async () => expect((await read(path)).draw.rounds).toHaveLength(2));
});

describe('files', () => {
  test('a file gets the hash of `ipfs add`, and comes back as it was', async () => {
    const { path } = await disputeEscrow(client, await fundEscrow(cast));
    const hello = 'QmT78zSuBmuS4z925WZfrqQ1qHaJ56DQaTfyMUF7F8ff5o';
    expect(
      (await succeed(client.post(`${path}/files?name=C:%5Cdocs%5Chello.txt`, 'hello world\n')))
        .attachment_hash,
    ).toBe(hello);
    expect(
      (
        await succeed(
          client.post(`${path}/evidence`, { description: 'Greeting', attachment_hash: `ipfs://${hello}` }),
        )
      ).evidence,
    ).toMatchObject([{ attachment_hash: hello, file: { name: 'hello.txt', size: 12 } }]);

    const large = randomBytes(700_000);
    const { attachment_hash } = await succeed(
      freelancer.post(`${path}/files?description=A+recording`, large),
    );
    expect((await client.get(`${path}/files/${attachment_hash}`)).body.equals(large)).toBe(true);
    expect((await client.post(`${path}/files`, Buffer.alloc(11 * 1024 * 1024))).status).toBe(413);
  });

  test('a file that was altered in the database is withheld, and reported once', async () => {
    const { path, id } = await disputeEscrow(client, await fundEscrow(cast));
    const { attachment_hash } = await succeed(client.post(`${path}/files`, 'The invoice'));
    await pacta.query(`update case_files set bytes = 'Another' where case_id = '${id}'`);

    for (const reader of [client, freelancer]) {
      expect(await reader.get(`${path}/files/${attachment_hash}`)).toMatchObject(
        fault(409, 'FileCorrupted', 25),
      );
    }
    expect((await read(`${DISPUTES}/status`)).suspicious_reports).toBe(1);
    await succeed(admin.post(`${DISPUTES}/circuit-breaker/reset`));
  });
});

describe('time', () => {
  test('a deadline splits and pays once, with schedulers racing the workflow', async () => {
    const escrow = await fundEscrow(cast);
    const { path } = await withConfig({ min_timeout: 1, default_timeout: 2 }, () =>
      disputeEscrow(client, escrow),
    );

    await eventually(async () => {
      const answers = await Promise.all(
        [client, freelancer, admin].map((each) => succeed(each.post(`${path}/timeout`))),
      );
      expect(answers.map(({ timed_out }) => timed_out)).toEqual([true, true, true]);
    });
    expect(await read(path)).toMatchObject({ status: 'Timeout', outcome: 'Split', fee_collected: '0' });
    expect([await balanceOf(client), await balanceOf(freelancer)]).toEqual(['500', '501']);
  });

  test('a pause blocks writes and clocks but not reads, and its end gives the time back', async () => {
    const [held, running] = [await fundEscrow(cast), await fundEscrow(cast, '10', { timeout_secs: 3600 })];
    const dispute = await disputeEscrow(client, held);

    await succeed(admin.post(`${DISPUTES}/pause`));
    expect(await admin.post(`${DISPUTES}/pause`)).toMatchObject(fault(409, 'AlreadyPaused', 19));
    expect(await client.post(DISPUTES, bare())).toMatchObject(fault(503, 'ContractPaused', 21));
    expect(await client.post(`${ESCROWS}/${running.id}/release`)).toMatchObject(
      fault(503, 'ContractPaused', 16),
    );
    expect(await succeed(client.get(`${dispute.path}/timeout`))).toEqual({ timed_out: false });

    // Two days on, both deadlines have passed, and the workflows' orders must come to nothing.
    const at = secondsFromNow(2 * 86_400);
    expect(await obeyDisputeTimer(pacta.db, { id: dispute.id, version: 1, at }, 'timeOut')).toMatchObject({
      version: 1,
    });
    expect(
      await obeyEscrowTimer(pacta.db, { id: running.id, version: 2, at }, decideAutoRelease),
    ).toMatchObject({ version: 2, phase: 'funded' });

    await pacta.query("update dispute_desk set paused_at = paused_at - interval '2 days'");
    await succeed(admin.post(`${DISPUTES}/unpause`));
    const [{ seconds }] = (await read(`${DISPUTES}/events`)).events;
    expect(seconds).toBeGreaterThanOrEqual(2 * 86_400);
    expect((await read(dispute.path)).timeout_timestamp).toBe(dispute.timeout_timestamp + seconds);
    expect((await read(`${ESCROWS}/${running.id}`)).auto_release_at).toBe(running.auto_release_at + seconds);
  });

  test('the circuit breaker pauses at the tenth report, and its reset leaves the pause', async () => {
    const pauses = [];
    for (let count = 0; count < 10; count++) {
      pauses.push(
        (await succeed(admin.post(`${DISPUTES}/suspicious-activity`, { reason: 'Odd payouts' }))).paused,
      );
    }

    expect(pauses).toEqual([...Array(9).fill(false), true]);
    expect(await succeed(admin.post(`${DISPUTES}/circuit-breaker/reset`))).toMatchObject({
      paused: true,
      suspicious_reports: 0,
    });
    await succeed(admin.post(`${DISPUTES}/unpause`));
  });
});

test('no text that a party writes can keep the award from being sealed', async () => {
  const { path } = await disputeEscrow(client, await fundEscrow(cast), {
    reason: 'لم يتم التسليم ᏣᎳᎩ 𓀀 🙂 \u202e\u0007\ue000\uffff',
  });
  const descriptions = [
    'W'.repeat(1000),
    `a${'\n'.repeat(998)}b`,
    `e${'\u0301'.repeat(499)}`,
    '\u200b\u200b',
  ];
  await succeed(
    freelancer.post(
      `${path}/evidence`,
      descriptions.map((description) => ({ description })),
    ),
  );
  await succeed(admin.post(`${path}/mediator`, { mediator: mediator.id }));
  await succeed(mediator.post(`${path}/resolve`, { decision: 'Split' }));

  expect(checkSeal(await succeed(client.get(`${path}/award`))).valid).toBe(true);
});

test('other code opens and resolves a dispute inside its own transaction', async () => {
  const occasion = { actor: SERVER, at: new Date().toISOString() };
  const ruling = {
    share: { client: 2, freelancer: 1 },
    decidedBy: { kind: 'parties', names: [] },
    reasons: 'Settled.',
  };

  async function openAndResolve(transaction) {
    const { id } = await openDispute(transaction, {
      initiator: { id: client.id, name: client.name, email: null },
      freelancerId: freelancer.id,
      reason: REASON,
      amount: null,
      origin: { kind: 'deal', id: 'some-deal' },
      supplied: [
        { description: 'The contract', file: { name: 'contract.txt', bytes: Buffer.from('Terms') } },
      ],
      isRateLimited: true,
      ...occasion,
    });
    return applyToDispute(transaction, { disputeId: id, ...occasion }, (dispute) =>
      decideResolve(dispute, ruling, occasion.at),
    );
  }

  const failing = pacta.db
    .transaction()
    .execute((transaction) => openAndResolve(transaction).then(() => Promise.reject(new Error('Undone'))));
  await expect(failing).rejects.toThrow('Undone');
  await pacta.db.transaction().execute(openAndResolve);

  const { disputes } = await succeed(freelancer.get(DISPUTES));
  expect(disputes).toMatchObject([
    { dispute_amount: null, outcome: 'Split', evidence: [{ submitter: 'pacta' }] },
  ]);
  const path = `${DISPUTES}/${disputes[0].job_id}`;
  expect(
    String((await freelancer.get(`${path}/files/${disputes[0].evidence[0].attachment_hash}`)).body),
  ).toBe('Terms');
  expect(pdfText((await freelancer.get(`${path}/award`)).body)).toContain(
    'Settled on the parties’ own terms',
  );
});
