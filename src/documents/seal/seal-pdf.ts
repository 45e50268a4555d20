import { createPrivateKey, sign } from 'node:crypto';
import { PDF, type Signer } from '@libpdf/core';
import type { Instant } from '../../domain/time.js';
import { certificatesIn } from './certificates.js';
import type { SealIdentity } from './identity.js';

export interface SealOccasion {
  at: Instant;
  /** Shown by PDF readers beside the seal. */
  reason: string;
}

/** Appends a PAdES seal. The bytes that were there stay as they are, and so do earlier signatures. */
export async function sealPdf(
  bytes: Uint8Array,
  identity: SealIdentity,
  { at, reason }: SealOccasion,
): Promise<Uint8Array> {
  const pdf = await PDF.load(bytes);
  const sealed = await pdf.sign({
    signer: signerFor(identity),
    reason,
    signingTime: new Date(at),
    subFilter: 'ETSI.CAdES.detached',
  });
  return sealed.bytes;
}

function signerFor({ certificatePem, privateKeyPem }: SealIdentity): Signer {
  const key = createPrivateKey(privateKeyPem);
  const [certificate, ...certificateChain] = certificatesIn(certificatePem).map(
    ({ raw }) => new Uint8Array(raw),
  );
  if (!certificate) throw new Error('The seal has no certificate.');

  const isRsa = key.asymmetricKeyType === 'rsa';
  return {
    certificate,
    certificateChain,
    keyType: isRsa ? 'RSA' : 'EC',
    signatureAlgorithm: isRsa ? 'RSASSA-PKCS1-v1_5' : 'ECDSA',
    sign: async (data, digest) => new Uint8Array(sign(digest.replace('-', ''), data, key)),
  };
}
