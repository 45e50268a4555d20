import type { IncomingMessage } from 'node:http';
import type { Context } from 'koa';
import {
  findTokenHolder,
  issueBrowserToken,
  spendBrowserToken,
  TOKEN_LIFETIMES,
} from '../../db/browser-tokens.js';
import type { Account } from '../../domain/accounts.js';
import { Refused, refuse } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import type { Services } from '../services.js';

const SESSION_COOKIE = 'pacta_session';

export async function findSignedIn(
  context: Context,
  { db }: Services,
  at: Instant,
): Promise<Account | undefined> {
  const token = context.cookies.get(SESSION_COOKIE);
  return token ? findTokenHolder(db, 'session', token, at) : undefined;
}

export async function signIn(
  context: Context,
  services: Services,
  accountId: string,
  at: Instant,
): Promise<void> {
  const token = await issueBrowserToken(services.db, 'session', accountId, at);
  setSessionCookie(context, services, token, TOKEN_LIFETIMES.session);
}

export async function signOut(context: Context, services: Services, at: Instant): Promise<void> {
  await spendBrowserToken(services.db, 'session', context.cookies.get(SESSION_COOKIE) ?? '', at);
  setSessionCookie(context, services, '', 0);
}

/**
 * Refuses a request that another site's page made a browser send, with its cookie.
 * Browsers say where a request comes from; one that says nothing is from a program, which has no cookie to abuse.
 */
export function refuseCrossSite({ headers }: IncomingMessage, { settings }: Services): void {
  const { origin, host, 'sec-fetch-site': site } = headers;
  const isOwnOrigin =
    origin === undefined || origin === settings.publicUrl || origin.replace(/^https?:\/\//, '') === host;

  if (site === undefined ? !isOwnOrigin : site !== 'same-origin' && site !== 'none') {
    throw new Refused(refuse('forbidden', 'cross_site_request', 'This request came from another site.'));
  }
}

// Written by hand because Koa refuses a Secure cookie on the plain connection behind a proxy that ends TLS.
function setSessionCookie(context: Context, { settings }: Services, token: string, seconds: number): void {
  const secure = settings.publicUrl.startsWith('https:') ? '; Secure' : '';
  context.append(
    'Set-Cookie',
    `${SESSION_COOKIE}=${token}; Max-Age=${seconds}; Path=/; HttpOnly; SameSite=Lax${secure}`,
  );
}
