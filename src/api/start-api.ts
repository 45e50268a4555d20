import { once } from 'node:events';
import type { Server } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { openAnswerKeyring } from '../db/idempotency.js';
import { loadTemplates } from '../documents/templates/load-templates.js';
import { startRelay } from '../outbox/relay.js';
import { createApp } from './app.js';
import { openMetrics } from './operations/metrics.js';
import { stillStarting } from './port.js';
import { serveSockets } from './servanda/socket/serve-sockets.js';
import type { Services } from './services.js';
import { openSigningServices, type SigningServices } from './signing/services.js';

export type ApiParts = Omit<
  Services,
  'answerKeyring' | 'templates' | keyof SigningServices | 'metrics' | 'draining' | 'closing'
>;

export async function startApi(server: Server, parts: ApiParts): Promise<{ stop(): Promise<void> }> {
  const { drainDelaySeconds, drainSeconds, trustedProxies } = parts.settings.operations;
  const draining = new AbortController();
  const closing = new AbortController();

  const services: Services = {
    ...parts,
    answerKeyring: await openAnswerKeyring(parts.db),
    templates: await loadTemplates(),
    ...(await openSigningServices(parts.db, parts.settings)),
    metrics: openMetrics(),
    draining: draining.signal,
    closing: closing.signal,
  };
  const app = createApp(services);
  app.context.trustedProxies = trustedProxies;
  server.off('request', stillStarting).on('request', app.callback());
  const sockets = serveSockets(server, app, services);
  const relay = startRelay(parts);

  return {
    async stop() {
      draining.abort();
      await sleep(drainDelaySeconds * 1000);

      const closed = once(server.close(), 'close');
      const impatience = setTimeout(() => server.closeAllConnections(), drainSeconds * 1000);
      closing.abort();

      await sockets.stop();
      await closed;
      clearTimeout(impatience);
      await relay.stop();
    },
  };
}
