import type { Context } from 'koa';
import { z } from 'zod';
import { readAsParty } from '../../../db/mediations/sessions.js';
import { readCursor } from '../../../db/mediations/sockets.js';
import { countRequest } from '../../../db/rate-limits.js';
import type { Account, Scope } from '../../../domain/accounts.js';
import type { Actor } from '../../../domain/audit.js';
import type { Mediation, Party } from '../../../domain/mediation/mediation.js';
import { Refused, refuse } from '../../../domain/refusal.js';
import { findSignedIn, refuseCrossSite } from '../../http/browser.js';
import { actorOf, bearerKeyOf, identifyKey, requireScope } from '../../http/callers.js';
import { id, optional } from '../../http/fields.js';
import { parseInput } from '../../http/input.js';
import { RATE_LIMITED } from '../../http/rate-limit.js';
import type { Services } from '../../services.js';
import { cursor, positionOf } from '../conversation.js';
import { servanda } from '../protocol.js';

/** A party that may open a socket, and where in the transcript that socket starts. */
export interface Admission {
  account: Account;
  actor: Actor;
  session: Mediation;
  party: Party;
  after: number;
  /** A socket lives long, so its key is checked again before it is told anything, and before each action. */
  checkReader(): Promise<unknown>;
  checkWriter(): Promise<unknown>;
}

const request = z.object({ id, token: optional(z.string().trim()), after: cursor });

export async function admit(context: Context, services: Services): Promise<Admission> {
  const { db, settings } = services;
  const sessionId = /^\/ws\/agreement\/([^/]+)\/?$/.exec(context.path)?.[1];
  if (!sessionId) throw new Refused(refuse('not_found', 'unknown_route', 'There is no socket at this path.'));

  const given = parseInput(request, { ...context.query, id: sessionId });
  const key = given.token ?? bearerKeyOf(context);

  async function identify(scope: Scope): Promise<Account> {
    const signedIn = key === undefined && (await findSignedIn(context, services, new Date().toISOString()));
    if (signedIn) {
      refuseCrossSite(context.req, services);
      return signedIn;
    }

    const holder = await identifyKey(services, servanda, key);
    requireScope(holder, scope);
    return holder.account;
  }

  async function identifyAndCount(scope: Scope): Promise<Account> {
    const account = await identify(scope);
    if (settings.rateLimits && !(await countRequest(db, servanda.rateLimit, account.id)).isAllowed)
      throw new Refused(RATE_LIMITED);
    return account;
  }

  const account = await identifyAndCount('sessions:read');
  const { session, party } = await readAsParty(db, given.id, account.id);
  const after = given.after
    ? positionOf(session, given.after, 'after')
    : await readCursor(db, { caseId: session.id, role: party.role });

  return {
    account,
    actor: actorOf(context, account),
    session,
    party,
    after,
    checkReader: () => identify('sessions:read'),
    checkWriter: () => identifyAndCount('sessions:write'),
  };
}
