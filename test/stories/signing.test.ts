import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { afterAll, expect, test } from '@jest/globals';
import { Document, Packer, Paragraph } from 'docx';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { handMadePdf } from '../documents/support/hand-made-pdf.js';
import { markedPng } from '../documents/support/pictures.js';
import { keepPdf } from '../signing/keep-pdf.js';
import { PHONE, screenshot, useBrowser } from '../support/browser.js';
import { clientOf } from '../support/client.js';
import { createContract, createEnvelope, ENVELOPES } from '../support/envelopes.js';
import { eventually } from '../support/eventually.js';
import { usePacta } from '../support/pacta.js';
import { checkSeal, countImages, pdfText, runOnPdf } from '../support/pdf.js';
import { useReceivers } from '../support/receiver.js';

const mails = [];
const smtp = new SMTPServer({
  disabledCommands: ['AUTH', 'STARTTLS'],
  disableReverseLookup: true,
  onData: (stream, _session, done) => simpleParser(stream).then((mail) => mails.push(mail) && done(), done),
});
afterAll(() => smtp.close());

const pacta = usePacta(async () => {
  const listener = smtp.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  return { SMTP_URL: `smtp://127.0.0.1:${listener.address().port}` };
});
const openPage = useBrowser(pacta);
const startReceiver = useReceivers();

const FROM_GOOGLE_DOCS = `<b style="font-weight:normal"><h1>Rent</h1>
  <p style="text-align:center"><span style="font-weight:700">900 euros</span> a month</p>
  <ul><li>Keys<li>Codes</ul><script>alert(1)</script></b>`;

function awaitMail(address, subject) {
  return eventually(() => {
    const mail = mails.find((each) => each.to.value[0].address === address && subject.test(each.subject));
    return { ...mail, link: /http:\S+/.exec(mail.text)[0] };
  });
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const see = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();
const choose = (page, label) => page.locator('.segments').getByText(label).click();

async function fillSigner(page, index, name, email) {
  await page.locator('[data-signer=name]').nth(index).fill(name);
  await page.locator('[data-signer=email]').nth(index).fill(email);
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('link', { name }).click()]);
  return readFile(await file.path());
}

function fitsThePhone(page) {
  return page.evaluate((width) => document.documentElement.scrollWidth <= width, PHONE.viewport.width);
}

