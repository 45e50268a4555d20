import { z } from 'zod';
import { type Endpoint, insertEndpoint, listEndpoints, updateEndpoint } from '../../db/webhooks/endpoints.js';
import { DEAL_EVENTS } from '../../domain/deal/events.js';
import { idInPath, withDefault } from '../http/fields.js';
import { route } from '../http/route.js';
import { sharedWebhookRoutes } from '../webhooks/shared-routes.js';
import { checkEvents, checkUrl, webhookEvents, webhookUrl } from '../webhooks/subscription.js';

const path = '/api/v1/agent/webhooks';
const dialect = 'dealroom';

const webhook = z.object({
  id: z.string(),
  url: z.string(),
  events: z.array(z.string()),
  isActive: z.boolean(),
  createdAt: z.string(),
});

const create = route({
  name: 'createDealWebhook',
  summary: 'Have news of your deals posted to a URL. The secret is shown only here',
  method: 'POST',
  path,
  access: 'webhooks:manage',
  body: z.object({ url: webhookUrl, events: withDefault(webhookEvents, []) }),
  status: 201,
  reply: webhook.extend({ secret: z.string() }),
  async handle({ account, body }, { db, settings }) {
    const wanted = { url: checkUrl(body.url, settings), events: checkEvents(body.events, DEAL_EVENTS) };
    const endpoint = await insertEndpoint(db, { accountId: account.id, dialect }, wanted);
    return { ...present(endpoint), secret: endpoint.secret };
  },
});

const list = route({
  name: 'listDealWebhooks',
  summary: 'List your webhooks for deals',
  method: 'GET',
  path,
  access: 'webhooks:manage',
  reply: z.object({ webhooks: z.array(webhook) }),
  async handle({ account }, { db }) {
    return { webhooks: (await listEndpoints(db, { accountId: account.id, dialect })).map(present) };
  },
});

const remove = route({
  name: 'deleteDealWebhook',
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

export const webhookRoutes = [create, list, remove, ...sharedWebhookRoutes({ dialect, path, label: 'Deal' })];

function present({ id, url, events, isActive, createdAt }: Endpoint): z.input<typeof webhook> {
  return { id, url, events, isActive, createdAt };
}
