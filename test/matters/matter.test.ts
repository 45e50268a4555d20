import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { keepPdf } from '../signing/keep-pdf.js';
import { PHONE, screenshot, useBrowser } from '../support/browser.js';
import { succeed } from '../support/client.js';
import { strikeDeal } from '../support/deals.js';
import {
  balanceOf,
  castOf,
  DISPUTES,
  disputeEscrow,
  ESCROWS,
  fundEscrow,
  NEUTRALS,
  REASON,
  register,
} from '../support/disputes.js';
import { completeEnvelope, createEnvelope, ENVELOPES } from '../support/envelopes.js';
import { eventually } from '../support/eventually.js';
import { SESSIONS } from '../support/mediation.js';
import { startModelServer } from '../support/model-server.js';
import { usePacta } from '../support/pacta.js';
import { pdfText } from '../support/pdf.js';

let models;
let bench;

const pacta = usePacta(async () => {
  models = await startModelServer();
  return { PACTA_MODEL_PRO: 'openai-compatible:stand-in', PACTA_MODEL_URL: models.url };
});
const openPage = useBrowser(pacta);
const SIGNATURE = { signatureData: 'Ada King', consentVersion: '1.0' };

beforeAll(async () => {
  bench = await castOf(pacta);
});
afterAll(() => models.close());

async function newParties(more = {}) {
  return { admin: bench.admin, client: await pacta.account(more), freelancer: await pacta.account(more) };
}

async function fundedDeal(open = {}, more = {}) {
  const parties = await newParties(more);
  const deal = await strikeDeal(parties.client, parties.freelancer, { open });
  return { ...parties, deal, escrow: await fundEscrow(parties, '1000', { deal_id: deal.id }) };
}

async function openSession(party, jobId, body = {}) {
  const path = `${DISPUTES}/${jobId}`;
  const { session } = await succeed(party.post(`${path}/session`, body));
  const room = `${SESSIONS}/${session.id}`;

  return {
    id: session.id,
    path,
    room,
    act: (who, action, more = {}) => who.post(`${room}/actions`, { action, ...more }),
  };
}

async function disputeInSession() {
  const parties = await newParties();
  const dispute = await disputeEscrow(parties.client, await fundEscrow(parties, '1000'));
  return { ...parties, ...(await openSession(parties.client, dispute.job_id)) };
}

async function proposeSplit({ client, act, room }, party_0, party_1) {
  await succeed(act(client, 'propose_split', { amounts: { party_0, party_1 } }));
  return (await succeed(client.get(room))).draft.draft_id;
}

