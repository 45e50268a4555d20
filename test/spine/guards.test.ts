import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { zipSync } from 'fflate';
import { dataUrl, pngOf } from '../documents/support/pictures.js';
import { succeed } from '../support/client.js';
import { AGENT, joinDeal, openDeal } from '../support/deals.js';
import { createEnvelope, ENVELOPES, newEnvelope, signAs } from '../support/envelopes.js';
import { startSession } from '../support/mediation.js';
import { usePacta } from '../support/pacta.js';
import { pdfText } from '../support/pdf.js';

// Each input below would take far more than this if it were unpacked or parsed whole.
const pacta = usePacta({ NODE_OPTIONS: '--max-old-space-size=256' });
let sender;
let browser;

beforeAll(async () => {
  sender = await pacta.account();
  browser = await pacta.signedIn(sender);
});

/** A Word file that unpacks to 300 MB. Node packs far faster than fflate, so its bytes are stored and then relabelled. */
function docxBomb() {
  const size = 300_000_000;
  const packed = deflateRawSync(Buffer.alloc(size, ' '), { level: 1 });
  const zip = Buffer.from(zipSync({ 'word/document.xml': new Uint8Array(packed) }, { level: 0 }));

  for (const method of [8, zip.lastIndexOf('PK\u0001\u0002') + 10]) {
    zip.writeUInt16LE(8, method);
    zip.writeUInt32LE(size, method + 14);
  }
  return zip;
}

const imageBomb = () => dataUrl(pngOf(30_000, 30_000, Buffer.alloc(1000)));
const lyingImage = () => dataUrl(pngOf(10, 10, Buffer.alloc(300_000_000)));
const envelopeWith = (content) => sender.post(ENVELOPES, newEnvelope({ content }));
const signWith = async (signatureData) =>
  signAs(sender, await createEnvelope(sender), 0, { signatureType: 'image', signatureData });

function upload(fileName, bytes) {
  const request = JSON.stringify({ source: 'upload', fileName, file: Buffer.from(bytes).toString('base64') });
  return browser.post('/create/preview', new URLSearchParams({ request }));
}

describe('under a cap on memory', () => {
  test.each([
    [
      'nine million objects',
      () => sender.post(ENVELOPES, `{"signers":[${'{},'.repeat(9_000_000)}{}]}`),
      /more than 150,000 values/,
    ],
    [
      'ten million brackets',
      () => sender.post(ENVELOPES, '['.repeat(10_000_000)),
      /more than 150,000 values/,
    ],
    [
      'a hundred thousand signers',
      () => sender.post(ENVELOPES, newEnvelope({ signers: Array(100_000).fill(0) })),
      /signers/i,
    ],
    ['a body past its limit', () => sender.post(ENVELOPES, Buffer.alloc(40_000_000, ' ')), /larger than/],
    [
      'a compressed body',
      () => sender.post(ENVELOPES, 'x', { 'Content-Encoding': 'gzip' }),
      /not be compressed/,
    ],
    ['HTML past its size', () => envelopeWith('a'.repeat(20_000_000)), /2 MB/],
    ['HTML nested without end', () => envelopeWith('<div>'.repeat(300_000)), /nest|deep/i],
    ['HTML of too many elements', () => envelopeWith('<p>a'.repeat(400_000)), /elements/],
    ['an image bomb in HTML', () => envelopeWith(`<img src="${imageBomb()}">`), /pixels/],
    ['an image bomb as a signature', () => signWith(imageBomb()), /pixels/],
    ['an image that hides its size', () => signWith(lyingImage()), /damaged|broken/],
    ['a DOCX bomb', () => upload('bomb.docx', docxBomb()), /8 MB/],
    ['Markdown past its size', () => upload('long.md', '> '.repeat(900_000)), /characters/],
  ])('%s is refused with its cause, and the server lives on', async (_what, send, cause) => {
    const { status, body } = await send();

    expect([400, 413]).toContain(status);
    expect(Buffer.isBuffer(body) ? body.toString() : body.error.message).toMatch(cause);
    expect((await sender.get('/healthz')).status).toBe(200);
  });

  test('commas and brackets in a text are no values', async () => {
    expect(
      (await envelopeWith('<p>a, \\"[b], {c}, ,,,,,,,,,,,,,,,,,,,,,,,,,,,,</p>'.repeat(6000))).status,
    ).toBe(201);
  });
});

describe('users’ text stays text', () => {
  const HOSTILE = `<script>x()</script>"';--#panic() ../{{a}}\r\nBcc: spy@example.com`;
  const FOLDED = HOSTILE.replace('\r\n', ' ');

  test('in pages, PDFs, mail headers, file names and the log', async () => {
    const [owner, other] = [await pacta.account({ name: FOLDED, isAdmin: true }), await pacta.account()];
    const signers = [{ id: 'a', name: HOSTILE, email: 'hostile@example.com' }];

    const envelope = await createEnvelope(owner, { title: HOSTILE, signers });
    const { link } = await pacta.awaitMail('hostile@example.com');
    const deal = await openDeal(owner, { dealName: HOSTILE });
    const session = await startSession(
      pacta,
      { title: HOSTILE, description: HOSTILE },
      { bots: [owner, HOSTILE] },
    );
    await succeed(joinDeal(other, deal, { respondentCompany: HOSTILE }));
    await session.say(owner, HOSTILE);

    const reader = await pacta.signedIn(owner);
    const paths = [
      '/',
      '/admin/mail',
      '/admin/customers',
      '/dashboard',
      `/dashboard/${envelope.id}`,
      link,
      '/mediations',
      `/agreement/${session.id}`,
      '/deals',
      `/deals/${deal.agentDealRoomId}`,
    ];
    for (const path of paths) {
      const html = (await succeed(reader.get(path))).toString();
      expect([path, html.includes('&lt;script>x()'), html.includes('<script>x()')]).toEqual([
        path,
        true,
        false,
      ]);
    }

    await succeed(signAs(owner, envelope, 0, { signatureData: 'A. Signer' }));
    await succeed(owner.post(`${session.path}/archive`));
    for (const path of [
      `${ENVELOPES}/${envelope.id}/pdf`,
      `${AGENT}/deals/${deal.agentDealRoomId}/document`,
      `${session.path}/pdf`,
    ]) {
      const { body, headers } = await owner.get(path);
      expect(pdfText(body).replace(/\s/g, '')).toContain(FOLDED.replace(/\s/g, ''));
      expect(headers.get('Content-Disposition')).toMatch(/^(inline|attachment); filename="[^"/\\<>]+\.pdf"$/);
    }

    const copy = await pacta.awaitMail('hostile@example.com', /Completed/);
    expect(copy).toMatchObject({
      subject: expect.stringContaining(FOLDED),
      to: { value: [{ address: 'hostile@example.com' }] },
    });
    expect(copy.html).not.toContain('<script>');

    const folder = join(pacta.home, 'mail');
    for (const name of (await readdir(folder)).filter((each) => each.endsWith('.eml'))) {
      expect((await readFile(join(folder, name), 'utf8')).split('\r\n\r\n')[0]).not.toMatch(/^Bcc/im);
    }
    expect(pacta.process.output.stderr).not.toContain('spy@example.com');
  });
});
