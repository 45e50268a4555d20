import { X509Certificate } from 'node:crypto';
import type { Instant } from '../../domain/time.js';

export interface CertificateSummary {
  /** The common name, or the whole subject where there is none. */
  name: string;
  subject: string;
  issuer: string;
  selfSigned: boolean;
  /** SHA-256, as `openssl x509 -fingerprint -sha256` prints it. Anyone can copy a name, but not this. */
  fingerprint: string;
  validFrom: Instant;
  validUntil: Instant;
}

export function certificatesIn(pem: string): X509Certificate[] {
  const blocks = pem.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? [];
  return blocks.map((block) => new X509Certificate(block));
}

export function summarise(certificate: X509Certificate): CertificateSummary {
  const subject = certificate.subject.replaceAll('\n', ', ');

  return {
    name: /^CN=(.*)$/m.exec(certificate.subject)?.[1]?.replace(/\\(.)/g, '$1') ?? subject,
    subject,
    issuer: certificate.issuer.replaceAll('\n', ', '),
    selfSigned: certificate.subject === certificate.issuer && certificate.verify(certificate.publicKey),
    fingerprint: certificate.fingerprint256,
    validFrom: new Date(certificate.validFrom).toISOString(),
    validUntil: new Date(certificate.validTo).toISOString(),
  };
}
