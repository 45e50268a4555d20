import { beforeAll, expect, test } from '@jest/globals';
import { succeed } from '../support/client.js';
import { createEnvelope, ENVELOPES, signAs } from '../support/envelopes.js';
import { eventually, secondsFromNow } from '../support/eventually.js';
import { usePacta } from '../support/pacta.js';
import { checkSeal, pdfText } from '../support/pdf.js';

const pacta = usePacta();
let sender;

beforeAll(async () => {
  sender = await pacta.account({ name: 'Harbour Studios', kind: 'sa' });
});

test('an envelope is mailed, signed by both, sealed, verified and audited', async () => {
  const envelope = await createEnvelope(sender);
  expect(envelope.status).toBe('pending');
  expect(Date.parse(envelope.expiresAt) - Date.parse(envelope.createdAt)).toBe(30 * 86_400_000);

  const invitations = await Promise.all(
    envelope.signers.map(({ email }) => pacta.awaitMail(email, /Please sign/)),
  );
  expect(new Set(invitations.map(({ link }) => link)).size).toBe(2);

  expect((await succeed(signAs(sender, envelope, 0))).status).toBe('partial');
  expect((await succeed(signAs(sender, envelope, 1))).status).toBe('completed');

  const { body: pdf } = await pacta.stranger.get(`${ENVELOPES}/${envelope.id}/pdf`);
  const text = pdfText(pdf);
  for (const words of ['900 euros', 'Zoë Landlord', 'Łukasz Tenant']) expect(text).toContain(words);
  expect(checkSeal(pdf)).toMatchObject({ valid: true });

  const copy = await pacta.awaitMail(envelope.signers[0].email, /Completed/);
  expect(copy.attachments[0].content).toEqual(pdf);

  expect(await succeed(sender.post(`${ENVELOPES}/${envelope.id}/verify`))).toMatchObject({
    valid: true,
    contentHashValid: true,
    signatures: [{ hmacValid: true }, { hmacValid: true }],
  });

  const { events } = await succeed(sender.get(`${ENVELOPES}/${envelope.id}/audit`));
  expect(events.map(({ action }) => action)).toEqual([
    'envelopeCreated',
    'signerSigned',
    'signerSigned',
    'envelopeCompleted',
    'documentSealed',
    'integrityVerified',
  ]);
  expect((await pacta.storyOf(`envelope/${envelope.id}`)).slice(0, 3)).toEqual([
    'envelopeCreated',
    'signerSigned',
    'signerSigned',
  ]);
});

test('an unsigned envelope expires', async () => {
  const envelope = await createEnvelope(sender, { expiresAt: secondsFromNow(3) });

  await eventually(async () =>
    expect((await sender.get(`${ENVELOPES}/${envelope.id}`)).body.status).toBe('expired'),
  );
  expect((await signAs(sender, envelope, 0)).body.error.message).toMatch(/expired/);
  expect(await pacta.storyOf(`envelope/${envelope.id}`)).toEqual(['envelopeCreated', 'expireEnvelope']);
});