describe('a matter', () => {
  let matter;

  test('runs from the first offer to the payout of a settlement', async () => {
    const { client, freelancer, deal, escrow } = await fundedDeal({ sign: true });
    for (const party of [client, freelancer]) await succeed(party.post(`${deal.path}/sign`, SIGNATURE));

    const opened = await succeed(freelancer.post(`${deal.path}/dispute`, { reason: REASON }));
    expect(opened).toMatchObject({
      status: 'PENDING',
      escrowId: escrow.id,
      escrowAmount: 1000,
      token: 'USD',
    });

    // A free account's one session is taken, and that must not matter.
    await succeed(client.post(SESSIONS, { title: 'Another matter' }));
    const session = { client, ...(await openSession(client, opened.gavelCaseId)) };
    const replaced = await proposeSplit(session, 500, 500);
    const draft_id = await proposeSplit(session, 700, 300);

    expect((await session.act(freelancer, 'approve_draft')).status).toBe(400);
    expect((await session.act(freelancer, 'approve_draft', { draft_id: replaced })).status).toBe(409);
    await succeed(session.act(freelancer, 'approve_draft', { draft_id }));

    expect([await balanceOf(client), await balanceOf(freelancer)]).toEqual(['665', '285']);
    expect((await succeed(client.get(deal.path))).dispute).toMatchObject({
      status: 'RESOLVED',
      resolution: { decidedBy: 'parties', claimantAmount: 285, respondentAmount: 665 },
    });
    const award = await succeed(client.get(`${deal.path}/dispute/award`));
    expect(pdfText(award)).toContain('Split 7 to 3');
    await keepPdf(award, 'matter-award');
    matter = { client, freelancer, deal, escrow, opened, session };
  });

  test('has the contract, the negotiation and the signed PDF in evidence', async () => {
    const { client, session } = matter;
    const { evidence } = await succeed(client.get(session.path));
    const [contract, record] = await Promise.all(
      evidence.map(({ attachment_hash }) => succeed(client.get(`${session.path}/files/${attachment_hash}`))),
    );

    expect(evidence.map(({ file }) => file.name)).toEqual([
      'contract.pdf',
      'negotiation-record.txt',
      'signed.pdf',
      'certificate.pdf',
    ]);
    expect(contract.equals(await succeed(client.get(`${matter.deal.path}/document`)))).toBe(true);
    expect(String(record)).toMatch(/dealOpened.*respondentJoined.*dealAgreed/s);
  });

  test('has one timeline by any of its ids, of which each reader sees their part', async () => {
    const { client, freelancer, deal, escrow, opened, session } = matter;
    const timeline = (reader, id) => reader.get(`/api/v1/cases/${id}/timeline`);
    const steps = [
      'dealOpened',
      'dealAgreed',
      'depositedFund',
      'envelopeCompleted',
      'disputeOpened',
      'escrowDisputed',
      'draftApproved',
      'disputeResolved',
      'escrowResolved',
    ];

    for (const id of [deal.id, deal.envelopeId, escrow.id, opened.disputeId, session.id]) {
      const { events, intact } = await succeed(timeline(freelancer, id));
      expect([intact, events.map(({ type }) => type).filter((type) => steps.includes(type))]).toEqual([
        true,
        steps,
      ]);
      expect(JSON.stringify(events)).not.toMatch(/undefined|127\.0\.0\.1/);
    }

    const kindsFor = async (reader) =>
      (await succeed(timeline(reader, escrow.id))).cases.map(({ kind }) => kind);
    expect(await kindsFor(bench.admin)).toEqual(['escrow', 'dispute']);
    expect(await kindsFor(await pacta.account({ name: client.name, scopes: ['disputes:read'] }))).toEqual([
      'dispute',
    ]);
    expect((await timeline(bench.admin, deal.id)).status).toBe(404);
    expect((await timeline(bench.mediator, opened.disputeId)).status).toBe(404);
  });

  test('has bundles that verify offline, and hold nobody’s address', async () => {
    const { client, escrow, opened, session } = matter;

    for (const id of [escrow.id, opened.disputeId, session.id]) {
      const bundle = await succeed(client.get(`/api/v1/cases/${id}/evidence`));
      expect(String(bundle)).not.toMatch(/ipAddress|userAgent|traceHash/);

      const file = join(pacta.home, `${id}.zip`);
      await writeFile(file, bundle);
      expect(await pacta.run('verify', file)).toMatchObject({
        code: 0,
        stdout: expect.stringMatching(/^VALID/),
      });
    }
  });

  test('is shown on a page', async () => {
    const page = await openPage({ account: matter.client });
    await page.goto(`/deals/${matter.deal.id}`);
    await page.getByRole('link', { name: 'Timeline' }).click();

    await page.getByText('The escrow paid 665 units of USD').waitFor();
    await screenshot(page, 'matter-timeline');
  });
});

