import { Refused, refuse } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import { cancelled, type DeliveryStanding, queuedDelivery, resent } from '../../domain/webhooks/delivery.js';
import { DIALECTS, type DialectName } from '../../domain/webhooks/dialects.js';
import type { Announcement } from '../../domain/webhooks/events.js';
import { mintToken } from '../../tokens.js';
import { type Database, inTransaction, type Transaction } from '../database.js';
import { queueSignals, type Signal } from '../outbox.js';
import { keyringOf } from '../secrets/keyring.js';

/** A delivery with its endpoint as it is now, so that a retry follows a new URL or secret. */
export interface OutgoingDelivery {
  id: string;
  event: string;
  body: string;
  standing: DeliveryStanding;
  dialect: DialectName;
  url: string;
  secret: string;
  isActive: boolean;
  deletedAt: Instant | null;
}

/** Stores a delivery for each endpoint that subscribes, and resolves to the signals that start their workflows. */
export async function queueAnnouncements(
  transaction: Transaction,
  announcements: Announcement[],
  at: Instant,
): Promise<Signal[]> {
  if (announcements.length === 0) return [];

  const accountIds = announcements.map(({ accountId }) => accountId);
  const endpoints = await transaction
    .selectFrom('webhookEndpoints')
    .select(['id', 'accountId', 'dialect', 'events'])
    .where('accountId', 'in', accountIds)
    .where('isActive', '=', true)
    .where('deletedAt', 'is', null)
    .execute();

  const deliveries = announcements.flatMap(({ accountId, event, data }) =>
    endpoints
      .filter((endpoint) => endpoint.accountId === accountId && endpoint.events.includes(event))
      .map((endpoint) => {
        const id = mintToken('del_');
        const body = DIALECTS[endpoint.dialect].body({ id, event, data, at });
        return { id, endpointId: endpoint.id, event, body, standing: queuedDelivery(id, accountId, at) };
      }),
  );
  if (deliveries.length === 0) return [];

  const rows = deliveries.map((row) => ({
    ...row,
    standing: JSON.stringify(row.standing),
    dueAt: at,
    createdAt: at,
  }));
  await transaction.insertInto('webhookDeliveries').values(rows).execute();
  return deliveries.map(({ standing }) => ({ kind: 'webhook', signal: 'deliveryQueued', standing }));
}

export async function readOutgoingDelivery(db: Database, id: string): Promise<OutgoingDelivery> {
  const { endpointId, secret, ...delivery } = await db
    .selectFrom('webhookDeliveries as delivery')
    .innerJoin('webhookEndpoints as endpoint', 'endpoint.id', 'delivery.endpointId')
    .select(['delivery.id', 'event', 'body', 'standing', 'dialect', 'url', 'isActive', 'deletedAt'])
    .select(['endpointId', 'secret'])
    .where('delivery.id', '=', id)
    .executeTakeFirstOrThrow();
  return { ...delivery, secret: keyringOf(db).decrypt(secret, endpointId) };
}

/** Stores the standing unless the delivery has reached that version by another way, and resolves to the one that holds. */
export function advanceDelivery(db: Database, next: DeliveryStanding): Promise<DeliveryStanding> {
  return inTransaction(db, async (transaction) => {
    const { standing } = await transaction
      .selectFrom('webhookDeliveries')
      .select('standing')
      .where('id', '=', next.id)
      .forNoKeyUpdate()
      .executeTakeFirstOrThrow();
    if (standing.version >= next.version) return standing;

    await writeStanding(transaction, next);
    return next;
  });
}

/** Gives a delivery a new round of tries, starting now, with the same id and bytes. */
export function resendDelivery(
  db: Database,
  endpointId: string,
  id: string,
  at: Instant,
): Promise<DeliveryStanding> {
  return inTransaction(db, async (transaction) => {
    const delivery = await transaction
      .selectFrom('webhookDeliveries')
      .select('standing')
      .where('id', '=', id)
      .where('endpointId', '=', endpointId)
      .forNoKeyUpdate()
      .executeTakeFirst();
    if (!delivery) {
      const message = 'This webhook has no delivery with this deliveryId.';
      throw new Refused(refuse('not_found', 'delivery_not_found', message, 'deliveryId'));
    }

    const standing = resent(delivery.standing, at);
    await writeStanding(transaction, standing);
    await queueSignals(transaction, [{ kind: 'webhook', signal: 'deliveryResent', standing }]);
    return standing;
  });
}

export async function cancelPendingDeliveries(transaction: Transaction, endpointId: string): Promise<void> {
  const pending = await transaction
    .selectFrom('webhookDeliveries')
    .select('standing')
    .where('endpointId', '=', endpointId)
    .where('dueAt', 'is not', null)
    .forNoKeyUpdate()
    .execute();

  for (const delivery of pending) {
    const standing = cancelled(delivery.standing);
    await writeStanding(transaction, standing);
    await queueSignals(transaction, [{ kind: 'webhook', signal: 'endpointSwitchedOff', standing }]);
  }
}

async function writeStanding(transaction: Transaction, standing: DeliveryStanding): Promise<void> {
  await transaction
    .updateTable('webhookDeliveries')
    .set({ standing: JSON.stringify(standing), dueAt: standing.dueAt })
    .where('id', '=', standing.id)
    .execute();
}
