import { type CallOptions, type ClientOptions, call } from './call.js';
import { ROUTES } from './generated/routes.js';
import type { PactaClient } from './generated/types.js';

export type { CallOptions, ClientOptions, Download } from './call.js';
export { PactaError } from './error.js';
export type * from './generated/types.js';
export {
  verifyWebhook,
  type WebhookDialect,
  type WebhookEvent,
  type WebhookRequest,
  WebhookVerificationError,
} from './webhooks.js';

/** A method for each route, named as its OpenAPI operation is. It takes path, query and body in one object. */
export function createClient(client: ClientOptions): PactaClient {
  const methods = Object.entries(ROUTES).map(([name, route]) => [
    name,
    (input?: Record<string, unknown>, options?: CallOptions) => call(client, route, input, options),
  ]);
  return Object.fromEntries(methods);
}
