import { beforeAll, describe, expect, test } from '@jest/globals';
import { handMadePdf, rewrittenBy } from '../documents/support/hand-made-pdf.js';
import { NAMES } from '../documents/support/samples.js';
import { succeed } from '../support/client.js';
import {
  completeEnvelope,
  createEnvelope,
  ENVELOPES,
  newEnvelope,
  signAs,
  signByLink,
} from '../support/envelopes.js';
import { eventually, secondsFromNow } from '../support/eventually.js';
import { usePacta } from '../support/pacta.js';
import { checkSeal, checkStructure, checkWithPyHanko, pdfText } from '../support/pdf.js';
import { keepPdf } from './keep-pdf.js';

const pacta = usePacta();
let sender;

beforeAll(async () => {
  sender = await pacta.account({ name: 'Harbour Studios', kind: 'sa' });
});

const pathOf = ({ id }) => `${ENVELOPES}/${id}`;
const eventsOf = async (envelope) => (await succeed(sender.get(`${pathOf(envelope)}/audit`))).events;
const actionsOf = async (envelope) => (await eventsOf(envelope)).map(({ action }) => action);
const linkOf = async (envelope, index) => (await pacta.awaitMail(envelope.signers[index].email)).link;
const asPdf = (pdf) => ({ content: undefined, document: { pdf: pdf.toString('base64') } });

