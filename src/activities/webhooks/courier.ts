import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { Agent, buildConnector, request } from 'undici';
import { type AddressRange, mayDial } from '../../domain/webhooks/addresses.js';
import type { TryResult } from '../../domain/webhooks/delivery.js';

const TIMEOUT_MS = 10_000;
const MOST_RESPONSE_BYTES = 64 * 1024;

const PRIVATE_ADDRESS = 'The address is private, and PACTA_WEBHOOK_ALLOW does not list it';

export type Courier = (post: {
  url: string;
  headers: Record<string, string>;
  body: string;
}) => Promise<TryResult>;

/** Posts to receivers that anybody may name: never to a private address, and never on to a redirect. */
export function openCourier(allowed: AddressRange[], timeoutMs = TIMEOUT_MS): Courier {
  const dispatcher = new Agent({ connect: guardedConnector(allowed, timeoutMs) });

  return async ({ url, headers, body }) => {
    const signal = AbortSignal.timeout(timeoutMs);

    try {
      const response = await request(url, {
        method: 'POST',
        headers: { ...headers, 'Content-Type': 'application/json' },
        body,
        dispatcher,
        signal,
      });
      // The status is the receiver's answer, whatever then becomes of the body.
      await response.body.dump({ limit: MOST_RESPONSE_BYTES, signal }).catch(() => undefined);

      const { statusCode } = response;
      const isRedirect = statusCode >= 300 && statusCode < 400;
      const [retryAfter] = [response.headers['retry-after']].flat();
      return { statusCode, error: isRedirect ? 'Redirects are not followed' : null, retryAfter };
    } catch (error) {
      return {
        statusCode: null,
        error: signal.aborted ? `No answer within ${timeoutMs / 1000} s` : describe(error),
      };
    }
  };
}

/** The check sits in the connection itself, so a name cannot resolve to one address for it and another for the call. */
function guardedConnector(allowed: AddressRange[], timeoutMs: number): buildConnector.connector {
  const connect = buildConnector({
    lookup: guardedLookup(allowed),
    autoSelectFamily: true,
    timeout: timeoutMs,
  });

  return (options, callback) => {
    // An IP address in the URL is never looked up.
    if (isIP(options.hostname) && !mayDial(options.hostname, allowed))
      callback(new Error(PRIVATE_ADDRESS), null);
    else connect(options, callback);
  };
}

function guardedLookup(allowed: AddressRange[]): LookupFunction {
  return (hostname, options, callback) => {
    lookup(hostname, { ...options, all: true }, (error, addresses) => {
      if (error) return callback(error, []);

      const permitted = addresses.filter(({ address }) => mayDial(address, allowed));
      callback(permitted.length > 0 ? null : new Error(PRIVATE_ADDRESS), permitted);
    });
  };
}

function describe(error: unknown): string {
  // When each of a name's addresses fails, the error has a code and no message.
  const { message, code } = error as NodeJS.ErrnoException;
  return message || code || 'The request failed';
}
