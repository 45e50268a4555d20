import { type IntactSeal, verifySeal } from '../../documents/seal/verify-seal.js';
import { sha256 } from '../../domain/hashing.js';
import type { Trust } from './trust.js';
import { NAMED_BY_ITSELF, NAMED_BY_TRUST, notValid } from './verdict.js';

/** The lines to print for a sound PDF. Throws for any other. */
export function checkPdf(pdf: Uint8Array, trust: Trust | undefined): string[] {
  const seal = requireSeal(pdf, '');
  const { name, fingerprint } = seal.certificate;

  if (trust && !trust.certificates.includes(fingerprint))
    throw notValid(
      `It was sealed by "${name}" (${fingerprint}), whose certificate is not in the --trust file.`,
    );

  return [
    'VALID. No byte has changed since this PDF was sealed.',
    ...describeSeal(pdf, seal),
    `Trusted: the certificate ${fingerprint}, ${trust ? NAMED_BY_TRUST : NAMED_BY_ITSELF}.`,
  ];
}

export function requireSeal(pdf: Uint8Array, prefix: string): IntactSeal {
  const verdict = verifySeal(pdf);
  if (!verdict.valid) throw notValid(prefix + verdict.message);
  return verdict;
}

export function describeSeal(pdf: Uint8Array, { certificate, sealedAt, timestamp }: IntactSeal): string[] {
  const issuer = certificate.selfSigned ? 'self-signed' : `issuer given as ${certificate.issuer}`;

  return [
    `  SHA-256    ${sha256(pdf)}`,
    `  Sealed by  ${certificate.name} (${issuer})`,
    `  Sealed at  ${sealedAt}, by the server’s clock`,
    ...(timestamp
      ? [`  Timestamp  ${timestamp.at}, by ${timestamp.authority.name} (${timestamp.authority.fingerprint})`]
      : []),
  ];
}
