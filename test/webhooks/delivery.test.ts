import { createHmac } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { Webhook } from 'standardwebhooks';
import { succeed } from '../support/client.js';
import { AGENT, joinDeal, openDeal } from '../support/deals.js';
import { createEnvelope, signAs } from '../support/envelopes.js';
import { eventually } from '../support/eventually.js';
import { usePacta } from '../support/pacta.js';
import { useReceivers } from '../support/receiver.js';

const pacta = usePacta();
const startReceiver = useReceivers();

const WEBHOOKS = '/api/v1/webhooks';
const alwaysFail = (response) => response.writeHead(500).end();
const failOnce = (response, count) => response.writeHead(count === 1 ? 500 : 200).end();

async function subscribe(answer?, events = ['document.created']) {
  const receiver = await startReceiver(answer);
  const owner = await pacta.account({ kind: 'sa' });
  const webhook = await succeed(owner.post(WEBHOOKS, { url: receiver.url, events }));
  return { receiver, owner, webhook, path: `${WEBHOOKS}/${webhook.id}` };
}

function awaitNewestDelivery(owner, path, expected) {
  return eventually(async () => {
    const { deliveries } = await succeed(owner.get(`${path}/logs`));
    expect(deliveries[0]).toMatchObject(expected);
    return deliveries[0];
  });
}

test.concurrent('a deal’s webhook is signed as Dealroom signs, and retried with the same bytes', async () => {
  const receiver = await startReceiver(failOnce);
  const [initiator, respondent] = [
    await pacta.account({ kind: 'drk' }),
    await pacta.account({ kind: 'drk' }),
  ];
  const { secret } = await succeed(
    initiator.post(`${AGENT}/webhooks`, { url: receiver.url, events: ['negotiation.agreed'] }),
  );

  const opened = await openDeal(initiator);
  await joinDeal(respondent, opened);
  const [first, second] = await receiver.awaitRequests(2);

  expect(second.text).toBe(first.text);
  expect(second.body).toMatchObject({
    event: 'negotiation.agreed',
    data: { agentDealRoomId: opened.agentDealRoomId },
  });
  expect(second.headers['x-dealroom-signature']).toBe(
    `sha256=${createHmac('sha256', secret).update(second.text).digest('hex')}`,
  );
  expect(await pacta.storyOf(`webhook/${first.headers['x-dealroom-delivery']}`)).toEqual([
    'deliveryQueued',
    'postWebhook',
    'postWebhook',
  ]);
});

test.concurrent('an envelope’s webhook passes the Standard Webhooks library, and each try is logged', async () => {
  const { receiver, owner, webhook, path } = await subscribe(failOnce, ['document.completed']);
  const envelope = await createEnvelope(owner);
  await signAs(owner, envelope, 0);
  await signAs(owner, envelope, 1);

  const [first, second] = await receiver.awaitRequests(2);
  expect(second.headers['webhook-id']).toBe(first.headers['webhook-id']);
  expect(new Webhook(webhook.secret).verify(second.text, second.headers)).toMatchObject({
    type: 'document.completed',
    data: { id: envelope.id },
  });
  await awaitNewestDelivery(owner, path, {
    status: 'delivered',
    attempts: [{ statusCode: 500 }, { statusCode: 200 }],
  });
});

test.concurrent('Retry-After puts the next try off', async () => {
  const { owner, path } = await subscribe((response) =>
    response.writeHead(429, { 'Retry-After': '3600' }).end(),
  );
  await createEnvelope(owner);

  const { attempts, nextAttemptAt } = await awaitNewestDelivery(owner, path, {
    attempts: [{ statusCode: 429 }],
  });
  expect(Date.parse(nextAttemptAt) - Date.parse(attempts[0].at)).toBeGreaterThanOrEqual(3_600_000);
});

test.concurrent('a disabled endpoint gets no more, and its waiting workflow ends', async () => {
  const { owner, path } = await subscribe(alwaysFail);
  await createEnvelope(owner);
  const { id } = await awaitNewestDelivery(owner, path, {
    attempts: expect.arrayContaining([expect.anything()]),
  });

  await succeed(owner.patch(path, { active: false }));
  await createEnvelope(owner);

  expect(await pacta.storyOf(`webhook/${id}`)).toContain('endpointSwitchedOff');
  expect((await succeed(owner.get(`${path}/logs`))).deliveries).toMatchObject([{ id, status: 'cancelled' }]);
});

test.concurrent('a deleted endpoint gets no more', async () => {
  const { receiver, owner, path } = await subscribe(alwaysFail);
  await createEnvelope(owner);
  const [first] = await receiver.awaitRequests(1);

  await succeed(owner.delete(path));

  const workflow = pacta.temporal.workflow.getHandle(`webhook/${first.headers['webhook-id']}`);
  expect(await workflow.result()).toMatchObject({ phase: 'cancelled' });
  expect((await owner.get(path)).status).toBe(404);
});

test.concurrent('a resent delivery has the same id and bytes, under the rotated secret', async () => {
  const { receiver, owner, webhook, path } = await subscribe();
  await createEnvelope(owner);
  const { id } = await awaitNewestDelivery(owner, path, { status: 'delivered' });

  const { secret } = await succeed(owner.post(`${path}/rotate-secret`));
  await succeed(owner.post(`${path}/logs/${id}/resend`));
  const [first, second] = await receiver.awaitRequests(2);

  expect([second.headers['webhook-id'], second.text]).toEqual([id, first.text]);
  expect(new Webhook(secret).verify(second.text, second.headers)).toMatchObject({ id });
  expect(() => new Webhook(webhook.secret).verify(second.text, second.headers)).toThrow();
});

test.concurrent('another account can neither read, resend nor rotate', async () => {
  const { path } = await subscribe();
  const other = await pacta.account({ kind: 'sa' });

  const answers = [
    await other.get(`${path}/logs`),
    await other.post(`${path}/logs/x/resend`),
    await other.post(`${path}/rotate-secret`),
  ];
  expect(answers.map(({ status }) => status)).toEqual([404, 404, 404]);
});
