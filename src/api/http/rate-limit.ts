import type { Context } from 'koa';
import { type Allowance, countRequest, type RateLimit } from '../../db/rate-limits.js';
import { Refused, refuse } from '../../domain/refusal.js';
import type { Services } from '../services.js';

export const RATE_LIMITED = refuse('exhausted', 'rate_limited', 'Rate limit exceeded');

/** Counts the request against `who`, an account's id or an IP address, and refuses it if the limit is reached. */
export async function limitRate(
  context: Context,
  { db, settings }: Services,
  limit: RateLimit,
  who: string,
): Promise<void> {
  if (settings.rateLimits) enforceAllowance(context, limit, await countRequest(db, limit, who));
}

export function enforceAllowance(context: Context, limit: RateLimit, allowance: Allowance): void {
  const { isAllowed, remaining, resetAt } = allowance;

  context.res
    .setHeader('X-RateLimit-Limit', String(limit.requests))
    .setHeader('X-RateLimit-Remaining', String(remaining))
    .setHeader('X-RateLimit-Reset', resetAt);
  if (isAllowed) return;

  context.set('Retry-After', String(Math.max(1, Math.ceil((Date.parse(resetAt) - Date.now()) / 1000))));
  throw new Refused(RATE_LIMITED);
}
