import { randomUUID } from 'node:crypto';
import type { KeyKind, Scope } from '../domain/accounts.js';
import { sha256 } from '../domain/hashing.js';
import type { Instant } from '../domain/time.js';
import { mintToken } from '../tokens.js';
import type { Database } from './database.js';

export interface ApiKey {
  id: string;
  kind: KeyKind;
  name: string;
  prefix: string;
  scopes: Scope[] | null;
  createdAt: Instant;
}

const KEY_COLUMNS = ['id', 'kind', 'name', 'prefix', 'scopes', 'createdAt'] as const;
const DIGITS_SHOWN = 6;

/** Only the key's hash is stored, so `key` can never be had again. */
export async function issueKey(
  db: Database,
  wanted: { accountId: string } & Pick<ApiKey, 'kind' | 'name' | 'scopes'>,
): Promise<ApiKey & { key: string }> {
  const key = mintToken(`${wanted.kind}_`);
  const prefix = key.slice(0, `${wanted.kind}_`.length + DIGITS_SHOWN);

  const stored = await db
    .insertInto('apiKeys')
    .values({ ...wanted, id: randomUUID(), hash: sha256(key), prefix })
    .returning(KEY_COLUMNS)
    .executeTakeFirstOrThrow();
  return { ...stored, key };
}

export function listKeys(db: Database, accountId: string): Promise<ApiKey[]> {
  return db
    .selectFrom('apiKeys')
    .select(KEY_COLUMNS)
    .where('accountId', '=', accountId)
    .where('revokedAt', 'is', null)
    .orderBy('createdAt')
    .execute();
}

/** Resolves to whether the account had such a key. */
export async function revokeKey(db: Database, accountId: string, id: string, at: Instant): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('apiKeys')
    .set({ revokedAt: at })
    .where('accountId', '=', accountId)
    .where('id', '=', id)
    .where('revokedAt', 'is', null)
    .executeTakeFirst();
  return numUpdatedRows > 0n;
}
