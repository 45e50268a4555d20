import { createPrivateKey, createPublicKey, sign, verify } from 'node:crypto';
import { sha256 } from '../hashing.js';
import type { Instant } from '../time.js';

/** The server's Ed25519 key, which signs claims, checkpoints and evidence bundles. Both halves are base64url. */
export interface LogKey {
  publicKey: string;
  privateKey: string;
  createdAt: Instant;
}

const ED25519 = { kty: 'OKP', crv: 'Ed25519' };

export function fingerprintOf(publicKey: string): string {
  return sha256(Buffer.from(publicKey, 'base64url'));
}

export function signWith({ publicKey, privateKey }: LogKey, content: string | Uint8Array): Buffer {
  const key = createPrivateKey({ format: 'jwk', key: { ...ED25519, x: publicKey, d: privateKey } });
  return sign(null, Buffer.from(content), key);
}

export function isSignedBy(publicKey: string, content: string | Uint8Array, signature: Uint8Array): boolean {
  if (Buffer.from(publicKey, 'base64url').length !== 32) return false;

  const key = createPublicKey({ format: 'jwk', key: { ...ED25519, x: publicKey } });
  return verify(null, Buffer.from(content), key, signature);
}
