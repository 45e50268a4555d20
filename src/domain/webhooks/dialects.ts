import { hmacSha256 } from '../hashing.js';
import { HOUR, type Instant, MINUTE } from '../time.js';

export type DialectName = 'dealroom' | 'canusign' | 'standard';

/** All that differs between the protocols' webhooks. One engine sends, logs and retries them. */
export interface Dialect {
  /** Written once, when the event happens, so that every try sends the same bytes. */
  body(delivery: { id: string; event: string; data: Record<string, unknown>; at: Instant }): string;
  headers(delivery: { id: string; event: string; body: string }, secret: string, at: Instant): HeaderValues;
  /** The seconds to wait after each failed try. When they run out, the delivery has failed. */
  retryDelays: number[];
}

type HeaderValues = Record<string, string>;

export const SECRET_PREFIX = 'whsec_';

const EIGHT_TRIES_OVER_A_DAY = [3, 20, 5 * MINUTE, HOUR, 4 * HOUR, 7 * HOUR, 12 * HOUR];

export const DIALECTS: Record<DialectName, Dialect> = {
  dealroom: {
    body: ({ event, data, at }) => JSON.stringify({ event, timestamp: at, data }),
    headers: ({ id, event, body }, secret) => ({
      'X-Dealroom-Event': event,
      'X-Dealroom-Delivery': id,
      'X-Dealroom-Signature': signBody(secret, body),
      'User-Agent': 'Pacta-Webhook/1.0',
    }),
    retryDelays: [2, 4, 8],
  },

  canusign: {
    body: ({ id, event, data, at }) => JSON.stringify({ id, event, created_at: at, data }),
    headers: ({ id, event, body }, secret) => ({
      'X-CanUSign-Event': event,
      'X-CanUSign-Delivery': id,
      'X-CanUSign-Signature': signBody(secret, body),
      'User-Agent': 'CanUSign-Webhook/1.0',
    }),
    retryDelays: EIGHT_TRIES_OVER_A_DAY,
  },

  // https://www.standardwebhooks.com
  standard: {
    body: ({ id, event, data, at }) => JSON.stringify({ id, type: event, timestamp: at, data }),
    headers: ({ id, body }, secret, at) => {
      const timestamp = String(Math.floor(Date.parse(at) / 1000));
      const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');

      return {
        'webhook-id': id,
        'webhook-timestamp': timestamp,
        'webhook-signature': `v1,${hmacSha256(key, `${id}.${timestamp}.${body}`).toString('base64')}`,
        'User-Agent': 'Pacta-Webhook/1.0',
      };
    },
    retryDelays: EIGHT_TRIES_OVER_A_DAY,
  },
};

/** The key is the whole secret as text, prefix included, where Standard Webhooks would decode it. */
function signBody(secret: string, body: string): string {
  return `sha256=${hmacSha256(secret, body).toString('hex')}`;
}
