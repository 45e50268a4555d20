import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { readAuditTrail } from '../../src/db/cases/audit.js';
import { clientOf, succeed } from '../support/client.js';
import { freePort, spawnPacta } from '../support/command.js';
import { AGENT, joinDeal, openDeal } from '../support/deals.js';
import { createEnvelope, ENVELOPES, newEnvelope, signAs } from '../support/envelopes.js';
import { eventually, secondsFromNow } from '../support/eventually.js';
import { startSession } from '../support/mediation.js';
import { usePacta } from '../support/pacta.js';
import { checkSeal } from '../support/pdf.js';
import { killWithChildren } from '../support/processes.js';
import { useReceivers } from '../support/receiver.js';

const pacta = usePacta();
const startReceiver = useReceivers();

const awaitStatus = (client, path, status) =>
  eventually(async () => expect((await client.get(path)).body.status).toBe(status));

async function crash() {
  killWithChildren(pacta.process.child.pid);
  await pacta.stop('SIGKILL');
}

async function eventsOf(caseId) {
  const { events, isIntact } = await readAuditTrail(pacta.db, caseId);
  expect(isIntact).toBe(true);
  return events.map(({ type }) => type);
}

test('after kill -9 on everything, each story goes on, nothing is lost or doubled, and deadlines that passed fire', async () => {
  const [owner, other] = [await pacta.account(), await pacta.account()];
  let isReceiverUp = false;
  const receiver = await startReceiver((response) => response.writeHead(isReceiverUp ? 200 : 500).end());
  const webhook = await succeed(
    owner.post('/api/v1/webhooks', { url: receiver.url, events: ['document.signed'] }),
  );

  const deal = await openDeal(owner);
  const request = newEnvelope();
  const envelope = await succeed(owner.post(ENVELOPES, request, { 'Idempotency-Key': 'lease' }));
  const session = await startSession(pacta, { mode: 'resolution', binding_turns: 1 });
  const silent = await startSession(pacta, { turn_timeout_seconds: 6 });
  await Promise.all([session.turnOf(session.bots[0]), silent.turnOf(silent.bots[0])]);

  const expiresAt = secondsFromNow(6);
  const lapsingDeal = await openDeal(owner, { expiresAt });
  const lapsingEnvelope = await createEnvelope(owner, { expiresAt });
  await succeed(signAs(owner, envelope, 0));
  await session.say(session.bots[0], 'Rent: halves');

  await crash();
  await sleep(Date.parse(expiresAt) - Date.now());
  isReceiverUp = true;
  await pacta.start();

  await awaitStatus(owner, `${AGENT}/deals/${lapsingDeal.agentDealRoomId}/status`, 'FAILED');
  await awaitStatus(owner, `${ENVELOPES}/${lapsingEnvelope.id}`, 'expired');
  await silent.until(silent.bots[1], ({ messages }) =>
    messages.some(({ content }) => content.startsWith('Ana did not answer')),
  );

  expect((await succeed(joinDeal(other, deal))).status).toBe('AGREED');
  expect((await succeed(owner.post(ENVELOPES, request, { 'Idempotency-Key': 'lease' }))).id).toBe(
    envelope.id,
  );
  await succeed(signAs(owner, envelope, 1));
  await session.say(session.bots[1], 'Agree 1');

  const { messages } = await session.ended();
  expect(messages.map(({ sender_name }) => sender_name)).toEqual([
    'Mediator',
    'Ana',
    'Mediator',
    'Ben',
    'Mediator',
  ]);

  for (const { email } of envelope.signers) {
    const copy = await pacta.awaitMail(email, /Completed/);
    expect(checkSeal(copy.attachments[0].content).valid).toBe(true);
    await eventually(async () => expect(await pacta.mailsTo(email)).toHaveLength(2));
  }

  await pacta.storyOf(`deal/${deal.agentDealRoomId}`);
  expect(await eventsOf(deal.agentDealRoomId)).toEqual([
    'dealOpened',
    'respondentJoined',
    'dealAgreed',
    'contractSealed',
  ]);
  expect(await eventsOf(envelope.id)).toEqual([
    'envelopeCreated',
    'signerSigned',
    'signerSigned',
    'envelopeCompleted',
    'documentSealed',
  ]);

  await eventually(async () => {
    const { deliveries } = await succeed(owner.get(`/api/v1/webhooks/${webhook.id}/logs`));
    expect(deliveries.map(({ status }) => status)).toEqual(['delivered', 'delivered']);
  });
}, 240_000);

test('when Temporal’s store is lost, open cases get their workflows back', async () => {
  const session = await startSession(pacta, { mode: 'resolution', binding_turns: 1 });
  await session.say(session.bots[0], 'Rent: halves');
  await session.turnOf(session.bots[1]);
  await eventually(async () => expect(await pacta.query('select from outbox')).toEqual([]));

  await crash();
  await rm(join(pacta.home, 'temporal'), { recursive: true });
  await pacta.start();

  await eventually(() => pacta.temporal.workflow.getHandle(`mediation/${session.id}`).describe());
  await session.say(session.bots[1], 'Agree 1');
  expect((await pacta.storyOf(`mediation/${session.id}`)).slice(0, 3)).toEqual([
    'standingRestated',
    'partySpoke',
    'ruleProcedurally',
  ]);
}, 240_000);

test('an API that cannot reach Temporal says so, and still takes writes, whose work is then done', async () => {
  const port = await freePort();
  const backends = {
    DATABASE_URL: pacta.addresses.databaseUrl,
    TEMPORAL_ADDRESS: `127.0.0.1:${await freePort()}`,
  };
  const api = spawnPacta(['api'], { ...pacta.env, ...backends, PORT: String(port) });

  try {
    await api.ready();
    const owner = clientOf(`http://127.0.0.1:${port}`, (await pacta.account()).key);
    const envelope = await createEnvelope(owner);

    expect((await owner.get('/healthz')).status).toBe(200);
    expect(await owner.get('/readyz')).toMatchObject({
      status: 503,
      body: { failing: expect.arrayContaining(['temporal']) },
    });
    await api.stop();
    await pacta.awaitMail(envelope.signers[0].email);
  } finally {
    await api.stop();
  }
});
