import { once, setMaxListeners } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadTemplates } from '../documents/templates/load-templates.js';
import { OperatorError } from '../operator-error.js';
import { startRelay } from '../outbox/relay.js';
import type { Settings } from '../settings.js';
import { createApp } from './app.js';
import { openMetrics } from './operations/metrics.js';
import { serveSockets } from './servanda/socket/serve-sockets.js';
import type { Services } from './services.js';
import { openSigningServices, type SigningServices } from './signing/services.js';

// Longer than the idle time-out of common proxies, so that they never reuse a connection as it closes.
const KEEP_ALIVE_MS = 75_000;

export type ApiParts = Omit<
  Services,
  'templates' | keyof SigningServices | 'metrics' | 'draining' | 'closing'
>;

const stillStarting: RequestListener = (_request, response) => {
  response.writeHead(503, { 'Retry-After': '1', 'Content-Type': 'text/plain' }).end('Pacta is starting.\n');
};

/** Takes the port before anything slow is started, so that a taken one is reported at once. */
export async function takePort({ host, port }: Settings): Promise<Server> {
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, stillStarting);

  try {
    await once(server.listen(port, host), 'listening');
    return server;
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const message =
      code === 'EADDRINUSE'
        ? `Port ${port} on ${host} is already in use. Stop the program that has it, or set PORT to another.`
        : `Cannot listen on port ${port} of ${host} (${code}). Check HOST and PORT.`;
    throw new OperatorError(message, { cause });
  }
}

export async function startApi(server: Server, parts: ApiParts): Promise<{ stop(): Promise<void> }> {
  const { drainDelaySeconds, drainSeconds, trustedProxies } = parts.settings.operations;
  const draining = new AbortController();
  const closing = new AbortController();
  // Every open request listens to it.
  setMaxListeners(0, closing.signal);

  const services: Services = {
    ...parts,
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
