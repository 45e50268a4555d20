import { sql } from 'kysely';
import type { Database } from '../database.js';
import type { RateLimit } from '../rate-limits.js';

/** Frees the place that `countRequest` took last, for a request that turned out not to count. */
export async function uncountRequest(db: Database, limit: RateLimit, who: string): Promise<void> {
  await sql`
    delete from rate_limit_hits where ctid = (
      select ctid from rate_limit_hits where bucket = ${`${limit.group} ${who}`}
      order by expires_at desc limit 1 for update skip locked)`.execute(db);
}