test('a sender signs in, writes and sends; a signer draws on a phone; the PDF verifies', async () => {
  const page = await openPage();
  await page.goto('/create');
  await page.getByLabel('E-mail address').fill('zoe@harbour.example');
  await press(page, 'Mail me a link');
  const { link: signInLink } = await awaitMail('zoe@harbour.example', /sign-in/);
  await pacta.stranger.get(signInLink);
  await page.goto(signInLink);
  await press(page, 'Sign in');

  await page.getByLabel('Title').fill('Studio lease');
  await page.getByLabel('Language').selectOption('pl');
  await page.getByLabel('Your name').fill('Zoë Landlord');
  await fillSigner(page, 1, 'Łukasz Żak', 'lukasz@tenant.example');
  await press(page, 'Send for signing');
  await see(page, 'The text of the document is required.');

  const editor = page.getByRole('textbox', { name: 'Text of the document' });
  await editor.pressSequentially('The studio is ');
  await press(page, 'Italic');
  await page.keyboard.type('let.\n');
  await editor.evaluate((element, html) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/html', html);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
  }, FROM_GOOGLE_DOCS);
  await see(page, '900 euros');
  await page.keyboard.type('\n\nPay on time');
  await press(page, 'Numbers');
  await screenshot(page, 'create-editor');
  await press(page, 'Send for signing');
  await page.getByRole('dialog').waitFor();

  const phone = await openPage(PHONE);
  await phone.goto((await awaitMail('lukasz@tenant.example', /^Prośba o podpis: Studio lease$/)).link);
  expect(await phone.locator('.document p.doc-center strong').textContent()).toBe('900 euros');
  expect(await phone.locator('.document h2').textContent()).toBe('Rent');
  expect(await phone.locator('.document em').first().textContent()).toBe('let.');
  expect(await phone.locator('.document ol').textContent()).toBe('Pay on time');
  await phone.getByRole('checkbox').check();
  await choose(phone, 'Narysuj');
  await press(phone, 'Podpisz');
  await see(phone, 'Najpierw narysuj');

  await phone.locator('canvas.pad').hover({ position: { x: 30, y: 100 } });
  const pad = await phone.locator('canvas.pad').boundingBox();
  await phone.mouse.down();
  for (let x = 40; x < 260; x += 12) await phone.mouse.move(pad.x + x, pad.y + 90 + 35 * Math.sin(x / 14));
  await phone.mouse.up();
  expect(await fitsThePhone(phone)).toBe(true);
  await screenshot(phone, 'sign-phone');
  await press(phone, 'Podpisz');
  await see(phone, 'Twój podpis został zapisany');

  await page.getByRole('dialog').getByRole('link', { name: 'Read and sign' }).click();
  await page.getByRole('link', { name: 'English' }).click();
  await page.getByRole('checkbox').check();
  await page.getByLabel('Great Vibes').check();
  await screenshot(page, 'sign-typed');
  await press(page, 'Sign');

  const pdf = await download(page, 'Download the signed PDF');
  await keepPdf(pdf, 'signed-text');
  expect(pdfText(pdf)).toMatch(
    /The studio is let\. Rent 900 euros a month.*Keys.*Codes.*Podpisy.*Łukasz Żak.*Opened/,
  );
  expect([checkSeal(pdf).valid, countImages(pdf)]).toEqual([true, 1]);
  for (const address of ['zoe@harbour.example', 'lukasz@tenant.example'])
    expect((await awaitMail(address, /^Podpisano/)).attachments[0].content).toEqual(pdf);

  await page.goto('/dashboard?tab=finished');
  await page.getByRole('link', { name: 'Studio lease' }).click();
  await press(page, 'Check integrity');
  await see(page, 'are unchanged');
  await screenshot(page, 'dashboard-detail');
  expect((await download(page, 'Evidence bundle')).subarray(0, 2).toString()).toBe('PK');
  await page.keyboard.press('Escape');
  await page.waitForURL(/tab=finished/);
  await screenshot(page, 'dashboard');

  for (const [buffer, verdict] of [
    [Buffer.concat([pdf, Buffer.from('\n')]), 'Not verified'],
    [pdf, 'Sealed and unchanged'],
  ]) {
    await phone.goto('/verify');
    await phone
      .locator('[type=file]')
      .setInputFiles({ name: 'lease.pdf', mimeType: 'application/pdf', buffer });
    await see(phone, verdict);
  }
  await screenshot(phone, 'verify');
});

test('a field placed on a turned and cropped PDF is where the signature lands', async () => {
  const page = await openPage({ account: await pacta.account() });
  const upload = (name, buffer) =>
    page.locator('[type=file]').setInputFiles({ name, mimeType: 'application/octet-stream', buffer });
  await page.goto('/create');
  await choose(page, 'Upload');

  await upload('notes.md', Buffer.from('\ufeff# Größe\r\n\r\nFrom **Markdown**', 'utf16le'));
  await see(page, 'Größe');
  await upload(
    'offer.docx',
    await Packer.toBuffer(new Document({ sections: [{ children: [new Paragraph('From Word')] }] })),
  );
  await see(page, 'From Word');
  await upload('broken.pdf', handMadePdf().subarray(0, 200));
  await see(page, 'broken.pdf is damaged');

  await fillSigner(page, 0, 'Ana Ruiz', 'ana@upload.example');
  await upload('Scan.pdf', handMadePdf({ pages: 2, page: '/Rotate 90 /CropBox [50 100 550 700]' }));
  await page.locator('canvas[data-drawn]').first().waitFor();
  const sheet = page.locator('.pdf-page').first();
  const { width, height } = await sheet.boundingBox();
  await sheet.click({ position: { x: width * 0.74, y: height * 0.235 } });
  for (let step = 0; step < 5; step += 1) await page.keyboard.press('ArrowDown');
  await screenshot(page, 'create-pdf');
  await press(page, 'Save as a draft');
  await press(page, 'Send for signing');

  const phone = await openPage({ ...PHONE, colorScheme: 'dark' });
  await phone.goto((await awaitMail('ana@upload.example', /Scan/)).link);
  await phone.locator('canvas[data-drawn]').first().waitFor();
  await phone
    .getByRole('region', { name: 'Page 1' })
    .getByText('Original text')
    .waitFor({ state: 'attached' });
  await phone.getByRole('checkbox').check();
  await choose(phone, 'Upload');
  await phone
    .locator('[type=file]')
    .setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer: markedPng() });
  await phone.locator('img.pad').waitFor();
  await screenshot(phone, 'sign-pdf-dark');
  await press(phone, 'Sign');

  const pdf = await download(phone, 'Download the signed PDF');
  await keepPdf(pdf, 'signed-upload');
  // The page shows as 600 by 500 points, so the field at 60% and 25% spans 360 to 528, and 125 to 160.
  const { report } = runOnPdf(pdf, 'pdftotext', (file) => ['-cropbox', '-l', '1', '-bbox', file, '-']);
  const [left, bottom] = /xMin="([\d.]+)".*yMax="([\d.]+)">Ana</.exec(report).slice(1).map(Number);
  expect(Math.hypot(left - 360, bottom - 160)).toBeLessThan(4);
});

