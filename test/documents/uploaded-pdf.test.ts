import { writeFileSync } from 'node:fs';
import { constants, deflateRawSync } from 'node:zlib';
import { afterAll, describe, expect, test } from '@jest/globals';
import type { Stamp } from '../../src/documents/pdf/stamp.js';
import { openPress } from '../../src/documents/press.js';
import { generateSealIdentity } from '../../src/documents/seal/identity.js';
import { verifySeal } from '../../src/documents/seal/verify-seal.js';
import { checkSeal, checkStructure, checkWithPyHanko, PYHANKO, pdfText, runOnPdf } from '../support/pdf.js';
import { issue } from './support/certificates.js';
import { asWordSavesIt, handMadePdf, rewrittenBy, SAMPLE_TEXT, stream } from './support/hand-made-pdf.js';
import { areaOfColour } from './support/page-geometry.js';
import { markedPicture } from './support/pictures.js';
import { documentOf, NAMES, OCCASION, paragraph } from './support/samples.js';

const identity = await generateSealIdentity();
const press = openPress(identity);
afterAll(() => press.close());

const earlierSigner = issue('Earlier signer');
const appendix = documentOf(paragraph('Certificate of completion'));
const TYPED: Stamp = {
  page: 1,
  x: 10,
  y: 80,
  width: 30,
  height: 8,
  mark: { typed: NAMES.Cyrillic },
  caption: 'Tenant',
};

const stamp = (pdf: Buffer, ...stamps: Stamp[]): Promise<Buffer> =>
  press.stampAndSeal(pdf, { stamps, appendix, ...OCCASION });
const qpdf = (pdf: Buffer, ...options: string[]): Buffer =>
  rewrittenBy('qpdf', pdf, (input, output) => [...options, input, output]);

function signedWithPyHanko(pdf: Buffer, ...options: string[]): Buffer {
  return rewrittenBy(PYHANKO, pdf, (input, output) => {
    writeFileSync(`${input}.key`, earlierSigner.privateKeyPem);
    writeFileSync(`${input}.crt`, earlierSigner.certificatePem);

    const keys = ['--key', `${input}.key`, '--cert', `${input}.crt`, '--no-pass'];
    return ['sign', 'addsig', '--field', 'Earlier', ...options, 'pemder', ...keys, input, output];
  });
}

/** Stamps a picture that fills its box on a page of this visible size, and checks its place and that it is upright. */
async function expectStampInPlace(pdf: Buffer, width: number, height: number): Promise<Buffer> {
  const mark = { picture: markedPicture(width * 0.4, height * 0.2) };
  const sealed = await stamp(pdf, { page: 1, x: 10, y: 70, width: 40, height: 20, mark });

  expect(areaOfColour(sealed, 'red')).toEqual({ left: 10, top: 70, right: 50, bottom: 90 });
  expect(areaOfColour(sealed, 'blue')).toEqual({ left: 10, top: 70, right: 30, bottom: 80 });
  return sealed;
}

describe('where a signature lands', () => {
  test.each([0, 90, 180, 270, -90])('on an offset crop box turned by %i degrees', async (degrees) => {
    const pdf = handMadePdf({
      page: `/Rotate ${degrees} /MediaBox [-50 20 650 900] /CropBox [100 200 500 700]`,
    });
    const [width, height] = degrees % 180 === 0 ? [400, 500] : [500, 400];

    expect(await press.inspectPdf(pdf)).toEqual({ pages: [{ width, height }], signed: false });
    await expectStampInPlace(pdf, width, height);
  });

  test('on a page that inherits its size, rotation and fonts, all of which it keeps', async () => {
    const sealed = await expectStampInPlace(handMadePdf({ parent: '/Rotate 90' }), 800, 600);

    expect(pdfText(sealed)).toContain('Original text');
  });

  test('on a crop box that is given back to front and overhangs the paper', async () => {
    await expectStampInPlace(handMadePdf({ page: '/CropBox [500 500 -100 -100]' }), 500, 500);
  });

  test('on a page whose content leaves its coordinates flipped', async () => {
    await expectStampInPlace(
      handMadePdf({ content: `1 0 0 -1 0 800 cm q 2 0 0 2 0 0 cm q ${SAMPLE_TEXT}` }),
      600,
      800,
    );
  });

  test('a box that overhangs the page is moved onto it, on the page that was named', async () => {
    const mark = { picture: markedPicture(120, 80) };
    const sealed = await stamp(handMadePdf({ pages: 2 }), {
      page: 2,
      x: 95,
      y: 99,
      width: 20,
      height: 10,
      mark,
    });

    expect(areaOfColour(sealed, 'red', 2)).toEqual({ left: 80, top: 90, right: 100, bottom: 100 });
  });
});

