import { createHmac, timingSafeEqual } from 'node:crypto';
import type { WebhookEventName } from './generated/types.js';

/** `dealroom` for an endpoint made at /api/v1/agent/webhooks, `canusign` for a canu_ key's, and otherwise `standard`. */
export type WebhookDialect = 'standard' | 'dealroom' | 'canusign';

export interface WebhookRequest {
  /** Exactly as it came. JSON that was parsed and written again no longer matches its signature. */
  body: string | Uint8Array;
  headers: Headers | Record<string, string | string[] | undefined>;
  secret: string;
  /** How far from now a `standard` delivery's time may lie. The other dialects sign no time. 300 unless stated. */
  toleranceSeconds?: number;
}

export interface WebhookEvent {
  /** The same on every try. Keep it, to drop a repeat. */
  id: string;
  type: WebhookEventName;
  /** When it happened, in ISO 8601. */
  timestamp: string;
  data: Record<string, unknown>;
}

export class WebhookVerificationError extends Error {
  override readonly name = 'WebhookVerificationError';
}

/** Gives the event in one shape for all dialects, or throws if Pacta did not sign it with this secret. */
export function verifyWebhook(dialect: WebhookDialect, request: WebhookRequest): WebhookEvent {
  const { body, secret } = request;
  if (typeof body !== 'string' && !ArrayBuffer.isView(body))
    throw new WebhookVerificationError('body must be the raw text or bytes, not parsed JSON.');
  // An unset variable would otherwise become an empty key, with which anybody can sign.
  if (!/^whsec_[\w+/=-]{16,}$/.test(secret?.trim() ?? ''))
    throw new WebhookVerificationError('secret must be the endpoint’s, which starts with whsec_.');

  const deliveryId = dialect === 'standard' ? checkStandard(request) : checkBodySignature(dialect, request);
  const {
    id = deliveryId,
    type,
    event,
    timestamp,
    created_at,
    data,
  } = JSON.parse(Buffer.from(body).toString());
  return { id, type: type ?? event, timestamp: timestamp ?? created_at, data };
}

function checkStandard({ body, headers, secret, toleranceSeconds = 300 }: WebhookRequest): string {
  const id = headerOf(headers, 'webhook-id');
  const timestamp = headerOf(headers, 'webhook-timestamp');

  const key = Buffer.from(secret.trim().slice('whsec_'.length), 'base64');
  const expected = createHmac('sha256', key).update(`${id}.${timestamp}.`).update(body).digest('base64');
  requireAmong(headerOf(headers, 'webhook-signature').split(' '), `v1,${expected}`);

  if (!(Math.abs(Date.now() / 1000 - Number(timestamp)) <= toleranceSeconds))
    throw new WebhookVerificationError('The delivery’s time is too far from now. It may be a replay.');
  return id;
}

function checkBodySignature(dialect: WebhookDialect, { body, headers, secret }: WebhookRequest): string {
  const expected = createHmac('sha256', secret.trim()).update(body).digest('hex');
  requireAmong([headerOf(headers, `x-${dialect}-signature`)], `sha256=${expected}`);
  return headerOf(headers, `x-${dialect}-delivery`);
}

function requireAmong(signatures: string[], expected: string): void {
  const wanted = Buffer.from(expected);
  const matches = (given: Buffer): boolean =>
    given.length === wanted.length && timingSafeEqual(given, wanted);

  if (!signatures.some((signature) => matches(Buffer.from(signature))))
    throw new WebhookVerificationError('The signature does not match the body and the secret.');
}

function headerOf(headers: WebhookRequest['headers'], name: string): string {
  const entries = Symbol.iterator in headers ? [...(headers as Headers)] : Object.entries(headers);
  const value = entries.find(([each]) => each.toLowerCase() === name)?.[1];

  if (!value) throw new WebhookVerificationError(`The header ${name} is missing.`);
  return [value].flat().join(' ');
}
