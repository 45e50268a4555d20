import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { OperatorError } from '../operator-error.js';
import type { Settings } from '../settings.js';

// Longer than the idle time-out of common proxies, so that they never reuse a connection as it closes.
const KEEP_ALIVE_MS = 75_000;

export const stillStarting: RequestListener = (_request, response) => {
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