describe('what survives', () => {
  test.each([
    ['a plain file', []],
    ['object streams', ['--object-streams=generate']],
    ['a linearised file', ['--linearize']],
  ])('%s: the original bytes, then the signature, the appendix and a valid seal', async (_name, options) => {
    const original = qpdf(handMadePdf(), ...options);
    const sealed = await stamp(original, TYPED);

    expect(sealed.subarray(0, original.length).equals(original)).toBe(true);
    expect(pdfText(sealed)).toContain(`Original text ${NAMES.Cyrillic} Tenant Certificate of completion`);
    expect(checkSeal(sealed)).toMatchObject({ valid: true });
    expect(checkStructure(sealed)).toMatchObject({ valid: true });
    expect(verifySeal(sealed)).toMatchObject({ valid: true });
  });

  test('a file saved by Word keeps its text and gets a seal that pyHanko accepts', async () => {
    const sealed = await stamp(asWordSavesIt(handMadePdf()), TYPED);

    expect(pdfText(sealed)).toContain(`Original text ${NAMES.Cyrillic} Tenant Certificate of completion`);
    expect(checkStructure(sealed)).toMatchObject({ valid: true });
    expect(checkWithPyHanko(sealed, [identity.certificatePem])).toMatchObject({ valid: true });
  });

  test.each([
    ['blank lines in front', Buffer.concat([Buffer.from('\r\n\r\n'), handMadePdf()])],
    ['zeros behind', Buffer.concat([handMadePdf(), Buffer.alloc(3000)])],
  ])('a file with %s is accepted and sealed', async (_name, padded) => {
    expect(await press.inspectPdf(padded)).toMatchObject({ pages: [{ width: 600 }] });
    expect(checkStructure(await stamp(padded, TYPED))).toMatchObject({ valid: true });
  });

  test('a form keeps its values and its empty signature field, and a comment stays', async () => {
    const form = handMadePdf({
      catalog: '/AcroForm << /Fields [6 0 R 7 0 R] >>',
      page: '/Annots [6 0 R 7 0 R 8 0 R]',
      objects: [
        '<< /Subtype /Widget /FT /Tx /T (Rent) /V (900) /DA (/F1 9 Tf) /Rect [50 700 200 720] >>',
        '<< /Subtype /Widget /FT /Sig /T (Seal1) /Rect [50 600 200 640] >>',
        '<< /Subtype /Text /Contents (Check this) /Rect [300 700 320 720] >>',
      ],
    });
    const sealed = await stamp(form, TYPED);
    const { acroform, qpdf: objects } = JSON.parse(
      runOnPdf(sealed, 'qpdf', (file) => ['--json', file]).stdout.toString(),
    );

    expect(acroform.fields).toMatchObject([
      { fullname: 'Rent', value: 'u:900' },
      { fullname: 'Seal1', value: null },
      { fullname: 'Seal2', fieldtype: '/Sig' },
    ]);
    expect(objects[1]['obj:9 0 R'].value['/Annots']).toContain('8 0 R');
    expect(checkWithPyHanko(sealed, [identity.certificatePem])).toMatchObject({ valid: true });
  });

  test('an earlier digital signature stays valid, even for a validator that judges later changes', async () => {
    const signed = signedWithPyHanko(qpdf(handMadePdf({ pages: 2, page: '/Rotate 270' }), '--linearize'));
    const sealed = await stamp(signed, TYPED, { ...TYPED, page: 2 });

    expect(await press.inspectPdf(signed)).toMatchObject({ signed: true });
    expect(checkSeal(sealed)).toMatchObject({
      valid: true,
      signers: ['Earlier signer', 'Pacta document seal', 'Pacta document seal'],
    });
    expect(checkWithPyHanko(sealed, [identity.certificatePem, earlierSigner.certificatePem])).toMatchObject({
      valid: true,
    });
    expect(checkStructure(sealed)).toMatchObject({ valid: true });
    expect(pdfText(sealed).split(NAMES.Cyrillic)).toHaveLength(3);
    await expectStampInPlace(signed, 800, 600);
  });
});

describe('what is refused at upload', () => {
  const plain = handMadePdf();

  test.each<[string, () => Buffer, string]>([
    [
      'a file with a password',
      () => qpdf(plain, '--object-streams=generate', '--encrypt', 'a', 'b', '256', '--'),
      'pdf_encrypted',
    ],
    [
      'a file with only an owner’s password',
      () => qpdf(plain, '--encrypt', '', 'b', '256', '--'),
      'pdf_encrypted',
    ],
    ['a file cut short', () => plain.subarray(0, plain.length - 200), 'pdf_broken'],
    ['a page whose content is missing', () => handMadePdf({ page: '/Contents 99 0 R' }), 'pdf_broken'],
    ['a file without pages', () => handMadePdf({ pages: 0 }), 'pdf_broken'],
    ['another kind of file', () => Buffer.from('<html>'), 'not_a_pdf'],
    ['more than 500 pages', () => handMadePdf({ pages: 501 }), 'pdf_too_many_pages'],
    ['more than 20 MB', () => Buffer.concat([plain, Buffer.alloc(20 * 1024 * 1024)]), 'pdf_too_large'],
    ['a certified file', () => signedWithPyHanko(plain, '--certify'), 'pdf_certified'],
    ['a dynamic XFA form', () => handMadePdf({ catalog: '/NeedsRendering true' }), 'pdf_dynamic_form'],
  ])('%s', async (_name, make, refused) => {
    expect(await press.inspectPdf(make(), 'document.pdf')).toMatchObject({ refused, field: 'document.pdf' });
  });

  test('a file that unpacks to gigabytes costs the thread its life, and the next job gets a new one', async () => {
    const megabyte = deflateRawSync(Buffer.alloc(1024 * 1024, ' '), { finishFlush: constants.Z_FULL_FLUSH });
    const packed = `\x78\x9c${megabyte.toString('latin1').repeat(4000)}`;
    const bomb = handMadePdf({ page: '/Contents 6 0 R', objects: [stream('/Filter /FlateDecode', packed)] });

    const [refusal, next] = await Promise.all([press.inspectPdf(bomb), press.inspectPdf(plain)]);
    expect(refusal).toMatchObject({ refused: 'pdf_too_complex' });
    expect(next).toMatchObject({ pages: [{ width: 600, height: 800 }] });
  });
});
