import { inTransaction } from '../../db/database.js';
import { advanceDelivery, readOutgoingDelivery } from '../../db/webhooks/deliveries.js';
import { logTry } from '../../db/webhooks/delivery-log.js';
import { later } from '../../domain/time.js';
import { afterTry, cancelled, type DeliveryStanding } from '../../domain/webhooks/delivery.js';
import { DIALECTS } from '../../domain/webhooks/dialects.js';
import type { ActivityParts, Commands } from '../parts.js';
import { openCourier } from './courier.js';

export function webhookActivities({
  db,
  settings,
}: ActivityParts): Commands<'postWebhook', DeliveryStanding> {
  const post = openCourier(settings.webhookAllow);

  return {
    async postWebhook(command) {
      const delivery = await readOutgoingDelivery(db, command.id);
      const { standing, dialect } = delivery;
      if (standing.version !== command.version || standing.phase !== 'pending') return standing;

      // Switching an endpoint off misses a delivery that another transaction is queueing at that moment.
      if (!delivery.isActive || delivery.deletedAt !== null) return advanceDelivery(db, cancelled(standing));

      // Receivers hold the signed timestamp against their own clock, so it is the real time.
      const began = new Date();
      const headers = DIALECTS[dialect].headers(delivery, delivery.secret, began.toISOString());
      const result = await post({ url: delivery.url, headers, body: delivery.body });
      const ended = new Date();

      return inTransaction(db, async (transaction) => {
        const { statusCode, error } = result;
        const durationMs = ended.getTime() - began.getTime();
        await logTry(transaction, delivery.id, { at: began.toISOString(), statusCode, error, durationMs });

        const at = later(command.at, ended.toISOString());
        return advanceDelivery(
          transaction,
          afterTry(standing, result, { dialect, at, chance: Math.random() }),
        );
      });
    },
  };
}
