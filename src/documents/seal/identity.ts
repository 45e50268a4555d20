import { KeyObject, randomBytes, webcrypto } from 'node:crypto';
import {
  BasicConstraintsExtension,
  KeyUsageFlags,
  KeyUsagesExtension,
  SubjectKeyIdentifierExtension,
  X509CertificateGenerator,
} from './x509.js';

export interface SealIdentity {
  /** The seal's own certificate, followed by those of its issuers if it has any. */
  certificatePem: string;
  /** Unencrypted PKCS #8. */
  privateKeyPem: string;
}

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const DAY_MS = 24 * 60 * 60 * 1000;
const VALID_FOR_DAYS = 30 * 365;

/** A self-signed seal, for a server whose operator has not supplied a certificate. */
export async function generateSealIdentity(): Promise<SealIdentity> {
  const keys = await webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);

  const certificate = await X509CertificateGenerator.createSelfSigned({
    // Validators find a certificate by its name, and confuse two servers' seals that share one.
    name: `CN=Pacta document seal, OU=Self-signed ${randomBytes(6).toString('hex')}`,
    // A day early, so that a reader whose clock is behind does not find the certificate not yet valid.
    notBefore: new Date(Date.now() - DAY_MS),
    notAfter: new Date(Date.now() + VALID_FOR_DAYS * DAY_MS),
    signingAlgorithm: ALGORITHM,
    keys,
    extensions: [
      new BasicConstraintsExtension(false, undefined, true),
      new KeyUsagesExtension(KeyUsageFlags.digitalSignature | KeyUsageFlags.nonRepudiation, true),
      await SubjectKeyIdentifierExtension.create(keys.publicKey),
    ],
  });

  return {
    certificatePem: `${certificate.toString('pem')}\n`,
    privateKeyPem: KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' }).toString(),
  };
}
