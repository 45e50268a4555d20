import { createPrivateKey, KeyObject, X509Certificate } from 'node:crypto';
import { types } from 'node:util';
import { P12Signer } from '@libpdf/core';
import type { Instant } from '../../domain/time.js';
import { OperatorError } from '../../operator-error.js';
import { decodeText } from '../decode-text.js';
import { certificatesIn, summarise } from './certificates.js';
import type { SealIdentity } from './identity.js';
import { KeyUsageFlags, KeyUsagesExtension, X509Certificate as ParsedCertificate } from './x509.js';

export interface SealFiles {
  /** A PKCS #12 file, or PEM with the certificate, any issuers and perhaps the key, in any order. */
  certificate: Uint8Array;
  /** The key as PEM, where it has a file of its own. */
  key?: Uint8Array | undefined;
  password?: string | undefined;
}

interface Contents {
  certificates: X509Certificate[];
  key: KeyObject;
}

const SMALLEST_RSA_BITS = 2048;
const CURVES = ['prime256v1', 'secp384r1', 'secp521r1'];
const DER_SEQUENCE = 0x30;

/** Reads the operator's certificate. Throws an `OperatorError` for any with which seals would not be valid. */
export async function readSealIdentity(files: SealFiles, now: Instant): Promise<SealIdentity> {
  const isPkcs12 = files.certificate[0] === DER_SEQUENCE && !files.key;
  const { certificates, key } = isPkcs12 ? await readPkcs12(files) : readPem(files);

  const own = certificates.find((certificate) => certificate.checkPrivateKey(key));
  if (!own) {
    throw new OperatorError(
      'The seal’s key does not belong to its certificate. Supply the key for which the certificate was issued.',
    );
  }

  checkKey(key);
  checkUsage(own);
  const chain = chainFrom(own, certificates);
  for (const certificate of chain) checkDates(certificate, now);

  return {
    certificatePem: chain.map((certificate) => certificate.toString()).join(''),
    privateKeyPem: key.export({ type: 'pkcs8', format: 'pem' }).toString(),
  };
}

async function readPkcs12({ certificate, password = '' }: SealFiles): Promise<Contents> {
  const signer = await P12Signer.create(certificate, password).catch((cause: Error) => {
    const message = /password|integrity/i.test(cause.message)
      ? 'The password does not open the seal’s PKCS #12 file. Set the one with which the file was exported.'
      : `The seal’s file cannot be read as PKCS #12 (${cause.message}). Export it again with its key, or convert it: openssl pkcs12 -in FILE -nodes -out seal.pem`;
    throw new OperatorError(message, { cause });
  });

  // libpdf has no accessor for the key, which must travel to the press's thread.
  const key: unknown = Reflect.get(signer, 'privateKey');
  if (!types.isCryptoKey(key)) throw new Error('libpdf no longer keeps the key in `privateKey`.');

  return {
    certificates: [signer.certificate, ...signer.certificateChain].map((der) => new X509Certificate(der)),
    key: KeyObject.from(key),
  };
}

function readPem({ certificate, key = certificate, password }: SealFiles): Contents {
  return { certificates: readCertificates(certificate), key: readKey(tidyPem(key), password) };
}

function readCertificates(file: Uint8Array): X509Certificate[] {
  const message =
    'The seal’s certificate file holds no readable certificate. Supply PKCS #12 (.p12, .pfx), or PEM with a "BEGIN CERTIFICATE" block.';

  try {
    const certificates =
      file[0] === DER_SEQUENCE ? [new X509Certificate(file)] : certificatesIn(tidyPem(file));
    if (certificates.length > 0) return certificates;
  } catch (cause) {
    throw new OperatorError(message, { cause });
  }
  throw new OperatorError(message);
}

function readKey(pem: string, password = ''): KeyObject {
  if (!pem.includes('PRIVATE KEY-----')) {
    throw new OperatorError(
      'The seal has no private key. Add its "BEGIN PRIVATE KEY" block to the certificate file, or supply the key file.',
    );
  }

  try {
    return createPrivateKey({ key: pem, passphrase: password });
  } catch (cause) {
    const message = pem.includes('ENCRYPTED')
      ? 'The password does not open the seal’s private key. Set the one with which the key was encrypted.'
      : 'The seal’s private key is damaged. Export it again as PEM.';
    throw new OperatorError(message, { cause });
  }
}

/** OpenSSL skips a block that is indented, as it is after a trip through YAML. */
function tidyPem(file: Uint8Array): string {
  return decodeText(file).replace(/^[ \t]+/gm, '');
}

function checkKey({ asymmetricKeyType: type, asymmetricKeyDetails: details }: KeyObject): void {
  if (type === 'rsa' && (details?.modulusLength ?? 0) >= SMALLEST_RSA_BITS) return;
  if (type === 'ec' && CURVES.includes(details?.namedCurve ?? '')) return;

  const found = [type, details?.modulusLength ?? details?.namedCurve].filter(Boolean).join(' ');
  throw new OperatorError(
    `PDF readers do not accept the seal’s key (${found}). Use RSA of 2048 bits or more, or P-256, P-384 or P-521.`,
  );
}

function checkUsage(certificate: X509Certificate): void {
  const extension = new ParsedCertificate(certificate.raw).getExtension(KeyUsagesExtension);
  if (!extension || extension.usages & (KeyUsageFlags.digitalSignature | KeyUsageFlags.nonRepudiation))
    return;

  throw new OperatorError(
    `The certificate "${summarise(certificate).name}" may not sign documents. Get one whose key usage has digitalSignature or nonRepudiation.`,
  );
}

function checkDates(certificate: X509Certificate, now: Instant): void {
  const { name, validFrom, validUntil } = summarise(certificate);

  if (now > validUntil) {
    throw new OperatorError(
      `The certificate "${name}" expired on ${validUntil.slice(0, 10)}. Renew it, or remove the setting to seal with a generated one.`,
    );
  }
  if (now < validFrom) {
    throw new OperatorError(
      `The certificate "${name}" is not valid until ${validFrom}. Check this machine’s clock, or wait until then.`,
    );
  }
}

/** Puts the issuers in order, and leaves out certificates that have nothing to do with the seal. */
function chainFrom(certificate: X509Certificate, candidates: X509Certificate[]): X509Certificate[] {
  const others = candidates.filter(({ raw }) => !raw.equals(certificate.raw));
  const issuer = others.find(
    (other) => certificate.checkIssued(other) && certificate.verify(other.publicKey),
  );
  return [certificate, ...(issuer ? chainFrom(issuer, others) : [])];
}
