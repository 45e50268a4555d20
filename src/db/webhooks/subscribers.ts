import type { Announcement } from '../../domain/webhooks/events.js';
import { batched, type Placed } from '../batches.js';
import type { Database } from '../database.js';
import { prepare } from '../prepared.js';

const selectHeard = prepare<Placed>(`
  select place::integer
  from jsonb_array_elements($1) with ordinality as asked (announcements, place), lateral (
    select from jsonb_to_recordset(announcements) as news ("accountId" text, event text), lateral (
      select from webhook_endpoints
      where account_id = news."accountId" and news.event = any(events) and is_active and deleted_at is null
      limit 1
    ) as endpoint
    limit 1
  ) as heard
`);

const findHeard = batched((db, lists: object[][]) => selectHeard(db, JSON.stringify(lists)));

/** Whether any of these would be delivered to an endpoint. */
export async function hasSubscribers(db: Database, announcements: Announcement[]): Promise<boolean> {
  if (announcements.length === 0) return false;

  const news = announcements.map(({ accountId, event }) => ({ accountId, event }));
  return (await findHeard(db, news)) !== undefined;
}
