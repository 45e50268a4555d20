import { z } from 'zod';
import {
  type Endpoint,
  insertEndpoint,
  listEndpoints,
  readEndpoint,
  updateEndpoint,
} from '../../db/webhooks/endpoints.js';
import { ENVELOPE_EVENTS } from '../../domain/envelope/events.js';
import { ALL_EVENTS } from '../../domain/webhooks/events.js';
import { flag, idInPath, optional } from '../http/fields.js';
import { type Caller, route } from '../http/route.js';
import { sharedWebhookRoutes } from '../webhooks/shared-routes.js';
import { checkEvents, checkUrl, webhookEvents, webhookUrl } from '../webhooks/subscription.js';

const path = '/api/v1/webhooks';
const dialect = 'standard';

const webhook = z.object({
  id: z.string(),
  url: z.string(),
  events: z.array(z.string()),
  active: z.boolean(),
  createdAt: z.string(),
});

const create = route({
  name: 'createWebhook',
  summary: 'Have events posted to a URL as Standard Webhooks. The secret is shown only here',
  method: 'POST',
  path,
  access: 'webhooks:manage',
  body: z.object({ url: webhookUrl, events: webhookEvents }),
  status: 201,
  reply: webhook.extend({ secret: z.string() }),
  async handle({ account, key, body }, { db, settings }) {
    const wanted = { url: checkUrl(body.url, settings), events: checkEvents(body.events, eventsOpenTo(key)) };
    const endpoint = await insertEndpoint(db, { accountId: account.id, dialect }, wanted);
    return { ...present(endpoint), secret: endpoint.secret };
  },
});

const list = route({
  name: 'listWebhooks',
  summary: 'List your webhooks',
  method: 'GET',
  path,
  access: 'webhooks:manage',
  reply: z.object({ webhooks: z.array(webhook) }),
  async handle({ account }, { db }) {
    return { webhooks: (await listEndpoints(db, { accountId: account.id, dialect })).map(present) };
  },
});

const get = route({
  name: 'getWebhook',
  summary: 'Read one of your webhooks',
  method: 'GET',
  path: `${path}/:id`,
  access: 'webhooks:manage',
  params: idInPath,
  reply: webhook,
  async handle({ account, params }, { db }) {
    return present(await readEndpoint(db, { accountId: account.id, dialect }, params.id));
  },
});

const update = route({
  name: 'updateWebhook',
  summary: 'Change a webhook’s URL or events, or disable it',
  method: 'PATCH',
  path: `${path}/:id`,
  access: 'webhooks:manage',
  params: idInPath,
  body: z.object({ url: optional(webhookUrl), events: optional(webhookEvents), active: optional(flag) }),
  reply: webhook,
  async handle({ account, key, params, body }, { db, settings }) {
    const changes = {
      url: body.url && checkUrl(body.url, settings),
      events: body.events && checkEvents(body.events, eventsOpenTo(key)),
      isActive: body.active,
    };
    return present(await updateEndpoint(db, { accountId: account.id, dialect }, params.id, changes));
  },
});

const remove = route({
  name: 'deleteWebhook',
  summary: 'Delete a webhook, and with it the retries that it is still owed',
  method: 'DELETE',
  path: `${path}/:id`,
  access: 'webhooks:manage',
  params: idInPath,
  reply: z.object({ success: z.boolean() }),
  async handle({ account, params, at }, { db }) {
    await updateEndpoint(db, { accountId: account.id, dialect }, params.id, { deletedAt: at });
    return { success: true };
  },
});

export const webhookRoutes = [
  create,
  list,
  get,
  update,
  remove,
  ...sharedWebhookRoutes({ dialect, path, label: '' }),
];

function eventsOpenTo(key: Caller['key']): readonly string[] {
  return key?.kind === 'pct' ? ALL_EVENTS : ENVELOPE_EVENTS;
}

function present({ id, url, events, isActive, createdAt }: Endpoint): z.input<typeof webhook> {
  return { id, url, events, active: isActive, createdAt };
}
