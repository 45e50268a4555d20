import { type DisputeEvent, unixSeconds } from '../../domain/dispute/events.js';
import type { Instant } from '../../domain/time.js';
import type { Transaction } from '../database.js';
import { queueSignals } from '../outbox.js';
import { queueAnnouncements } from '../webhooks/deliveries.js';

export interface News {
  event: DisputeEvent;
  data: Record<string, unknown>;
  accountIds: string[];
}

/** Tells the webhooks of those concerned and of every admin, since a marketplace runs on an admin's account. */
export async function announce(transaction: Transaction, news: News[], at: Instant): Promise<void> {
  if (news.length === 0) return;

  const admins = await transaction.selectFrom('accounts').select('id').where('isAdmin', '=', true).execute();
  const announcements = news.flatMap(({ event, data, accountIds }) =>
    [...new Set([...accountIds, ...admins.map(({ id }) => id)])].map((accountId) => ({
      accountId,
      event,
      data: { ...data, timestamp: unixSeconds(at) },
    })),
  );
  await queueSignals(transaction, await queueAnnouncements(transaction, announcements, at));
}