describe('the lifecycle', () => {
  test('an envelope is mailed, signed by link and by key, sealed, verified and audited', async () => {
    const envelope = await createEnvelope(sender);
    expect(Date.parse(envelope.expiresAt) - Date.parse(envelope.createdAt)).toBe(30 * 86_400_000);

    // The form names the other signer, but the link decides.
    await signByLink(pacta.stranger, await linkOf(envelope, 0), { name: 'Zoë L.', signerId: 'signer-2' });
    expect((await succeed(signAs(sender, envelope, 1))).status).toBe('completed');

    const pdf = await succeed(pacta.stranger.get(`${pathOf(envelope)}/pdf`));
    expect(pdfText(pdf)).toMatch(
      /^Studio lease The rent is 900 euros.*Zoë Landlord.*Version 1\.0, given .* UTC.*127\.0\.0\.1/,
    );
    expect((await pacta.awaitMail(envelope.signers[0].email, /Completed/)).attachments[0].content).toEqual(
      pdf,
    );

    expect(await succeed(sender.post(`${pathOf(envelope)}/verify`))).toMatchObject({
      valid: true,
      contentHashValid: true,
      signatures: [{ hmacValid: true }, { hmacValid: true }],
    });
    expect(
      (await eventsOf(envelope)).map(({ action, user, details }) => [action, user, details.channel]),
    ).toEqual([
      ['envelopeCreated', 'Harbour Studios', undefined],
      ['signerSigned', 'Zoë Landlord', 'own-link'],
      ['signerSigned', 'Harbour Studios', 'sender-key'],
      ['envelopeCompleted', 'Harbour Studios', undefined],
      ['documentSealed', 'Pacta', undefined],
      ['integrityVerified', 'Harbour Studios', undefined],
    ]);
    expect((await pacta.storyOf(`envelope/${envelope.id}`)).slice(0, 3)).toEqual([
      'envelopeCreated',
      'signerSigned',
      'signerSigned',
    ]);
  });

  test('signatures and downloads at the same instant complete it once and seal it once', async () => {
    const envelope = await createEnvelope(sender);

    const answers = await Promise.all([0, 1, 0, 1, 0, 1].map((index) => signAs(sender, envelope, index)));
    const pdfs = await Promise.all([1, 2, 3].map(() => succeed(sender.get(`${pathOf(envelope)}/pdf`))));

    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 400, 400, 400, 400]);
    expect(new Set(pdfs.map((pdf) => pdf.toString('hex'))).size).toBe(1);
    expect((await actionsOf(envelope)).slice(1)).toEqual([
      'signerSigned',
      'signerSigned',
      'envelopeCompleted',
      'documentSealed',
    ]);
  });

  test('a draft is changed and sent, and its workflow then expires it', async () => {
    const draft = await createEnvelope(sender, { draft: true });
    expect(await pacta.storyOf(`envelope/${draft.id}`)).toEqual(['envelopeCreated']);

    await succeed(sender.patch(pathOf(draft), { title: 'Loft lease', expiresAt: secondsFromNow(5) }));
    await succeed(sender.post(`${pathOf(draft)}/finalize`));
    const { link } = await pacta.awaitMail(draft.signers[0].email, /Please sign: Loft lease/);

    await eventually(async () => expect((await sender.get(pathOf(draft))).body.status).toBe('expired'));
    expect((await signAs(sender, draft, 0)).body.error.message).toMatch(/expired/);
    expect((await pacta.stranger.get(link)).body.toString()).toContain('ran out');
    expect((await succeed(sender.post(`${pathOf(draft)}/verify`))).valid).toBe(true);
  });

  test('a signer declines with a reason, but not after signing', async () => {
    const envelope = await createEnvelope(sender, { signingOrder: 'Sequential' });
    const decline = async (index, reason) =>
      (await pacta.stranger.post(`${await linkOf(envelope, index)}/decline`, new URLSearchParams({ reason })))
        .status;
    expect((await signAs(sender, envelope, 1)).body.error.message).toBe('Zoë Landlord has to sign first.');
    await succeed(signAs(sender, envelope, 0));

    expect([await decline(0, 'Regret'), await decline(1, ' '), await decline(1, 'Too dear')]).toEqual([
      409, 400, 303,
    ]);
    expect(await succeed(sender.get(pathOf(envelope)))).toMatchObject({
      status: 'declined',
      reason: 'Too dear',
      signers: [{ status: 'signed' }, { status: 'declined' }],
    });
    expect((await pacta.awaitMail(envelope.signers[0].email, /Declined/)).text).toContain('Too dear');
  });

  test('the sender records a refusal, and then deletes the envelope', async () => {
    const envelope = await createEnvelope(sender);
    const refusal = { signerId: 'signer-2', reason: 'Said no on the phone' };

    expect((await succeed(sender.post(`${pathOf(envelope)}/decline`, refusal))).status).toBe('declined');
    expect((await eventsOf(envelope)).at(-1).details).toMatchObject({ ...refusal, channel: 'sender-key' });
    expect((await pacta.stranger.get(`${pathOf(envelope)}/pdf`)).status).toBe(400);

    await succeed(sender.delete(pathOf(envelope)));
    for (const tail of ['', '/pdf', '/audit'])
      expect((await sender.get(pathOf(envelope) + tail)).status).toBe(404);
  });

  test('a corrected address kills the old link, and voiding hides the text', async () => {
    const envelope = await createEnvelope(sender);
    const old = await linkOf(envelope, 0);

    await succeed(
      sender.post(`${pathOf(envelope)}/resend`, { signerId: 'signer-1', email: 'right@moved.example' }),
    );
    const { link } = await pacta.awaitMail('right@moved.example');
    expect((await pacta.stranger.get(old)).status).toBe(404);
    expect((await pacta.stranger.get(link)).body.toString()).toContain('900 euros');

    await succeed(sender.post(`${pathOf(envelope)}/void`, { reason: 'Wrong rent' }));
    const page = (await pacta.stranger.get(link)).body.toString();
    expect([page.includes('Wrong rent'), page.includes('900 euros')]).toEqual([true, false]);
    expect((await succeed(sender.post(`${pathOf(envelope)}/verify`))).valid).toBe(true);
  });
});

