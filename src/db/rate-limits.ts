import { sql } from 'kysely';
import type { Instant } from '../domain/time.js';
import { batched, type Placed } from './batches.js';
import type { Database } from './database.js';
import { prepare } from './prepared.js';

export interface RateLimit {
  /** Routes that name the same group share one allowance. */
  group: string;
  requests: number;
  windowSeconds: number;
  /** Gives each key an allowance of its own. Otherwise an account's keys share one. */
  isPerKey?: boolean;
}

export interface Allowance {
  isAllowed: boolean;
  remaining: number;
  /** When the oldest request leaves the window. */
  resetAt: Instant;
}

const takePlaces = prepare<Placed & { allowance: Allowance }>(`
  select place, allowance from take_rate_limit_places(array(
    select (ordinality, bucket, requests, "windowSeconds")::rate_limit_request
    from rows from (json_to_recordset($1) as (bucket text, requests integer, "windowSeconds" integer))
      with ordinality
  ))
`);

const takePlace = batched((db, wanted: object[]) => takePlaces(db, JSON.stringify(wanted)));

/** Counts one request of `who` (an account's id, or an IP address) if the limit has room for it. */
export async function countRequest(db: Database, limit: RateLimit, who: string): Promise<Allowance> {
  const { group, requests, windowSeconds } = limit;

  const taken = await takePlace(db, { bucket: `${group} ${who}`, requests, windowSeconds });
  if (!taken) throw new Error(`The rate limit ${group} gave no answer.`);
  return taken.allowance;
}

/** Frees the place that `countRequest` took last, for a request that turned out not to count. */
export async function uncountRequest(db: Database, { group }: RateLimit, who: string): Promise<void> {
  await sql`select free_rate_limit_place(${`${group} ${who}`})`.execute(db);
}
