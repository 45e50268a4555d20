import contentDisposition from 'content-disposition';
import type { Context } from 'koa';
import { kindOfKey } from '../../domain/accounts.js';
import type { Instant } from '../../domain/time.js';
import type { Services } from '../services.js';
import { readBytes, readJsonBody } from './body.js';
import { findSignedIn, refuseCrossSite } from './browser.js';
import { actorOf, addressOf, admitKey, bearerKeyOf, requireScope, unauthenticated } from './callers.js';
import { idempotencyKeyOf, runOnce } from './idempotency.js';
import { type Problem, problemOf } from './problems.js';
import type { Protocol } from './protocol.js';
import { limitRate } from './rate-limit.js';
import { type Call, type Caller, Download, type Input, type Route } from './route.js';
import type { RoutedContext, Router } from './router.js';

export interface Door {
  protocol: Protocol;
  route: Route;
}

/** Where two protocols define the same route, the key's prefix chooses, and otherwise the one listed first. */
export function serveRoutes(router: Router, doors: Door[], services: Services): void {
  for (const door of doors) {
    const { method, path } = door.route;
    const rivals = doors.filter(({ route }) => route.method === method && route.path === path);
    if (rivals[0] !== door) continue;

    router.on(method, path, async (context) => {
      const kind = kindOfKey(bearerKeyOf(context) ?? '');
      const chosen = rivals.find(({ protocol }) => kind && protocol.keyKinds.includes(kind)) ?? door;

      try {
        await serve(context, chosen, services);
      } catch (error) {
        answerProblem(context, chosen.protocol, problemOf(error, context.state.log));
      }
    });
  }
}

/** The one place where an error becomes a protocol's response. */
export function answerProblem(context: Context, protocol: Protocol, problem: Problem): void {
  const { status, body } = protocol.errorResponse(problem);
  if (status === 401) context.set('WWW-Authenticate', 'Bearer');
  if (problem.status === 503) context.set('Retry-After', '2');

  context.status = status;
  context.body = body;
}

async function serve(context: RoutedContext, door: Door, services: Services): Promise<void> {
  const { route } = door;
  const caller = await admit(context, door, services, new Date().toISOString());
  const key = caller && idempotencyKeyOf(context);
  const body = route.body && (await readJsonBody(context, route.mostBodyBytes));
  const bytes = route.takesBytes ? await readBytes(context.req, route.mostBodyBytes) : Buffer.alloc(0);

  const call = callOf(context, caller, { params: context.params, query: context.query, body, bytes });

  if (caller && key) {
    const { answer, isReplay } = await runOnce(route, call, services, { accountId: caller.account.id, key });
    if (isReplay) context.set('Idempotent-Replay', 'true');
    context.type = 'json';
    context.body = answer;
  } else {
    const answer = await route.run(call, services);
    if (answer instanceof Download) sendDownload(context, answer, String(route.reply));
    else context.body = answer;
  }
  if (route.cacheSeconds) context.set('Cache-Control', `public, max-age=${route.cacheSeconds}`);
  context.status = route.status ?? 200;
}

export function callOf(context: Context, caller: Caller | undefined, input: Input): Call {
  return {
    input,
    caller,
    actor: actorOf(context, caller?.account),
    // Taken once the body is in, or a slow upload could carry a request past a deadline.
    at: new Date().toISOString(),
    headers: context.headers,
    abortSignal: context.state.abortSignal,
  };
}

/** Checks who calls, their rate and their scope. REST, MCP and A2A all come through here. */
export async function admit(
  context: Context,
  door: Door,
  services: Services,
  at: Instant,
): Promise<Caller | undefined> {
  const { protocol, route } = door;
  const limit = route.rateLimit ?? protocol.rateLimit;
  const countAgainst = (who: string): Promise<void> => limitRate(context, services, limit, who);

  if (route.access === 'public') {
    await countAgainst(addressOf(context));
    return undefined;
  }

  if (route.access === 'browser') {
    refuseCrossSite(context.req, services);
    const account = await findSignedIn(context, services, at);
    if (!account)
      throw unauthenticated('This route takes the session cookie of a signed-in person, not an API key.');
    await countAgainst(account.id);
    return { account };
  }

  const holder = await admitKey(context, services, protocol, limit);
  requireScope(holder, route.access);
  return holder;
}

export function sendDownload(
  context: Context,
  { bytes, fileName, disposition }: Download,
  type: string,
): void {
  // Old clients read only the plain name, and a header can safely carry only ASCII.
  const fallback = fileName.replace(/[^ -~]/gu, '_');

  context.set('Content-Disposition', contentDisposition(fileName, { type: disposition, fallback }));
  context.type = type;
  context.body = Buffer.from(bytes);
}
