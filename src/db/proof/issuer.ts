import { generateKeyPairSync } from 'node:crypto';
import type { LogKey } from '../../domain/proof/log-key.js';
import type { Database } from '../database.js';
import { ensureServerSecret } from '../server-secrets.js';

export function ensureLogKey(db: Database): Promise<LogKey> {
  return ensureServerSecret(db, 'log-key', () => {
    const { x = '', d = '' } = generateKeyPairSync('ed25519').privateKey.export({ format: 'jwk' });
    return { publicKey: x, privateKey: d, createdAt: new Date().toISOString() };
  });
}

export async function setClaimDomain(db: Database, domain: string | null): Promise<void> {
  await db
    .insertInto('claimIssuer')
    .values({ domain })
    .onConflict((conflict) => conflict.column('isOnly').doUpdateSet({ domain }))
    .execute();
}