describe('a deal’s dispute', () => {
  test('is opened once, by a drk_ key with no body, and can be followed and answered', async () => {
    const { client, freelancer } = await newParties({ kind: 'drk' });
    const { path } = await strikeDeal(client, freelancer);
    expect((await bench.client.post(`${path}/dispute`)).status).toBe(403);

    const answers = await Promise.all([client, freelancer].map((party) => party.post(`${path}/dispute`)));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
    const { disputeId, gavelCaseId, gavelCaseUrl } = answers.find(({ status }) => status === 201).body;

    const proposals = [{ clauseId: 'a', optionCode: 'b' }];
    for (const step of ['dispute', 'counter', 'accept', 'reject']) {
      expect(await client.post(`${path}/${step}`, { proposals })).toMatchObject({
        status: 409,
        body: { error: expect.any(String), disputeId, gavelCaseId, status: 'PENDING' },
      });
    }

    await succeed(freelancer.post(`${path}/dispute/evidence`, { description: 'We delivered.' }));
    expect((await succeed(client.get(`${path}/status`))).dispute.evidence.at(-1).description).toBe(
      'We delivered.',
    );

    const progress = String(await succeed(pacta.stranger.get(gavelCaseUrl)));
    expect(progress).toContain('Awaiting a mediator');
    expect(progress).not.toContain(client.name);
    expect((await pacta.stranger.get(gavelCaseUrl.replace(disputeId, 'guess'))).status).toBe(404);
  });

  test('needs a deal that has ended, and takes a large sum and a long reason', async () => {
    const { client, freelancer } = await newParties();
    const { path } = await strikeDeal(client, freelancer, { join: { mode: 'async' } });
    expect((await client.post(`${path}/dispute`)).status).toBe(400);

    await succeed(freelancer.post(`${path}/reject`));
    const opened = await succeed(
      client.post(`${path}/dispute`, { reason: 'Bad faith. '.repeat(99), escrowAmount: 5e9 }),
    );
    expect(opened).toMatchObject({ escrowId: null, escrowAmount: 5e9, token: 'USDC' });
    expect(opened.evidence.map(({ description }) => description)).toEqual([
      'The record of the negotiation.',
      expect.stringContaining('The claim in full'),
    ]);
  });

  test('over one unit leaves the rest of the escrow open to the other party', async () => {
    const { client, freelancer, deal, escrow } = await fundedDeal();
    expect((await freelancer.post(`${deal.path}/dispute`, { escrowAmount: 1001 })).body.error).toMatch(
      /^escrowAmount/,
    );

    const first = `${DISPUTES}/${(await succeed(freelancer.post(`${deal.path}/dispute`, { escrowAmount: 1 }))).gavelCaseId}`;
    await succeed(bench.admin.post(`${first}/mediator`, { mediator: bench.mediator.id }));
    await succeed(bench.mediator.post(`${first}/resolve`, { decision: 'Split' }));

    const page = String(await succeed((await pacta.signedIn(client)).get(`/deals/${deal.id}`)));
    expect(page).toContain(`/disputes/new?escrow=${escrow.id}`);

    const second = await disputeEscrow(client, escrow, { dispute_amount: '999' });
    expect(second).toMatchObject({
      origin: { kind: 'deal', id: deal.id },
      evidence: [{ file: { name: 'contract.pdf' } }, {}],
    });
    expect((await succeed(client.get(deal.path))).dispute.disputeId).toBe(second.id);

    const astray = { client: client.id, freelancer: bench.client.id, amount: '5', deal_id: deal.id };
    expect((await client.post(ESCROWS, astray)).body.error).toBe('InvalidAgreement');
  });
});

test('a deal’s initiator cannot sign, decline or take the link for the respondent', async () => {
  const { client, freelancer } = await newParties();
  const { envelopeId } = await strikeDeal(client, freelancer, { open: { sign: true } });
  const asRespondent = (step, body) =>
    client.post(`${ENVELOPES}/${envelopeId}/${step}`, { signerId: 'respondent', ...body });

  expect((await asRespondent('sign', SIGNATURE)).status).toBe(403);
  expect((await asRespondent('decline', { reason: 'No' })).status).toBe(403);
  expect((await asRespondent('resend', { email: 'me@acme.example' })).status).toBe(403);
  expect((await asRespondent('resend', {})).status).toBe(200);
});

