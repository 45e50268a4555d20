import { isAccepted } from '../client.js';

const ENVELOPES = '/api/v1/envelopes';
const BOTH = ['landlord', 'tenant'];

async function signedByBoth(stage) {
  const told = begin(stage, await create(stage, BOTH), BOTH);

  await stage.dawdle();
  await Promise.all(BOTH.map((signerId) => sign(stage, told, signerId)));
  await expectCompletion(stage, told, BOTH);
}

async function declined(stage) {
  const told = begin(stage, await create(stage, BOTH), BOTH);

  await stage.dawdle();
  await sign(stage, told, 'landlord');

  await stage.dawdle();
  const refusal = { signerId: 'tenant', reason: 'The rent is too high.' };
  await stage.client.post(stage.owner, `${ENVELOPES}/${told.id}/decline`, refusal);
  told.acknowledged(['signerDeclined']);
  told.endsAs('declined', ['document.declined']);
  expectMails(stage, told, BOTH, 'Declined');
}

async function neverSigned(stage) {
  const { opened, expiresAt } = await stage.withExpiry((expiresAt) => create(stage, ['tenant'], expiresAt));
  expectExpiry(stage, begin(stage, opened, ['tenant']), expiresAt);
}

/** The signature races the timer. Whichever way the client is told that it went, it must have gone. */
async function signedAtTheDeadline(stage) {
  const { opened, expiresAt } = await stage.withExpiry((expiresAt) => create(stage, ['tenant'], expiresAt));
  const told = begin(stage, opened, ['tenant']);

  await stage.cutItFine(expiresAt);
  if (await isAccepted(sign(stage, told, 'tenant'), /expired/))
    await expectCompletion(stage, told, ['tenant']);
  else expectExpiry(stage, told, expiresAt);
}

export const ENVELOPE_STORIES = [signedByBoth, signedAtTheDeadline, declined, neverSigned];

function create(stage, signerIds, expiresAt) {
  return stage.client.post(stage.owner, ENVELOPES, {
    title: stage.label,
    content: '<h1>Studio lease</h1><p>The rent is <b>900 euros</b> a month.</p>',
    signers: signerIds.map((id) => ({ id, name: `The ${id}`, email: stage.addressOf(id) })),
    expiresAt,
  });
}

function begin(stage, { id }, signerIds) {
  const told = stage.opened('envelope', id);
  told.acknowledged(['envelopeCreated'], ['document.created']);
  expectMails(stage, told, signerIds, 'Please sign');
  return told;
}

async function sign({ client, owner }, told, signerId) {
  const signature = { signerId, signatureData: `The ${signerId}`, consentVersion: '1.0' };
  await client.post(owner, `${ENVELOPES}/${told.id}/sign`, signature);
  told.acknowledged(['signerSigned'], ['document.signed']);
}

function expectCompletion(stage, told, signerIds) {
  told.acknowledged(['envelopeCompleted']);
  told.endsAs('completed', ['document.completed']);
  expectMails(stage, told, signerIds, 'Completed', { hasDocument: true });

  return stage.expectDocument(told, 'documentSealed', `${ENVELOPES}/${told.id}/pdf`, { isReady: true });
}

function expectExpiry(stage, told, expiresAt) {
  told.mustFire('envelopeExpired', expiresAt);
  told.endsAs('expired', ['document.expired']);
  expectMails(stage, told, ['tenant'], 'Expired');
}

function expectMails(stage, told, signerIds, subject, more) {
  told.mails.push(...signerIds.map((id) => ({ to: stage.addressOf(id), subject, ...more })));
}
