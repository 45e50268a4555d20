import { X509Certificate } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { openPress } from '../../src/documents/press.js';
import { generateSealIdentity } from '../../src/documents/seal/identity.js';
import { readSealIdentity, type SealFiles } from '../../src/documents/seal/operator-identity.js';
import { sealPdf } from '../../src/documents/seal/seal-pdf.js';
import { verifySeal } from '../../src/documents/seal/verify-seal.js';
import { DAY, secondsAfter } from '../../src/domain/time.js';
import { checkSeal, checkStructure, checkWithPyHanko } from '../support/pdf.js';
import { issue, KEYS, openssl, pemOf, timestampFor, USES, withAuthority } from './support/certificates.js';
import { handMadePdf } from './support/hand-made-pdf.js';
import { documentOf, NOW, OCCASION, paragraph } from './support/samples.js';

const identity = await generateSealIdentity();
const root = issue('Test root', { use: USES.authority });
const intermediate = issue('Test issuer', { use: USES.authority, issuer: root });
const operator = issue('Acme, Inc.', { key: KEYS.rsa, issuer: intermediate });
const clock = issue('Test clock', { use: USES.timestamping, issuer: root });
const TOMORROW = secondsAfter(NOW, DAY);

const pem = (...blocks: string[]): Buffer => Buffer.from(blocks.join(''));
const pkcs12 = (password: string, options: string[] = [], own = operator): Buffer =>
  openssl(
    ['pkcs12', '-export', '-in', 'own', '-certfile', 'issuers', '-passout', `pass:${password}`, ...options],
    {
      own: pemOf(own),
      issuers: root.certificatePem + intermediate.certificatePem,
    },
  );

/** Of every `step`th byte, those in which a flipped bit goes unnoticed. */
function unnoticedChanges(sealed: Buffer, mask: number, step: number): number[] {
  return [...sealed.keys()].filter((position) => {
    if (position % step !== 0) return false;

    const changed = Buffer.from(sealed);
    changed.writeUInt8(sealed.readUInt8(position) ^ mask, position);
    return verifySeal(changed).valid;
  });
}

describe('verifying without a server', () => {
  test('a seal says whose certificate made it, and when', async () => {
    expect(verifySeal(await sealPdf(handMadePdf(), { identity }, OCCASION))).toMatchObject({
      valid: true,
      sealedAt: NOW.replace(/\d+Z/, '000Z'),
      certificate: {
        name: 'Pacta document seal',
        selfSigned: true,
        fingerprint: new X509Certificate(identity.certificatePem).fingerprint256,
      },
    });
  });

  test('a change is noticed all through the file, in the seal and its padding too', async () => {
    const sealed = await sealPdf(handMadePdf(), { identity }, OCCASION);

    expect(unnoticedChanges(sealed, 0x01, 53)).toEqual([]);
    expect(unnoticedChanges(sealed, 0x20, 149)).toEqual([]);
  });

  test('each fault is named', async () => {
    const sealed = await sealPdf(handMadePdf(), { identity }, OCCASION);
    const edited = Buffer.from(sealed.toString('latin1').replace('Original', 'Forged!!'), 'latin1');

    expect(verifySeal(edited)).toMatchObject({ valid: false, fault: 'changed' });
    expect(verifySeal(sealed.subarray(0, -1))).toMatchObject({ valid: false, fault: 'changed' });
    expect(verifySeal(Buffer.concat([sealed, Buffer.from('\n')]))).toMatchObject({
      valid: false,
      fault: 'appended',
    });
    expect(verifySeal(handMadePdf())).toMatchObject({ valid: false, fault: 'not_sealed' });
    expect(checkSeal(edited)).toMatchObject({ valid: false });
  });
});

