import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterThisTest } from './scratch.js';

export interface StandIn {
  url: string;
  port: number;
  /** What it serves, by path. Everything else is a 404. */
  pages: Map<string, string | Uint8Array>;
  requests: string[];
}

/** A web server on loopback that takes the place of a download site. */
export async function startStandIn(): Promise<StandIn> {
  const pages: StandIn['pages'] = new Map();
  const requests: string[] = [];

  const server = createServer(({ url = '' }, response) => {
    requests.push(url);
    const page = pages.get(url.replace(/\?.*/, ''));
    const type = typeof page === 'string' ? 'text/html' : 'application/octet-stream';
    response.writeHead(page === undefined ? 404 : 200, { 'content-type': type }).end(page);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterThisTest(() => server.close().closeAllConnections());

  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, port, pages, requests };
}
