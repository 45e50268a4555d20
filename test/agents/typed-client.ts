import { expect, test } from '@jest/globals';
import { createClient, PactaError, verifyWebhook } from '../../src/client/index.js';
import { openDeal } from '../support/deals.js';
import { castOf, REASON } from '../support/disputes.js';
import { newEnvelope } from '../support/envelopes.js';
import { useReceivers } from '../support/receiver.js';

export function testTypedClient(pacta) {
  const openReceiver = useReceivers();
  const clientFor = ({ key }) => createClient({ url: `${pacta.url}/`, key });

  test('it sends paths, queries, bodies and files, and gets JSON and downloads', async () => {
    const { client, freelancer } = await castOf(pacta);
    const ana = clientFor(client);

    const { job_id } = await ana.openDispute({
      reason: REASON,
      dispute_amount: '10',
      freelancer: freelancer.id,
    });
    const file = Uint8Array.of(0, 255, 1);
    const { attachment_hash: cid } = await ana.uploadEvidenceFile({
      job_id,
      name: 'a & b.bin',
      description: 'A file',
      file,
    });

    expect([...(await ana.downloadEvidenceFile({ job_id, cid })).bytes]).toEqual([...file]);
    expect((await ana.listEvidence({ job_id })).evidence[0].file.name).toBe('a & b.bin');
    expect((await ana.listDisputes({ status: 'Resolved' })).total).toBe(0);
    await expect(ana.getDeal({ id: '' })).rejects.toThrow('id is required');
  });

  test.each([
    ['initiateNegotiation', { message: 'playbookId is required.' }],
    ['createSession', { message: 'title is required.', code: 'invalid_request', field: 'title' }],
    ['createEscrow', { message: 'client is required.', code: 'InvalidAddress', field: 'client' }],
    ['createEnvelope', { message: 'Title is required.', code: 'invalid_request_error', field: 'title' }],
    ['createContract', { message: 'title is required.', code: 'invalid_request', field: 'title' }],
  ])('an error of %s reads like any other', async (name, facts) => {
    const error = await clientFor(await pacta.account())
      [name]({})
      .catch((thrown) => thrown);

    expect(error).toBeInstanceOf(PactaError);
    expect(error).toMatchObject({ status: 400, ...facts });
  });

  test('a write is tried again under one key, and one without a key is not', async () => {
    const flaky = await openReceiver((response, count) => {
      if (count === 1) response.destroy();
      else response.writeHead(count === 3 ? 200 : 503).end('{"session_id":"1"}');
    });
    const client = createClient({ url: flaky.url, key: 'pct_any' });

    expect(await client.createSession({ title: 'Studio' })).toEqual({ session_id: '1' });
    expect(new Set(flaky.requests.map(({ headers }) => headers['idempotency-key'])).size).toBe(1);
    await expect(client.registerBot({ name: 'Ana' })).rejects.toMatchObject({ status: 503 });
    expect(flaky.requests).toHaveLength(4);
  });

  test.each([
    [
      'standard',
      'pct',
      'createWebhook',
      'document.created',
      (account) => clientFor(account).createEnvelope(newEnvelope()),
    ],
    ['dealroom', 'drk', 'createDealWebhook', 'negotiation.pending', openDeal],
    [
      'canusign',
      'canu',
      'createContractWebhook',
      'contract.created',
      (account) => clientFor(account).createContractFromTemplate({ template: 'nda-mutual' }),
    ],
  ])(
    'a real %s delivery verifies, and an altered one does not',
    async (dialect, kind, subscribe, type, cause) => {
      const [account, receiver] = [await pacta.account({ kind }), await openReceiver()];
      const made = await clientFor(account)[subscribe]({ url: receiver.url, events: [type] });
      await cause(account);

      const [{ text: body, headers }] = await receiver.awaitRequests(1);
      const request = { body, headers, secret: (made.webhook ?? made).secret };
      const event = verifyWebhook(dialect, request);

      expect(event).toEqual({
        id: expect.any(String),
        type,
        timestamp: expect.any(String),
        data: JSON.parse(body).data,
      });
      expect(
        verifyWebhook(dialect, { ...request, body: Buffer.from(body), headers: new Headers(headers) }),
      ).toEqual(event);
      for (const [change, words] of [
        [{ body: `${body} ` }, 'does not match'],
        [{ secret: `whsec_${'A'.repeat(32)}` }, 'does not match'],
        [{ secret: '' }, 'whsec_'],
        [{ headers: {} }, 'is missing'],
        [{ body: JSON.parse(body) }, 'raw'],
        ...(dialect === 'standard' ? [[{ toleranceSeconds: 0 }, 'replay']] : []),
      ]) {
        expect(() => verifyWebhook(dialect, { ...request, ...change })).toThrow(words);
      }
    },
  );
}