describe('the signing page', () => {
  test('a mail scanner that follows every link signs nothing and uses nothing up', async () => {
    const envelope = await createEnvelope(sender);
    const link = await linkOf(envelope, 0);

    for (const tail of ['', '?consent=on&name=Scanner', '/decline?reason=x', '/viewed'])
      await pacta.stranger.get(link + tail);
    await pacta.stranger.send('HEAD', link);
    expect(await actionsOf(envelope)).toEqual(['envelopeCreated']);
    expect((await signByLink(pacta.stranger, link, { name: 'Zoë' })).status).toBe(303);
  });

  test('a form without consent, with a bad picture or from another site signs nothing', async () => {
    const envelope = await createEnvelope(sender, { language: 'fr' });
    const link = await linkOf(envelope, 0);
    const textOf = async (form) => (await signByLink(pacta.stranger, link, form)).body.toString();

    expect(await textOf({ name: 'Zoë', consent: '' })).toContain('role="alert">Cochez la case');
    expect(await textOf({ type: 'image', picture: 'data:image/png;base64,AAAA' })).toContain(
      'role="alert">Cette image',
    );
    const form = new URLSearchParams({ consent: 'on', name: 'Zoë' });
    expect((await pacta.stranger.post(link, form, { 'Sec-Fetch-Site': 'cross-site' })).status).toBe(403);
    expect(await actionsOf(envelope)).toEqual(['envelopeCreated']);
  });

  test('a signer’s account sees the envelope whatever the letter case, and cannot act as its sender', async () => {
    const envelope = await createEnvelope(sender, {
      title: 'Boat hire',
      signers: [{ name: 'Mia', email: 'MIA@Case.example' }],
    });
    const account = await pacta.account({ name: 'mia@case.example' });
    const [mia, stranger] = [await pacta.signedIn(account), await pacta.signedIn(await pacta.account())];

    expect((await mia.get('/dashboard?tab=received')).body.toString()).toContain('Boat hire');
    expect((await mia.post(`/dashboard/${envelope.id}/void`)).status).toBe(404);
    expect((await signAs(account, envelope, 0)).status).toBe(404);
    expect((await stranger.get(`/dashboard/${envelope.id}`)).status).toBe(404);
  });
});

describe('documents', () => {
  test('names in every script are sealed, and a missing glyph blocks nothing', async () => {
    const names = [...Object.values(NAMES), 'Private \u{10fffd} use'];
    const signers = names.map((name, index) => ({ name, email: `signer${index}@scripts.example` }));
    const envelope = await createEnvelope(sender, { title: 'Umowa 契約 "żółw"', signers });

    const pdf = await completeEnvelope(sender, envelope);
    await keepPdf(pdf, 'signed-scripts');
    for (const name of [NAMES.Polish, NAMES.Greek, NAMES.Cyrillic, NAMES.Chinese, NAMES.Korean])
      expect(pdfText(pdf)).toContain(name);

    const { sealCertificate } = await succeed(pacta.stranger.get('/api/v1/log/keys'));
    for (const check of [checkSeal(pdf), checkStructure(pdf), checkWithPyHanko(pdf, [sealCertificate])])
      expect(check).toMatchObject({ valid: true });

    const { headers } = await pacta.stranger.get(`${pathOf(envelope)}/pdf?download=1`);
    expect(decodeURIComponent(headers.get('Content-Disposition'))).toMatch(
      /^attachment;.*UTF-8''Umowa 契約 żółw\.pdf$/,
    );
  });

  test('an uploaded PDF keeps its bytes, and its earlier seal when it is signed again', async () => {
    const signers = [{ name: 'Ana Ruiz', email: 'ana@upload.example', fields: [{ x: 10, y: 80 }] }];
    const original = handMadePdf({ page: '/Rotate 90' });

    const first = await completeEnvelope(
      sender,
      await createEnvelope(sender, { ...asPdf(original), signers }),
    );
    expect(first.subarray(0, original.length)).toEqual(original);
    expect(pdfText(first)).toMatch(/Original text.*Ana Ruiz.*Certificate of completion/);

    const second = await completeEnvelope(sender, await createEnvelope(sender, { ...asPdf(first), signers }));
    expect(checkSeal(second)).toMatchObject({
      valid: true,
      signers: [expect.any(String), expect.any(String)],
    });
  });

  test.each([
    [
      'encrypted',
      () =>
        rewrittenBy('qpdf', handMadePdf(), (input, output) => [
          '--encrypt',
          'a',
          'b',
          '256',
          '--',
          input,
          output,
        ]),
    ],
    ['damaged', () => handMadePdf().subarray(0, 200)],
    ['not a PDF', () => Buffer.from('Dear Sir')],
  ])('a file that is %s is refused at upload', async (cause, make) => {
    expect(await sender.post(ENVELOPES, newEnvelope(asPdf(make())))).toMatchObject({
      status: 400,
      body: { error: { param: 'document.pdf', message: expect.stringContaining(cause) } },
    });
  });
});