describe('the operator’s certificate', () => {
  const inOrder = operator.certificatePem + intermediate.certificatePem + root.certificatePem;
  const encryptedKey = openssl('pkey -in key -aes256 -passout pass:secret', { key: operator.privateKeyPem });
  const legacy = ['-keypbe', 'PBE-SHA1-3DES', '-certpbe', 'PBE-SHA1-3DES', '-macalg', 'sha1'];

  test.each<[string, SealFiles]>([
    ['PKCS #12', { certificate: pkcs12('sécret'), password: 'sécret' }],
    ['PKCS #12 as Windows exports it', { certificate: pkcs12('secret', legacy), password: 'secret' }],
    ['PKCS #12 without a password', { certificate: pkcs12('') }],
    [
      'PEM in any order',
      {
        certificate: pem(
          root.certificatePem,
          clock.certificatePem,
          pemOf(operator),
          intermediate.certificatePem,
        ),
      },
    ],
    [
      'PEM saved by Notepad',
      {
        certificate: Buffer.from(
          `\ufeff${inOrder}${operator.privateKeyPem}`.replaceAll('\n', '\r\n'),
          'utf16le',
        ),
      },
    ],
    ['PEM with an encrypted key file', { certificate: pem(inOrder), key: encryptedKey, password: 'secret' }],
  ])('%s is read with its chain in order', async (_name, files) => {
    expect(await readSealIdentity(files, TOMORROW)).toEqual({
      certificatePem: inOrder,
      privateKeyPem: operator.privateKeyPem,
    });
  });

  test('a P-384 key in PKCS #12 makes valid seals', async () => {
    const certificate = pkcs12('a', [], issue('Curved', { key: KEYS.p384, issuer: intermediate }));
    const identity = await readSealIdentity({ certificate, password: 'a' }, TOMORROW);

    expect(checkSeal(await sealPdf(handMadePdf(), { identity }, OCCASION))).toMatchObject({
      valid: true,
      signers: ['Curved'],
    });
  });

  test.each<[string, SealFiles, RegExp]>([
    ['a wrong password', { certificate: pkcs12('a'), password: 'b' }, /password does not open.*Set the one/],
    [
      'a key without its password',
      { certificate: pem(inOrder), key: encryptedKey },
      /password does not open/,
    ],
    [
      'another certificate’s key',
      { certificate: pem(inOrder, clock.privateKeyPem) },
      /does not belong.*Supply the key/,
    ],
    ['no key', { certificate: pem(inOrder) }, /no private key. Add/],
    ['no certificate', { certificate: pem('hello') }, /no readable certificate. Supply/],
    [
      'a weak key',
      { certificate: pem(pemOf(issue('Weak', { key: KEYS.weakRsa }))) },
      /rsa 1024.*Use RSA of 2048/,
    ],
    [
      'an Ed25519 key',
      { certificate: pem(pemOf(issue('Edwards', { key: KEYS.ed25519 }))) },
      /ed25519.*Use RSA/,
    ],
    [
      'a certificate for encryption',
      { certificate: pem(pemOf(issue('Mail', { use: USES.encrypting }))) },
      /may not sign/,
    ],
  ])('%s is refused with the cure', async (_name, files, message) => {
    await expect(readSealIdentity(files, TOMORROW)).rejects.toMatchObject({
      name: 'OperatorError',
      message: expect.stringMatching(message),
    });
  });

  test('a certificate is refused outside its dates', async () => {
    const files = { certificate: pem(pemOf(operator)) };

    await expect(readSealIdentity(files, secondsAfter(NOW, 40 * DAY))).rejects.toThrow(
      /"Acme, Inc." expired on.*Renew it/,
    );
    await expect(readSealIdentity(files, secondsAfter(NOW, -DAY))).rejects.toThrow(/not valid until.*clock/);
  });
});

describe('timestamps', () => {
  const honest = (query: Buffer): Buffer => timestampFor(query, clock);
  const sealAt = (timestampUrl: string): Promise<Buffer> =>
    sealPdf(handMadePdf(), { identity, timestampUrl }, OCCASION);

  test('a seal with a chain and a timestamp satisfies pdfsig, qpdf, pyHanko and the verifier', async () => {
    const chained = { ...operator, certificatePem: operator.certificatePem + intermediate.certificatePem };
    const sealed = await withAuthority(honest, (timestampUrl) => {
      const press = openPress(chained, { timestampUrl });
      return press.renderSealed(documentOf(paragraph('Agreed')), OCCASION).finally(press.close);
    });

    expect(checkSeal(sealed)).toMatchObject({ valid: true, signers: ['Acme, Inc.'] });
    expect(checkStructure(sealed)).toMatchObject({ valid: true });
    expect(checkWithPyHanko(sealed, [root.certificatePem])).toEqual({
      valid: true,
      report: expect.stringContaining('The TSA certificate is trusted'),
    });
    expect(verifySeal(sealed)).toMatchObject({
      certificate: { name: 'Acme, Inc.', issuer: 'CN=Test issuer', selfSigned: false },
      timestamp: { authority: { name: 'Test clock' } },
    });
  });

  test('a timestamp that was moved to another year is noticed', async () => {
    const sealed = await withAuthority(honest, sealAt);
    const inHex = (year: number): string => Buffer.from(`\x18\x0f${year}`).toString('hex').toUpperCase();
    const year = new Date().getUTCFullYear();
    const backdated = Buffer.from(sealed.toString('latin1').replace(inHex(year), inHex(year - 1)), 'latin1');

    expect(verifySeal(backdated)).toMatchObject({ valid: false, fault: 'bad_timestamp' });
  });

  test('a timestamp for another document is rejected', async () => {
    const other = honest(openssl('ts -query -sha256 -cert -data other', { other: 'another document' }));

    await expect(withAuthority(() => other, sealAt)).rejects.toThrow('for another document');
  });

  test.each([
    ['an error', 503, /authority at http:\/\/127.0.0.1.*HTTP 503/],
    ['a web page', Buffer.from('<html>'), /no usable timestamp/],
    ['an endless answer', Buffer.alloc(100_000), /larger than 16 KB/],
  ])('nothing is sealed when the authority sends %s', async (_name, reply, message) => {
    await expect(withAuthority(() => reply, sealAt)).rejects.toThrow(message);
  });

  test('a password in the URL is sent to the authority, and stays out of errors', async () => {
    let authorization: string | undefined;
    const sealing = withAuthority(
      (_query, request) => {
        authorization = request.headers.authorization;
        return 401;
      },
      (url) => sealAt(url.replace('//', '//acme:s%40fe@')),
    );

    await expect(sealing).rejects.toThrow(/^[^@]+HTTP 401\.$/);
    expect(authorization).toBe(`Basic ${btoa('acme:s@fe')}`);
  });
});
