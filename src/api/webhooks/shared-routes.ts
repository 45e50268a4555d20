import { z } from 'zod';
import { resendDelivery } from '../../db/webhooks/deliveries.js';
import { type LoggedDelivery, listDeliveries } from '../../db/webhooks/delivery-log.js';
import { mintEndpointSecret, readEndpoint, updateEndpoint } from '../../db/webhooks/endpoints.js';
import { Refused, refuse } from '../../domain/refusal.js';
import type { DialectName } from '../../domain/webhooks/dialects.js';
import { id, idInPath, paging } from '../http/fields.js';
import { type Route, route } from '../http/route.js';

const delivery = z.object({
  id: z.string(),
  event: z.string(),
  status: z.enum(['pending', 'delivered', 'failed', 'cancelled']),
  payload: z.unknown(),
  createdAt: z.string(),
  nextAttemptAt: z.string().nullable(),
  attempts: z.array(
    z.object({
      at: z.string(),
      statusCode: z.number().nullable(),
      error: z.string().nullable(),
      durationMs: z.number(),
    }),
  ),
});

/** What an owner can do with an endpoint in every dialect: read its log, resend a delivery, rotate its secret. */
export function sharedWebhookRoutes(names: { dialect: DialectName; path: string; label: string }): Route[] {
  const { dialect, path, label } = names;

  return [
    route({
      name: `list${label}WebhookDeliveries`,
      summary: 'List a webhook’s deliveries with each try, the newest first',
      method: 'GET',
      path: `${path}/:id/logs`,
      access: 'webhooks:manage',
      params: idInPath,
      query: z.object(paging(50)),
      reply: z.object({ deliveries: z.array(delivery) }),
      async handle({ account, params, query }, { db }) {
        const endpoint = await readEndpoint(db, { accountId: account.id, dialect }, params.id);
        return { deliveries: (await listDeliveries(db, endpoint.id, query)).map(present) };
      },
    }),

    route({
      name: `resend${label}WebhookDelivery`,
      summary: 'Send a delivery again, with the same id and bytes',
      method: 'POST',
      path: `${path}/:id/logs/:deliveryId/resend`,
      access: 'webhooks:manage',
      params: z.object({ id, deliveryId: id }),
      reply: delivery.pick({ id: true, status: true }),
      async handle({ account, params, at }, { db }) {
        const endpoint = await readEndpoint(db, { accountId: account.id, dialect }, params.id);
        if (!endpoint.isActive) {
          throw new Refused(
            refuse('conflict', 'webhook_disabled', 'The webhook is disabled. Enable it first.'),
          );
        }

        const standing = await resendDelivery(db, endpoint.id, params.deliveryId, at);
        return { id: standing.id, status: standing.phase };
      },
    }),

    route({
      name: `rotate${label}WebhookSecret`,
      summary: 'Replace a webhook’s secret. Every try from now on is signed with the new one',
      method: 'POST',
      path: `${path}/:id/rotate-secret`,
      access: 'webhooks:manage',
      params: idInPath,
      reply: z.object({ id: z.string(), secret: z.string() }),
      async handle({ account, params }, { db }) {
        const secret = mintEndpointSecret();
        const endpoint = await updateEndpoint(db, { accountId: account.id, dialect }, params.id, { secret });
        return { id: endpoint.id, secret };
      },
    }),
  ];
}

function present({ id, event, body, standing, createdAt, tries }: LoggedDelivery): z.input<typeof delivery> {
  const { phase: status, dueAt: nextAttemptAt } = standing;
  return { id, event, status, payload: JSON.parse(body), createdAt, nextAttemptAt, attempts: tries };
}
