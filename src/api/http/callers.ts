import type { Context } from 'koa';
import { findAndCountKeyHolder, findKeyHolder, type KeyHolder } from '../../db/key-holders.js';
import type { RateLimit } from '../../db/rate-limits.js';
import { type Account, grants, type Scope } from '../../domain/accounts.js';
import type { Actor } from '../../domain/audit.js';
import { Refused, refuse } from '../../domain/refusal.js';
import type { AddressRange } from '../../domain/webhooks/addresses.js';
import { clientAddress } from '../operations/client-address.js';
import type { Services } from '../services.js';
import type { Protocol } from './protocol.js';
import { enforceAllowance } from './rate-limit.js';

declare module 'koa' {
  interface DefaultContext {
    /** On the app's own context, since a socket's upgrade passes through no middleware. */
    trustedProxies?: AddressRange[];
  }
}

const LONGEST_USER_AGENT = 300;

export function bearerKeyOf(context: Context): string | undefined {
  return /^bearer\s+(\S+)$/i.exec(context.get('Authorization').trim())?.[1];
}

export async function identifyKey(
  { db }: Services,
  { keyKinds }: Pick<Protocol, 'keyKinds'>,
  key: string | undefined,
): Promise<KeyHolder> {
  return requireKind(await findKeyHolder(db, requireKey(key)), keyKinds);
}

/** Identifies the request's key, and refuses the request if its holder has reached the limit. */
export async function admitKey(
  context: Context,
  services: Services,
  { keyKinds }: Pick<Protocol, 'keyKinds'>,
  limit: RateLimit,
): Promise<KeyHolder> {
  const key = bearerKeyOf(context);
  if (!services.settings.rateLimits) return identifyKey(services, { keyKinds }, key);

  const counted = await findAndCountKeyHolder(services.db, requireKey(key), { keyKinds, limit });
  const holder = requireKind(counted?.holder, keyKinds);
  if (counted?.allowance) enforceAllowance(context, limit, counted.allowance);
  return holder;
}

function requireKey(key: string | undefined): string {
  if (key === undefined) throw unauthenticated('Send an API key in the header "Authorization: Bearer KEY".');
  return key;
}

function requireKind(holder: KeyHolder | undefined, keyKinds: Protocol['keyKinds']): KeyHolder {
  if (!holder) throw unauthenticated('The API key is unknown, or has been revoked.');
  if (keyKinds.includes(holder.key.kind)) return holder;

  const prefixes = keyKinds.map((kind) => `${kind}_`).join(' or ');
  throw unauthenticated(`This API takes keys that start with ${prefixes}.`);
}

export function requireScope({ key }: KeyHolder, scope: Scope): void {
  if (!grants(key.scopes, scope)) {
    throw new Refused(
      refuse('forbidden', 'missing_scope', `The API key is missing the required scope: ${scope}`),
    );
  }
}

export function unauthenticated(message: string): Refused {
  return new Refused(refuse('unauthenticated', 'unauthenticated', message));
}

/** Who the audit trail says acted. */
export function actorOf(context: Context, account: Account | undefined): Actor {
  const ipAddress = addressOf(context);
  const userAgent = context.get('User-Agent').slice(0, LONGEST_USER_AGENT) || undefined;

  return account
    ? { kind: 'account', name: account.name, accountId: account.id, ipAddress, userAgent }
    : { kind: 'guest', name: 'Guest', ipAddress, userAgent };
}

export function addressOf(context: Context): string {
  return clientAddress(context.ip, context.get('X-Forwarded-For'), context.trustedProxies ?? []);
}
