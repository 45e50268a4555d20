import { type IncomingMessage, type Server, ServerResponse, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import type Koa from 'koa';
import { type WebSocket, WebSocketServer } from 'ws';
import { type Problem, problemOf } from '../../http/problems.js';
import type { Services } from '../../services.js';
import { servanda } from '../protocol.js';
import { admit } from './admission.js';
import { CLOSE_CODES, serveConnection } from './connection.js';

// Room for the longest message with every character escaped, and for one too long to get its error.
const MOST_FRAME_BYTES = 256 * 1024;

// Keeps proxies from closing an idle socket, and finds peers that vanished without a word.
const HEARTBEAT_MS = 30_000;
const GOODBYE_MS = 1000;

/** Serves `/ws/agreement/:id`. A socket that may not be opened gets the same status and body as a REST request. */
export function serveSockets(server: Server, app: Koa, services: Services): { stop(): Promise<void> } {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MOST_FRAME_BYTES });
  const connections = new Set<Promise<void>>();
  const unanswered = new WeakSet<WebSocket>();

  server.on('upgrade', async (request: IncomingMessage, stream: Duplex, head: Buffer) => {
    if (request.headers.upgrade?.toLowerCase() !== 'websocket')
      return answerWithoutUpgrade(server, request, stream, head);
    stream.on('error', () => stream.destroy());

    try {
      const admission = await admit(app.createContext(request, new ServerResponse(request)), services);

      sockets.handleUpgrade(request, stream, head, (socket) => {
        socket.on('pong', () => unanswered.delete(socket));
        const connection = serveConnection(socket, admission, services).finally(() =>
          connections.delete(connection),
        );
        connections.add(connection);
      });
    } catch (error) {
      refuseUpgrade(stream, problemOf(error, services.log));
    }
  });

  const heartbeat = setInterval(() => {
    for (const socket of sockets.clients) {
      if (unanswered.has(socket)) socket.terminate();
      unanswered.add(socket);
      socket.ping();
    }
  }, HEARTBEAT_MS);

  return {
    async stop() {
      clearInterval(heartbeat);
      sockets.close();
      for (const socket of sockets.clients) socket.close(CLOSE_CODES.goingAway, 'The server is stopping');

      const impatience = setTimeout(() => {
        for (const socket of sockets.clients) socket.terminate();
      }, GOODBYE_MS);
      await Promise.all(connections);
      clearTimeout(impatience);
    },
  };
}

function refuseUpgrade(stream: Duplex, problem: Problem): void {
  const { status, body } = servanda.errorResponse(problem);
  const json = JSON.stringify(body);
  const headers = [
    'Connection: close',
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(json)}`,
  ];

  stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headers.join('\r\n')}\r\n\r\n${json}`, () =>
    stream.destroy(),
  );
}

/**
 * Java's HTTP client, and `curl --http2`, offer an upgrade to HTTP/2 on ordinary requests, and Node hands every such
 * request to this listener. It goes back to the server as a new connection, without the offer.
 */
function answerWithoutUpgrade(server: Server, request: IncomingMessage, stream: Duplex, head: Buffer): void {
  const headers = Object.entries(request.headersDistinct)
    .filter(([name]) => name !== 'upgrade')
    .flatMap(([name, values = []]) => values.map((value) => `${name}: ${value}\r\n`));

  const start = `${request.method} ${request.url} HTTP/${request.httpVersion}\r\n${headers.join('')}\r\n`;
  stream.unshift(Buffer.concat([Buffer.from(start, 'latin1'), head]));
  server.emit('connection', stream);
}
