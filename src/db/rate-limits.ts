import { sql } from 'kysely';
import type { Instant } from '../domain/time.js';
import type { Database } from './database.js';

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

/** Counts one request of `who` (an account's id, or an IP address) if the limit has room for it. */
export async function countRequest(db: Database, limit: RateLimit, who: string): Promise<Allowance> {
  const bucket = `${limit.group} ${who}`;
  const place = sql<Allowance>`take_rate_limit_place(${bucket}, ${limit.requests}, ${limit.windowSeconds})`;

  return db.selectFrom(place.as('place')).selectAll().executeTakeFirstOrThrow();
}
