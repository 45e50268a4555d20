import type { Context } from 'koa';
import type { RateLimit } from '../../db/rate-limits.js';
import type { Account } from '../../domain/accounts.js';
import { MINUTE } from '../../domain/time.js';
import { refuseCrossSite } from '../http/browser.js';
import { admitKey } from '../http/callers.js';
import { runOnce } from '../http/idempotency.js';
import { type Problem, problemOf } from '../http/problems.js';
import type { Caller } from '../http/route.js';
import { admit, callOf } from '../http/serve-routes.js';
import { doorOf } from '../protocols.js';
import type { Services } from '../services.js';
import { adviceOn } from './advice.js';
import { type Arguments, inputOf } from './arguments.js';

/** Counts every message, also one that runs no route. A route that is run counts against its own limit too. */
const MESSAGES: RateLimit = { group: 'agents', requests: 1200, windowSeconds: MINUTE };

/** What one request to MCP or A2A may do: run routes, under the checks that they have over REST. */
export class Gateway {
  readonly #context: Context;
  readonly services: Services;
  readonly account: Account;

  private constructor(context: Context, services: Services, account: Account) {
    this.#context = context;
    this.services = services;
    this.account = account;
  }

  static async open(context: Context, services: Services): Promise<Gateway> {
    refuseCrossSite(context.req, services);
    const { account } = await admitKey(context, services, { keyKinds: ['pct'] }, MESSAGES);
    return new Gateway(context, services, account);
  }

  /** Aborts when nobody waits for the answer any more. */
  get signal(): AbortSignal {
    return this.#context.state.abortSignal();
  }

  /** Checks the key, its scope and its rate as a request for that route would. */
  admit(routeName: string): Promise<Caller | undefined> {
    return admit(this.#context, doorOf(routeName), this.services, new Date().toISOString());
  }

  /** Resolves to the route's answer, which is JSON or a `Download`. */
  async run(routeName: string, given: Arguments, idempotencyKey?: string): Promise<unknown> {
    const { route } = doorOf(routeName);
    const caller = await this.admit(routeName);
    const call = callOf(this.#context, caller, inputOf(route, given));
    if (idempotencyKey === undefined || route.method !== 'POST') return route.run(call, this.services);

    const once = { accountId: this.account.id, key: idempotencyKey };
    return JSON.parse((await runOnce(route, call, this.services, once)).answer);
  }

  /** The error as an agent is told of it. */
  explain(error: unknown): Problem & { next: string } {
    const problem = problemOf(error, this.#context.state.log);
    return { ...problem, next: adviceOn(problem, this.#context.response.get('Retry-After')) };
  }
}
