import { randomUUID } from 'node:crypto';
import type { Middleware } from 'koa';
import type { Log } from '../../log.js';
import type { Services } from '../services.js';

declare module 'koa' {
  interface DefaultState {
    /** Carries the request's id. */
    log: Log;
    /** Aborts when the client goes away or the server begins to stop. */
    signal: AbortSignal;
  }
}

/** Gives a request its id, its log and its abort signal, and logs how it ended. */
export function eachRequest({ log, closing }: Services): Middleware {
  return async (context, next) => {
    const began = performance.now();
    const requestId = randomUUID();
    const waiting = new AbortController();
    const stopWaiting = (): void => waiting.abort('Nobody waits any more');

    context.state.log = log.child({ requestId });
    context.state.signal = waiting.signal;
    context.set({
      'X-Request-Id': requestId,
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-store',
    });
    context.res.once('close', stopWaiting);
    closing.addEventListener('abort', stopWaiting);

    try {
      await next();
    } finally {
      closing.removeEventListener('abort', stopWaiting);
      if (closing.aborted) context.set('Connection', 'close');

      // The route's pattern and not the URL, since paths and queries carry tokens.
      const { method, status, routerPath: route = null } = context;
      context.state.log.info({ method, route, status, ms: Math.round(performance.now() - began) }, 'Request');
    }
  };
}
