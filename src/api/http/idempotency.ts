import type { Context } from 'koa';
import { answerOnce } from '../../db/idempotency.js';
import { canonicalJson, sha256 } from '../../domain/hashing.js';
import { Refused, refuse } from '../../domain/refusal.js';
import type { Services } from '../services.js';
import { checkStorable } from './input.js';
import type { Call, Route } from './route.js';

const HEADER = 'Idempotency-Key';
export const IDEMPOTENCY_KEY = /^[A-Za-z0-9_-]{1,200}$/;

export function idempotencyKeyOf(context: Context): string | undefined {
  if (context.method !== 'POST' || context.headers[HEADER.toLowerCase()] === undefined) return undefined;

  // The IETF's draft of this header puts the key in quotes.
  return checkIdempotencyKey(context.get(HEADER).replace(/^"(.*)"$/, '$1'), HEADER);
}

export function checkIdempotencyKey(key: unknown, field: string): string {
  if (typeof key === 'string' && IDEMPOTENCY_KEY.test(key)) return key;

  const message = `${field} must be 1 to 200 characters out of A-Z, a-z, 0-9, "_" and "-".`;
  throw new Refused(refuse('invalid', 'invalid_idempotency_key', message, field));
}

/** Runs the route once for the account's key, and resolves to its answer as JSON text. */
export async function runOnce(
  route: Route,
  call: Call,
  services: Services,
  { accountId, key }: { accountId: string; key: string },
): Promise<{ answer: string; isReplay: boolean }> {
  const { params, query, body, bytes } = call.input;

  // The fingerprint walks the whole body, so its depth is checked first.
  checkStorable(body, []);
  const fingerprint = sha256(canonicalJson([route.name, params, query, body, sha256(bytes)]));

  // An answer may hold a new key or a webhook's secret, which are stored nowhere else in the clear.
  const { answerKeyring } = services;
  const owner = `${accountId} ${key}`;

  const { answer, isReplay } = await answerOnce(services.db, { accountId, key, fingerprint }, async (db) =>
    answerKeyring.encrypt(JSON.stringify(await route.run(call, { ...services, db })), owner),
  );
  return { answer: answerKeyring.decrypt(answer, owner), isReplay };
}
