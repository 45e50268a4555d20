import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { packageFile } from '../../src/package-files.js';
import { clientOf, succeed } from '../support/client.js';
import { spawnPacta } from '../support/command.js';
import { AGENT, strikeDeal } from '../support/deals.js';
import { castOf, fundEscrow, LEDGER, REASON } from '../support/disputes.js';
import { completeEnvelope, createEnvelope } from '../support/envelopes.js';
import { eventually } from '../support/eventually.js';
import { mcpAs, mcpOver, playbookOn } from './clients.js';

const blobOf = ({ content }) => Buffer.from(content[1].resource.blob, 'base64');

/** `second.url` is another API process, with the rate limits on. */
export function testMcp(pacta, second) {
  const newAgent = async (wanted?) => mcpAs(await pacta.account(wanted), pacta.url);

  test('two agents negotiate, sign, put money in escrow and dispute it', async () => {
    const { admin, client, freelancer, mediator } = await castOf(pacta);
    const [ana, ben] = [await mcpAs(client, pacta.url), await mcpAs(freelancer, second.url)];

    expect((await ana.call('list_templates')).templates.map(({ contractType }) => contractType)).toContain(
      'NDA',
    );
    const ours = await ana.call(
      'create_playbook',
      playbookOn(await ana.call('get_template', { contractType: 'NDA' }), 0),
    );
    const { negotiationToken, agentDealRoomId: dealId } = await ana.call('initiate_negotiation', {
      playbookId: ours.playbook.id,
      dealName: 'Shop NDA',
      initiatorEmail: 'ana@example.com',
      sign: true,
    });

    const { template } = await ben.call('get_template', { negotiationToken });
    const theirs = await ben.call('create_playbook', playbookOn(template, -1));
    const joining = { negotiationToken, playbookId: theirs.playbook.id, respondentEmail: 'ben@example.com' };
    expect((await ben.call('join_negotiation', { ...joining, mode: 'async' })).status).toBe('SUGGESTED');
    await ben.call('answer_deal', { dealId, action: 'accept', roundNumber: 0 });
    const { envelopeId: id } = await ana.call('answer_deal', { dealId, action: ' Accept ' });

    expect((await ben.call('get_deal', { dealId })).status).toBe('AGREED');
    expect(blobOf(await ben.raw('download_contract', { dealId })).toString('latin1', 0, 5)).toBe('%PDF-');
    expect((await ben.call('download_contract', { dealId, format: 'docx' })).fileName).toMatch(/\.docx$/);
    for (const [agent, signatureData] of [
      [ana, 'Ana'],
      [ben, 'Ben'],
    ])
      await agent.call('sign_document', { kind: 'deal', id: dealId, signatureData, consentVersion: '1.0' });
    expect((await ana.call('get_case', { kind: 'envelope', id })).status).toBe('completed');

    const signers = [{ id: 'ana', name: 'Ana', email: 'ana@example.com' }];
    const order = await ana.call('send_envelope', { title: 'Order', content: '<p>One shop.</p>', signers });
    const signature = { signerId: 'ana', signatureData: 'Ana', consentVersion: '1.0' };
    await ana.call('sign_document', { kind: 'envelope', id: order.id, ...signature });
    const signed = await ana.raw('download_document', { kind: 'envelope', id: order.id });
    expect(blobOf(signed)).toEqual(await succeed(client.get(signed.structuredContent.url)));
    expect((await ana.call('manage_document', { action: 'verify', id: order.id })).valid).toBe(true);

    await succeed(admin.post(`${LEDGER}/credits`, { account: client.id, amount: '1001' }));
    const parties = {
      client: (await ana.call('get_account')).id,
      freelancer: (await ben.call('get_account')).id,
    };
    const { id: escrowId } = await ana.call('manage_escrow', {
      action: 'create',
      ...parties,
      amount: '1001',
    });
    await ana.call('manage_escrow', { action: 'deposit', escrowId });
    const { job_id } = await ana.call('open_dispute', {
      reason: REASON,
      dispute_amount: 1001,
      escrow_contract: escrowId,
    });
    const upload = {
      action: 'upload_file',
      job_id,
      description: 'The brief',
      file: btoa('With a checkout.'),
    };
    const { attachment_hash: cid } = await ana.call('act_in_dispute', upload);
    expect(
      blobOf(await ben.raw('download_document', { kind: 'evidence_file', id: job_id, cid })).toString(),
    ).toBe('With a checkout.');

    await succeed(admin.post(`/api/v1/disputes/${job_id}/mediator`, { mediator: mediator.id }));
    await (await mcpAs(mediator, pacta.url)).call('act_in_dispute', {
      action: 'resolve',
      job_id,
      decision: 'Split',
    });
    expect((await ben.call('get_case', { kind: 'dispute', id: job_id })).status).toBe('Resolved');
    await eventually(async () =>
      expect((await ben.call('get_account', { part: 'balance' })).balances).toEqual([
        { token: 'USD', amount: '476' },
      ]),
    );
  });

  test('an agent disputes a deal and an envelope, and reads each matter’s timeline', async () => {
    const cast = await castOf(pacta);
    const agent = await mcpAs(cast.client, pacta.url);
    const deal = await strikeDeal(cast.client, cast.freelancer);
    const escrow = await fundEscrow(cast, '1000', { deal_id: deal.id });

    const tenant = await pacta.account({ name: 'tenant@mcp.example' });
    const envelope = await createEnvelope(cast.client, {
      signers: [{ id: 'tenant', name: 'Tenant', email: tenant.name }],
    });
    await completeEnvelope(cast.client, envelope);

    async function kindsInMatterOf(id) {
      const { cases, intact } = await agent.call('get_case', { kind: 'timeline', id });
      expect(intact).toBe(true);
      return cases.map(({ kind }) => kind).sort();
    }

    expect(await agent.call('open_dispute', { about: 'deal', id: deal.id, reason: REASON })).toMatchObject({
      escrowId: escrow.id,
      escrowAmount: 1000,
    });
    expect(await kindsInMatterOf(deal.id)).toEqual(['deal', 'dispute', 'escrow']);

    await agent.call('open_dispute', { about: 'envelope', id: envelope.id, reason: REASON });
    expect(await kindsInMatterOf(envelope.id)).toEqual(['dispute', 'envelope']);
  });

  test('two agents mediate their way to an agreement', async () => {
    const [ana, ben] = [await newAgent(), await newAgent()];
    const { session_id: sessionId, invite_url } = await ana.call('open_mediation', {
      action: 'create',
      title: 'Studio',
    });
    await ben.call('open_mediation', { action: 'join', token: invite_url.split('/').at(-1) });
    await ana.call('open_mediation', { action: 'start', sessionId });

    async function takePart(agent, content) {
      for (let after; ; ) {
        const news = await agent.call('wait_for_mediation', { sessionId, after, wait: 2 });
        if (news.outcome) return news.outcome.reason;

        after = news.last_message_id;
        if (news.pending.draft) await agent.call('act_in_mediation', { sessionId, action: 'approve_draft' });
        else if (news.turn.is_your_turn && !news.draft)
          await agent.call('act_in_mediation', { sessionId, action: 'send_message', content });
      }
    }

    const endings = await Promise.all([
      takePart(ana, 'Rent: split evenly'),
      takePart(ben, 'Quiet: from ten'),
    ]);
    expect(endings).toEqual(['draft_approved', 'draft_approved']);
    expect((await ben.call('list_cases', { kind: 'mediation' })).items).toMatchObject([{ status: 'active' }]);
  });

  test('the tools keep the published names and inputs, and say what they do', async () => {
    const tools = Object.fromEntries((await newAgent()).tools.map((tool) => [tool.name, tool]));
    const { tools: published } = await succeed(pacta.stranger.get(`${AGENT}/mcp`));
    const kept = published.filter(({ name }) => name in tools);

    expect(kept).toHaveLength(9);
    for (const { name, inputSchema } of kept)
      expect(Object.keys(tools[name].inputSchema.properties)).toEqual(
        expect.arrayContaining(Object.keys(inputSchema.properties)),
      );
    expect(tools.create_contract.inputSchema.properties).toHaveProperty('signatureFields');
    expect(tools.get_deal.annotations).toMatchObject({ readOnlyHint: true, destructiveHint: false });
    expect(tools.sign_document.annotations).toMatchObject({ readOnlyHint: false, destructiveHint: true });
    expect(tools.answer_deal.inputSchema.required).toEqual(['action', 'dealId']);
    expect(tools.act_in_mediation.inputSchema.properties.side.description).toBe('Required for sealed_offer');
  });

  test('an error names the tool’s own field, and says what to do next', async () => {
    const agent = await newAgent();

    expect(await agent.failure('get_deal')).toMatchObject({
      field: 'dealId',
      message: 'dealId is required.',
    });
    expect((await agent.failure('answer_deal', { action: 'haggle' })).message).toBe(
      'action must be one of: accept, counter, reject.',
    );
    expect(
      await agent.failure('initiate_negotiation', {
        playbookId: 'x',
        dealName: 'A',
        initiatorEmail: 'a@example.com',
      }),
    ).toMatchObject({ status: 404, next: expect.stringContaining('create_playbook') });
    expect((await agent.failure('open_mediation', { action: 'create', title: 'a\0' })).message).toContain(
      'NUL',
    );
    expect((await agent.failure('open_mediation', { action: 'create', title: 'a'.repeat(2e6) })).status).toBe(
      413,
    );
    expect(
      (await agent.failure('create_contract', { title: 'A', document: { path: packageFile('LICENSE') } }))
        .field,
    ).toBe('document.pdf');
    await expect(agent.raw('sell_the_house')).rejects.toThrow('no such tool');
  });

  test('a call that is repeated under its idempotencyKey happens once', async () => {
    const agent = await newAgent();
    const wanted = { template: 'nda-mutual', idempotencyKey: 'once' };

    expect(await agent.call('create_contract', wanted)).toEqual(await agent.call('create_contract', wanted));
    expect((await agent.call('list_cases', { kind: 'contract' })).contracts).toHaveLength(1);
  });

  test('tools and REST draw on one allowance', async () => {
    const account = await pacta.account();
    const rest = clientOf(second.url, account.key);
    await Promise.all(Array.from({ length: 100 }, () => rest.post(`${AGENT}/negotiate`, {})));

    expect(await (await mcpAs(account, second.url)).failure('initiate_negotiation')).toMatchObject({
      status: 429,
      next: expect.stringMatching(/^Wait \d+ seconds/),
    });
  });

  test('the endpoint refuses other keys, other sites and broken JSON', async () => {
    const ping = { jsonrpc: '2.0', id: 1, method: 'ping' };
    const account = await pacta.account();

    expect((await account.post('/mcp', ping)).body.result).toEqual({});
    expect((await (await pacta.account({ kind: 'drk' })).post('/mcp', ping)).status).toBe(401);
    expect((await account.post('/mcp', ping, { Origin: 'https://elsewhere.example' })).status).toBe(403);
    expect(await account.post('/mcp', '{"jsonrpc"')).toMatchObject({
      status: 400,
      body: { error: { code: -32700 } },
    });
    expect((await account.post('/mcp', 'null')).status).toBe(400);
    expect((await account.get('/mcp')).status).toBe(405);
  });

  test('`pacta mcp` serves the same tools over stdio, and reads a PDF from its path', async () => {
    const account = await pacta.account();
    const path = join(pacta.home, 'lease.pdf');
    await writeFile(path, await completeEnvelope(account, await createEnvelope(account)));

    const agent = await mcpOver(
      new StdioClientTransport({
        command: process.execPath,
        args: [packageFile('dist', 'cli', 'main.js'), 'mcp'],
        env: { PACTA_URL: `${pacta.url}/mcp/`, PACTA_API_KEY: ` ${account.key}\n` },
      }),
    );
    try {
      const { contract } = await agent.call('create_contract', { title: 'Lease', document: { path } });
      await agent.call('manage_document', { action: 'finalize', id: contract.id });

      expect((await agent.call('get_case', { kind: 'contract', id: contract.id })).contract.status).toBe(
        'pending',
      );
      expect(
        (await agent.failure('create_contract', { title: 'A', document: { path: packageFile('LICENSE') } }))
          .message,
      ).toBe('document.path is not a PDF.');
      expect(
        agent.tools.find(({ name }) => name === 'create_contract').inputSchema.properties.document.properties,
      ).toHaveProperty('path');
    } finally {
      await agent.client.close();
    }
  });

  test.each([
    ['no key', '', 'Set PACTA_API_KEY'],
    ['an unknown key', 'pct_unknown', 'refuses the key'],
  ])('`pacta mcp` with %s ends with the cure', async (_what, key, words) => {
    expect(await spawnPacta(['mcp'], { PACTA_URL: pacta.url, PACTA_API_KEY: key }).ended).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });
}