test('a template is found, filled in with a preview, sent, resent and voided', async () => {
  const page = await openPage({ account: await pacta.account({ name: 'Acme' }) });
  await page.goto('/create');
  await choose(page, 'Template');
  await eventually(async () => expect(await page.locator('.template:visible').count()).toBe(45));
  await screenshot(page, 'create-gallery');

  await page.getByLabel('Search the templates').fill('PROCESSING data');
  expect(await page.locator('.template:visible').count()).toBeLessThan(5);
  await page.locator('[data-template=dpa]').click();
  await page.locator('[data-variable=controller_name]').fill('Acme <GmbH>');
  await page.locator('#preview').getByText('Acme <GmbH>').waitFor();
  await fillSigner(page, 0, 'Cora', 'cora@acme.example');
  await fillSigner(page, 1, 'Pit', 'pit@globex.example');
  await page.getByLabel('one after the other').check();
  await screenshot(page, 'create-template');
  await press(page, 'Send for signing');

  await see(page, 'Processor · pit@globex.example');
  await see(page, 'Signs later');
  await page.getByText('Resend the link').click();
  await page.getByLabel('Address of Cora').fill('legal@acme.example');
  await press(page, 'Resend');
  await awaitMail('legal@acme.example', /Please sign: Data Processing Agreement/);

  await page.getByText('Void this document').click();
  await press(page, 'Void');
  await see(page, 'Voided');
});

test('parties on a shared link choose their role and give their name, even without scripts', async () => {
  const signatureFields = [{ label: 'Mieter' }, { label: 'Vermieter' }];
  const { signUrl } = await createContract(await pacta.account(), { language: 'de', signatureFields });
  const phone = await openPage({ ...PHONE, javaScriptEnabled: false });

  await phone.goto(signUrl);
  await phone.getByLabel('Vermieter').first().check();
  await phone.getByLabel('Ihr vollständiger Name').fill('Jörg Müller');
  await phone.getByRole('checkbox').check();
  await screenshot(phone, 'sign-shared');
  await press(phone, 'Unterschreiben');
  await see(phone, 'Ihre Unterschrift ist gespeichert');

  await phone.goto(signUrl);
  await phone.getByText('Ich möchte nicht unterschreiben').click();
  await phone.getByLabel('Ihr Grund').fill('Zu teuer');
  await press(phone, 'Endgültig ablehnen');
  await see(phone, 'Mieter hat es abgelehnt');
});

test('the account page makes and revokes a key, logs a webhook’s deliveries, and signs out', async () => {
  const receiver = await startReceiver();
  const page = await openPage({ account: await pacta.account({ name: 'keys@harbour.example' }) });
  await page.goto('/account');

  await page.getByLabel('Name').fill('Server');
  await press(page, 'Make a key');
  const client = clientOf(pacta.url, await page.getByLabel('Your new key').inputValue());

  await page.getByText('Standard Webhooks format').click();
  await page.getByLabel('URL').first().fill(receiver.url);
  await page.getByLabel('document.created').check();
  await page.getByRole('button', { name: 'Add the webhook' }).click();
  expect(await page.getByLabel('The webhook’s secret').inputValue()).toMatch(/^whsec_/);
  await screenshot(page, 'account');

  await createEnvelope(client);
  await page.getByRole('link', { name: receiver.url }).click();
  await eventually(async () => {
    await page.reload();
    expect(await page.getByText('delivered').count()).toBe(1);
  });
  await screenshot(page, 'account-webhook');
  await press(page, 'Send again');
  await receiver.awaitRequests(2);

  await page.goto('/account');
  await press(page, 'Revoke Server');
  await eventually(async () => expect((await client.get(ENVELOPES)).status).toBe(401));
  await press(page, 'Sign out');
  await page.getByRole('link', { name: 'Sign in' }).waitFor();
  await page.goto('/account');
  expect(page.url()).toContain('/sign-in');
});
