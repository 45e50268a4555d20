import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** Serves on loopback until the run ends, and resolves to the URL. */
export async function serveHttp(run, answer) {
  const server = createServer(async (request, response) => {
    // A caller that is killed in the middle of its request has sent nothing.
    const body = await text(request).catch(() => undefined);
    if (body !== undefined) answer({ headers: request.headers, path: request.url, body }, response);
  });
  // Closing an idle connection just as it is used again would be a fault that nobody planned.
  server.keepAliveTimeout = 0;

  await once(server.listen(0, '127.0.0.1'), 'listening');
  run.atEnd(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
