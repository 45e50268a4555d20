import { randomUUID } from 'node:crypto';
import type { Account, KeyKind, Scope } from '../domain/accounts.js';
import { sha256 } from '../domain/hashing.js';
import type { Instant } from '../domain/time.js';
import { mintToken } from '../tokens.js';
import { batched, type Placed } from './batches.js';
import type { Database } from './database.js';
import { prepare } from './prepared.js';

export interface ApiKey {
  id: string;
  kind: KeyKind;
  name: string;
  prefix: string;
  scopes: Scope[] | null;
  createdAt: Instant;
}

export interface KeyHolder {
  account: Account;
  key: Pick<ApiKey, 'id' | 'kind' | 'scopes'>;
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

const selectHolders = prepare<Placed & Account & Pick<ApiKey, 'kind' | 'scopes'> & { keyId: string }>(`
  select place::integer, holder.*
  from json_array_elements_text($1) with ordinality as asked (hash, place), lateral (
    select accounts.id, accounts.name, email, is_admin, tier, api_keys.id as key_id, kind, scopes
    from api_keys join accounts on accounts.id = account_id
    where hash = asked.hash and revoked_at is null
    limit 1
  ) as holder
`);

const findByHash = batched((db, hashes: string[]) => selectHolders(db, JSON.stringify(hashes)));

/** Asks Postgres every time, so that a revocation holds at once. */
export async function findKeyHolder(db: Database, key: string): Promise<KeyHolder | undefined> {
  const row = await findByHash(db, sha256(key));
  if (!row) return undefined;

  const { keyId, kind, scopes, ...account } = row;
  return { account, key: { id: keyId, kind, scopes } };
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
