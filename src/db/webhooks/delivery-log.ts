import type { Instant } from '../../domain/time.js';
import type { DeliveryStanding } from '../../domain/webhooks/delivery.js';
import type { Database } from '../database.js';

export interface LoggedTry {
  at: Instant;
  statusCode: number | null;
  error: string | null;
  durationMs: number;
}

export interface LoggedDelivery {
  id: string;
  event: string;
  body: string;
  standing: DeliveryStanding;
  createdAt: Instant;
  /** The oldest first. */
  tries: LoggedTry[];
}

export async function logTry(db: Database, deliveryId: string, loggedTry: LoggedTry): Promise<void> {
  await db
    .insertInto('webhookTries')
    .values({ deliveryId, ...loggedTry })
    .execute();
}

/** An endpoint's deliveries, the newest first. */
export async function listDeliveries(
  db: Database,
  endpointId: string,
  page: { limit: number; offset: number },
): Promise<LoggedDelivery[]> {
  const deliveries = await db
    .selectFrom('webhookDeliveries')
    .select(['id', 'event', 'body', 'standing', 'createdAt'])
    .where('endpointId', '=', endpointId)
    .orderBy('position', 'desc')
    .limit(page.limit)
    .offset(page.offset)
    .execute();
  if (deliveries.length === 0) return [];

  const ids = deliveries.map(({ id }) => id);
  const tries = await db
    .selectFrom('webhookTries')
    .selectAll()
    .where('deliveryId', 'in', ids)
    .orderBy('id')
    .execute();

  return deliveries.map((delivery) => ({
    ...delivery,
    tries: tries
      .filter(({ deliveryId }) => deliveryId === delivery.id)
      .map(({ at, statusCode, error, durationMs }) => ({ at, statusCode, error, durationMs })),
  }));
}
