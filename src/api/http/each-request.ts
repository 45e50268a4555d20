import { randomUUID } from 'node:crypto';
import type { Context, Middleware, Next } from 'koa';
import type { Log } from '../../log.js';
import { withRequestId } from '../../request-id.js';
import { isTrustedProxy } from '../operations/client-address.js';
import { confineGuest } from '../operations/registration.js';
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
export function eachRequest(services: Services): Middleware {
  const { log, metrics, draining, closing } = services;

  // One listener for all, since adding one to a signal walks those it has, and thousands of polls may be waiting.
  const unanswered = new Set<() => void>();
  closing.addEventListener('abort', () => {
    for (const stopWaiting of unanswered) stopWaiting();
  });

  async function serve(context: Context, next: Next, requestId: string): Promise<void> {
    const began = performance.now();
    const waiting = new AbortController();
    const stopWaiting = (): void => waiting.abort('Nobody waits any more');

    context.state.log = log;
    context.state.signal = waiting.signal;
    context.set({
      'X-Request-Id': requestId,
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-store',
    });
    context.res.once('close', stopWaiting);
    unanswered.add(stopWaiting);

    try {
      await confineGuest(context, services);
      await next();
    } finally {
      unanswered.delete(stopWaiting);
      if (draining.aborted) context.set('Connection', 'close');

      // The route's pattern and not the URL, since paths and queries carry tokens.
      const { method, status, routerPath: route = null } = context;
      const ms = performance.now() - began;
      log.info({ method, route, status, ms: Math.round(ms) }, 'Request');
      metrics.requests.observe({ method, route: route ?? 'none', status }, ms / 1000);
    }
  }

  return (context, next) => {
    const requestId = idFromProxy(context, services) ?? randomUUID();
    return withRequestId(requestId, () => serve(context, next, requestId));
  };
}

function idFromProxy(context: Context, { settings }: Services): string | undefined {
  const given = context.get('X-Request-Id');
  const isUsable =
    /^[\w-]{8,100}$/.test(given) && isTrustedProxy(context.ip, settings.operations.trustedProxies);
  return isUsable ? given : undefined;
}
