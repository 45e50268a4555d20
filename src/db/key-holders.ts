/** Who holds a key. Postgres is asked every time, so that a revocation holds at once. */
import type { Account, KeyKind } from '../domain/accounts.js';
import { sha256 } from '../domain/hashing.js';
import { batched, type Placed } from './batches.js';
import type { Database } from './database.js';
import type { ApiKey } from './keys.js';
import { prepare } from './prepared.js';
import type { Allowance, RateLimit } from './rate-limits.js';

export interface KeyHolder {
  account: Account;
  key: Pick<ApiKey, 'id' | 'kind' | 'scopes'>;
}

interface CountedHolder {
  holder: KeyHolder;
  /** Null for a key of another kind, whose request is not counted. */
  allowance: Allowance | null;
}

// As JSON, which pg reads faster than as many columns.
const HOLDER_OF_HASH = `
  select account_id, api_keys.id as key_id, kind, json_build_object(
    'account', json_build_object('id', account_id, 'name', accounts.name, 'email', email, 'isAdmin', is_admin, 'tier', tier),
    'key', json_build_object('id', api_keys.id, 'kind', kind, 'scopes', scopes)
  ) as holder
  from api_keys join accounts on accounts.id = account_id
  where hash = asked.hash and revoked_at is null
  limit 1
`;

const selectHolders = prepare<Placed & { holder: KeyHolder }>(`
  select place::integer, holder
  from json_array_elements_text($1) with ordinality as asked (hash, place), lateral (${HOLDER_OF_HASH}) as found
`);

const selectAndCountHolders = prepare<Placed & CountedHolder>(`
  with holders as (
    select ordinality::integer as place, holder, requests, "windowSeconds", kind = any("keyKinds") as is_counted,
      "group" || ' ' || case when "isPerKey" then key_id else account_id end as bucket
    from rows from (json_to_recordset($1) as (
      hash text, "keyKinds" text[], "group" text, requests integer, "windowSeconds" integer, "isPerKey" boolean
    )) with ordinality as asked, lateral (${HOLDER_OF_HASH}) as found
  )
  select place, holder, allowance
  from holders left join take_rate_limit_places(array(
    select (place, bucket, requests, "windowSeconds")::rate_limit_request from holders where is_counted
  )) using (place)
`);

const findByHash = batched((db, hashes: string[]) => selectHolders(db, JSON.stringify(hashes)));
const findAndCount = batched((db, wanted: object[]) => selectAndCountHolders(db, JSON.stringify(wanted)));

export async function findKeyHolder(db: Database, key: string): Promise<KeyHolder | undefined> {
  return (await findByHash(db, sha256(key)))?.holder;
}

/** `findKeyHolder` and `countRequest` in one statement, since nearly every request needs both. */
export function findAndCountKeyHolder(
  db: Database,
  key: string,
  { keyKinds, limit }: { keyKinds: readonly KeyKind[]; limit: RateLimit },
): Promise<CountedHolder | undefined> {
  return findAndCount(db, { hash: sha256(key), keyKinds, ...limit });
}
