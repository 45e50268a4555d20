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
    /** A signal that aborts when the client goes away or the server begins to stop. Few requests need one. */
    abortSignal(): AbortSignal;
  }
}

const NOBODY_WAITS = 'Nobody waits any more';

/** Gives a request its id, its log and its abort signal, and logs how it ended. */
export function eachRequest(services: Services): Middleware {
  const { log, metrics, draining, closing } = services;

  // One listener for all, since adding one to a signal walks those it has, and thousands of polls may be waiting.
  const waiters = new Set<AbortController>();
  closing.addEventListener('abort', () => {
    for (const waiter of waiters) waiter.abort(NOBODY_WAITS);
  });

  function beginWaiting({ res }: Context): AbortSignal {
    if (closing.aborted || res.closed) return AbortSignal.abort(NOBODY_WAITS);

    const waiter = new AbortController();
    waiters.add(waiter);
    res.once('close', () => {
      waiters.delete(waiter);
      waiter.abort(NOBODY_WAITS);
    });
    return waiter.signal;
  }

  async function serve(context: Context, next: Next, requestId: string): Promise<void> {
    const began = performance.now();
    let signal: AbortSignal | undefined;

    context.state.log = log;
    context.state.abortSignal = () => {
      signal ??= beginWaiting(context);
      return signal;
    };
    context.res
      .setHeader('X-Request-Id', requestId)
      .setHeader('X-Content-Type-Options', 'nosniff')
      .setHeader('Cache-Control', 'no-store');

    try {
      await confineGuest(context, services);
      await next();
    } finally {
      if (draining.aborted) context.set('Connection', 'close');

      // The route's pattern and not the URL, since paths and queries carry tokens.
      const { method, status } = context;
      const { route = null } = context.state;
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
