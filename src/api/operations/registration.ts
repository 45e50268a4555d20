import type { Context } from 'koa';
import { isGuest } from '../../db/accounts.js';
import { Refused, refuse } from '../../domain/refusal.js';
import type { Settings } from '../../settings.js';
import { findSignedIn } from '../http/browser.js';
import type { Services } from '../services.js';

const OPEN_TO_GUESTS = /^\/(join\/|agreement\/|cases\/|assets\/|account\/data|mediations$|sign-out$)/;

export function requireOpenRegistration({ operations }: Settings): void {
  if (operations.isRegistrationOpen) return;

  const message = 'This server takes no new accounts. Use one that you have, or ask its operator for one.';
  throw new Refused(refuse('forbidden', 'registration_closed', message));
}

/**
 * While registration is closed, an invitation must not be a way round it. Its guest counts as signed in only in
 * their sessions, and is a stranger wherever they could make keys or cases of their own.
 */
export async function confineGuest(context: Context, services: Services): Promise<void> {
  if (services.settings.operations.isRegistrationOpen || OPEN_TO_GUESTS.test(context.path)) return;

  const mayBeGuest = await findSignedIn(context, services, new Date().toISOString())
    .then((account) => account !== undefined && isGuest(services.db, account.id))
    // Postgres is away, which the route or the page is about to report in its own form.
    .catch(() => true);
  if (mayBeGuest) delete context.headers.cookie;
}