test('an escrow above the contract’s limit on disputes can be disputed whole', async () => {
  const parties = await newParties();
  expect((await disputeEscrow(parties.client, await fundEscrow(parties, '5000000000'))).dispute_amount).toBe(
    '5000000000',
  );
});

test('a completed envelope is disputed against a guest, who finds the dispute on signing in', async () => {
  const sender = await pacta.account({ kind: 'sa' });
  const envelope = await createEnvelope(sender);
  const dispute = (body) => sender.post(`${ENVELOPES}/${envelope.id}/dispute`, { reason: REASON, ...body });
  expect((await dispute({ signerId: 'signer-2' })).body.error.message).toMatch(/completed/);

  await completeEnvelope(sender, envelope);
  expect((await dispute({})).body.error.param).toBe('signerId');
  const { gavelCaseId } = await succeed(dispute({ signerId: 'signer-2' }));
  expect((await dispute({ signerId: 'signer-2' })).body.error.message).toMatch(/still running/);

  const [landlord, tenant] = await Promise.all(
    envelope.signers.map(({ email }) => pacta.account({ name: email })),
  );
  expect((await succeed(tenant.get(`${ENVELOPES}/${envelope.id}/disputes`))).disputes).toMatchObject([
    { gavelCaseId },
  ]);
  expect((await succeed(landlord.get(`${ENVELOPES}/${envelope.id}/disputes`))).disputes).toEqual([]);

  const page = await openPage({ account: landlord, ...PHONE });
  await page.goto(`/dashboard/${envelope.id}`);
  await page.getByRole('link', { name: 'Open a dispute' }).click();
  await page.getByLabel('What went wrong?').fill('The rent for March is unpaid.');
  await page.getByLabel('Amount in dispute').fill('90000');
  await screenshot(page, 'matter-claim');
  await page.getByRole('button', { name: 'Open the dispute' }).click();
  await page.getByRole('button', { name: 'Open a mediation session' }).click();
  await page.getByText('Propose how to divide 90,000 units of USD').waitFor();
});

test('an envelope’s escrow can be stopped although the other party has a dispute running about no money', async () => {
  const parties = {
    ...(await newParties()),
    freelancer: await pacta.account({ name: 'maker@studio.example' }),
  };
  const envelope = await createEnvelope(parties.client, {
    signers: [{ name: 'Maker', email: 'Maker@Studio.example' }],
  });
  const escrow = await fundEscrow(parties, '1000', { envelope_id: envelope.id });
  await completeEnvelope(parties.client, envelope);
  const dispute = (party, body) => succeed(party.post(`${ENVELOPES}/${envelope.id}/dispute`, body));

  expect(await dispute(parties.freelancer, { escrowAmount: 0 })).toMatchObject({
    escrowId: null,
    escrowAmount: null,
  });
  expect(await dispute(parties.client, {})).toMatchObject({ escrowId: escrow.id, escrowAmount: 1000 });
});

