import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterAll } from '@jest/globals';
import { eventually } from './eventually.js';

/** Returns a function that starts loopback servers for webhooks. They are closed after the file's tests. */
export function useReceivers() {
  const servers = [];

  afterAll(() => {
    for (const server of servers) server.close().closeAllConnections();
  });

  /** `answer` gets the response and the number of the request, from 1. */
  return async (answer = (response, _count) => response.end()) => {
    const requests = [];
    const server = createServer(async (request, response) => {
      const text = (await buffer(request)).toString();
      requests.push({ path: request.url, headers: request.headers, text, body: text && JSON.parse(text) });
      answer(response, requests.length);
    });
    servers.push(server);
    await once(server.listen(0, '127.0.0.1'), 'listening');

    const awaitRequests = (count) =>
      eventually(() => {
        if (requests.length < count) throw new Error(`${requests.length} of ${count} requests have arrived.`);
        return requests;
      });
    return { url: `http://127.0.0.1:${server.address().port}/hook`, requests, awaitRequests };
  };
}
