import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import type { KyselyPlugin } from 'kysely';
import { OperatorError } from '../../operator-error.js';
import type { Database } from '../database.js';

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/**
 * Encrypts with its first key, and decrypts with any. A stored secret reads `KEY_ID.CIPHERTEXT`.
 * It is a Kysely plugin that changes no query, so that it travels with a database into each of its transactions.
 */
export class Keyring implements KyselyPlugin {
  readonly #keys: Map<string, Buffer>;

  constructor(secretKeys: string[]) {
    this.#keys = new Map(secretKeys.map((secretKey) => [keyIdOf(secretKey), derive(secretKey, 'key', 32)]));
  }

  readonly transformQuery: KyselyPlugin['transformQuery'] = ({ node }) => node;
  readonly transformResult: KyselyPlugin['transformResult'] = async ({ result }) => result;

  /** `owner` names the row, so that a secret which is copied into another row does not decrypt there. */
  encrypt(secret: string, owner: string): string {
    const [newest] = this.#keys;
    if (!newest) throw new OperatorError('A secret cannot be stored without a key. Set PACTA_SECRET_KEY.');

    const [keyId, key] = newest;
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, key, nonce).setAAD(Buffer.from(owner));
    const bytes = Buffer.concat([nonce, cipher.update(secret, 'utf8'), cipher.final(), cipher.getAuthTag()]);
    return `${keyId}.${bytes.toString('base64url')}`;
  }

  decrypt(stored: string, owner: string): string {
    const [keyId = '', text = ''] = stored.split('.');
    const bytes = Buffer.from(text, 'base64url');

    const nonce = bytes.subarray(0, NONCE_BYTES);
    const decipher = createDecipheriv(CIPHER, this.requireKey(keyId), nonce, { authTagLength: TAG_BYTES })
      .setAAD(Buffer.from(owner))
      .setAuthTag(bytes.subarray(-TAG_BYTES));
    return Buffer.concat([
      decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)),
      decipher.final(),
    ]).toString();
  }

  requireKey(keyId: string): Buffer {
    const key = this.#keys.get(keyId);
    if (key) return key;

    throw new OperatorError(
      `Stored secrets are encrypted under a key that this process lacks (its id is ${keyId}). ` +
        'Add it to PACTA_SECRET_KEY, or set PACTA_HOME to the home whose file secret.key holds it.',
    );
  }
}

/** Names a key, and tells nothing of it. */
export function keyIdOf(secretKey: string): string {
  return derive(secretKey, 'key id', 4).toString('hex');
}

export function withSecretKeys(db: Database, secretKeys: string[]): Database {
  return db.withPlugin(new Keyring(secretKeys));
}

export function keyringOf(db: Database): Keyring {
  return db.getExecutor().plugins.findLast((plugin) => plugin instanceof Keyring) ?? new Keyring([]);
}

function derive(secretKey: string, purpose: string, length: number): Buffer {
  return Buffer.from(hkdfSync('sha256', secretKey, '', `pacta stored secrets ${purpose}`, length));
}