describe('a dispute’s session', () => {
  test('escalates when a party leaves, and takes no place of a free account', async () => {
    const { client, freelancer, path, room } = await disputeInSession();
    await succeed(client.post(SESSIONS, { title: 'Another matter' }));
    await succeed(freelancer.post(`${room}/archive`));

    expect(await succeed(client.get(path))).toMatchObject({
      status: 'UnderArbitration',
      session: { status: 'failed' },
    });
  });

  test('ends when a mediator decides, and the bundle is for an admin but not a removed neutral', async () => {
    const session = await disputeInSession();
    const { admin, freelancer, path, act } = session;
    const draft_id = await proposeSplit(session, 0, 1000);

    const removed = await register(admin, 'mediator', await pacta.account());
    await succeed(admin.post(`${path}/mediator`, { mediator: removed.id }));
    await succeed(admin.delete(`${NEUTRALS}/mediators/${removed.id}`));
    await succeed(admin.post(`${path}/mediator`, { mediator: bench.mediator.id }));
    const { id } = await succeed(bench.mediator.post(`${path}/resolve`, { decision: 'FavorClient' }));

    expect((await act(freelancer, 'approve_draft', { draft_id })).status).toBe(409);
    expect(await balanceOf(freelancer)).toBe('0');

    const bundles = [removed, bench.mediator, admin].map((reader) =>
      reader.get(`/api/v1/cases/${id}/evidence`),
    );
    expect((await Promise.all(bundles)).map(({ status }) => status)).toEqual([404, 200, 200]);
  });

  test('that settles during a pause is paid after it', async () => {
    const session = await disputeInSession();
    const { admin, freelancer, act } = session;
    const draft_id = await proposeSplit(session, 0, 1000);

    await succeed(admin.post(`${DISPUTES}/pause`));
    const approval = await act(freelancer, 'approve_draft', { draft_id });
    const meanwhile = await balanceOf(freelancer);
    await succeed(admin.post(`${DISPUTES}/unpause`));

    expect([approval.status, meanwhile]).toEqual([200, '0']);
    await eventually(async () => expect(await balanceOf(freelancer)).toBe('950'));
  });

  test('puts the evidence before a model without names, whose ruling a party appeals on the page', async () => {
    const { client, freelancer, deal } = await fundedDeal(
      { initiatorCompany: 'Zeppelin Works' },
      { tier: 'pro' },
    );
    const { gavelCaseId } = await succeed(client.post(`${deal.path}/dispute`, { reason: REASON }));
    await succeed(
      freelancer.post(
        `${DISPUTES}/${gavelCaseId}/files?name=log.txt&description=Our+log`,
        'Zeppelin Works signed off.',
      ),
    );

    const { calls } = models.script(
      ({ purpose, conversation, session }) =>
        purpose !== 'ruling'
          ? 'Please go on.'
          : {
              findings: [{ text: 'Half was delivered.', message_ids: [conversation[0].id] }],
              reasons: 'Each keeps half.',
              outcome: 'The sum is halved.',
              money: { currency: 'USD', amounts: session.parties.map((party) => ({ party, amount: 500 })) },
              next_steps: [],
              summary: 'Halves.',
            },
      `Dispute ${gavelCaseId}`,
    );

    const { path, room, act } = await openSession(client, gavelCaseId, { turns: 1 });
    for (const party of [client, freelancer]) await succeed(act(party, 'accept_binding_deadline'));
    for (const party of [client, freelancer])
      await eventually(() => succeed(party.post(`${room}/messages`, { content: 'It is mine.' })));
    await eventually(async () => expect((await succeed(client.get(path))).session.status).toBe('ruled'));

    const { evidence, prompt } = calls.find(({ purpose }) => purpose === 'ruling');
    expect(evidence[0].file_text).toContain('Data Processing Agreement');
    expect(evidence.at(-1)).toMatchObject({ submitted_by: 'PARTY_B', file_text: 'PARTY_A signed off.' });
    expect(prompt).not.toMatch(new RegExp(`Zeppelin|legal@|${client.name}|${freelancer.name}`));
    expect(await balanceOf(freelancer)).toBe('0');

    const page = await openPage({ account: freelancer, colorScheme: 'dark' });
    await page.goto(`/disputes/${gavelCaseId}`);
    await screenshot(page, 'matter-appeal');
    await page.getByRole('button', { name: 'Appeal to a person' }).click();
    await page.getByText('In arbitration').waitFor();

    await succeed(bench.arbitrator.post(`${path}/resolve`, { decision: 'FavorFreelancer' }));
    expect(await balanceOf(freelancer)).toBe('920');
  });
});

test('the demo plays the whole story, and leaves no neutral behind', async () => {
  const { code, stdout, stderr } = await pacta.run('demo');

  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(
    /whole story.*own key: completed.*Demo Arbitrator rules.*paid 184,000 units of DEMO/s,
  );
  expect(await pacta.query("select from neutrals where name like 'Demo%' and is_active")).toEqual([]);
});
