/** Both signing APIs manage webhooks at the same paths. They differ in their events and in how they wrap an answer. */
import { z } from 'zod';
import {
  type Endpoint,
  insertEndpoint,
  listEndpoints,
  readEndpoint,
  updateEndpoint,
} from '../../db/webhooks/endpoints.js';
import type { DialectName } from '../../domain/webhooks/dialects.js';
import { flag, idInPath, optional } from '../http/fields.js';
import { type Caller, type Route, route } from '../http/route.js';
import { sharedWebhookRoutes } from '../webhooks/shared-routes.js';
import { checkEvents, checkUrl, webhookEvents, webhookUrl } from '../webhooks/subscription.js';

export interface WebhookApi {
  dialect: DialectName;
  /** Goes into the routes' names, which are unique across all APIs. */
  label: string;
  eventsOpenTo(key: Caller['key']): readonly string[];
  replyWith(webhook: z.ZodType): z.ZodType;
  answerWith(webhook: object): object;
}

const path = '/api/v1/webhooks';
const access = 'webhooks:manage';

const webhook = z.object({
  id: z.string(),
  url: z.string(),
  events: z.array(z.string()),
  active: z.boolean(),
  createdAt: z.string(),
});

export function webhookRoutes({ dialect, label, eventsOpenTo, replyWith, answerWith }: WebhookApi): Route[] {
  const create = route({
    name: `create${label}Webhook`,
    summary: 'Have events posted to a URL. The secret that signs them is shown only here',
    method: 'POST',
    path,
    access,
    body: z.object({ url: webhookUrl, events: webhookEvents }),
    status: 201,
    reply: replyWith(webhook.extend({ secret: z.string() })),
    async handle({ account, key, body }, { db, settings }) {
      const wanted = {
        url: checkUrl(body.url, settings),
        events: checkEvents(body.events, eventsOpenTo(key)),
      };
      const endpoint = await insertEndpoint(db, { accountId: account.id, dialect }, wanted);
      return answerWith({ ...present(endpoint), secret: endpoint.secret });
    },
  });

  const list = route({
    name: `list${label}Webhooks`,
    summary: 'List your webhooks',
    method: 'GET',
    path,
    access,
    reply: z.object({ webhooks: z.array(webhook) }),
    async handle({ account }, { db }) {
      return { webhooks: (await listEndpoints(db, { accountId: account.id, dialect })).map(present) };
    },
  });

  const get = route({
    name: `get${label}Webhook`,
    summary: 'Read one of your webhooks',
    method: 'GET',
    path: `${path}/:id`,
    access,
    params: idInPath,
    reply: replyWith(webhook),
    async handle({ account, params }, { db }) {
      return answerWith(present(await readEndpoint(db, { accountId: account.id, dialect }, params.id)));
    },
  });

  const update = route({
    name: `update${label}Webhook`,
    summary: 'Change a webhook’s URL or events, or disable it',
    method: 'PATCH',
    path: `${path}/:id`,
    access,
    params: idInPath,
    body: z.object({ url: optional(webhookUrl), events: optional(webhookEvents), active: optional(flag) }),
    reply: replyWith(webhook),
    async handle({ account, key, params, body }, { db, settings }) {
      const changes = {
        url: body.url && checkUrl(body.url, settings),
        events: body.events && checkEvents(body.events, eventsOpenTo(key)),
        isActive: body.active,
      };
      return answerWith(
        present(await updateEndpoint(db, { accountId: account.id, dialect }, params.id, changes)),
      );
    },
  });

  const remove = route({
    name: `delete${label}Webhook`,
    summary: 'Delete a webhook, and with it the retries that it is still owed',
    method: 'DELETE',
    path: `${path}/:id`,
    access,
    params: idInPath,
    reply: z.object({ success: z.boolean() }),
    async handle({ account, params, at }, { db }) {
      await updateEndpoint(db, { accountId: account.id, dialect }, params.id, { deletedAt: at });
      return { success: true };
    },
  });

  return [create, list, get, update, remove, ...sharedWebhookRoutes({ dialect, path, label })];
}

function present({ id, url, events, isActive, createdAt }: Endpoint): z.input<typeof webhook> {
  return { id, url, events, active: isActive, createdAt };
}
