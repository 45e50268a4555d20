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

// Each bucket stays locked until the statement ends. Taken in any other order, two batches could deadlock.
const takePlaces = prepare<Placed & Allowance>(`
  select place, is_allowed, remaining, reset_at
  from (
    select ordinality::integer as place, bucket, requests, "windowSeconds"
    from rows from (json_to_recordset($1) as (bucket text, requests integer, "windowSeconds" integer))
      with ordinality
    order by bucket, place
  ) as asked, take_rate_limit_place(bucket, requests, "windowSeconds")
`);

const takePlace = batched((db, wanted: object[]) => takePlaces(db, JSON.stringify(wanted)));

/** Counts one request of `who` (an account's id, or an IP address) if the limit has room for it. */
export async function countRequest(db: Database, limit: RateLimit, who: string): Promise<Allowance> {
  const { group, requests, windowSeconds } = limit;

  const allowance = await takePlace(db, { bucket: `${group} ${who}`, requests, windowSeconds });
  if (!allowance) throw new Error(`The rate limit ${group} gave no answer.`);
  return allowance;
}
