/**
 * A route is declared once: its path, who may call it, and the schemas of what goes in and comes out.
 * Its handler knows nothing of Koa, so that any other front door can run the same declaration.
 */
import type { IncomingHttpHeaders } from 'node:http';
import type { z } from 'zod';
import type { Occasion } from '../../db/cases/change.js';
import type { KeyHolder } from '../../db/key-holders.js';
import type { RateLimit } from '../../db/rate-limits.js';
import type { Account, Scope } from '../../domain/accounts.js';
import type { Services } from '../services.js';
import { parseInput } from './input.js';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** A key with that scope, a person signed in to the browser, or anybody. */
export type Access = Scope | 'browser' | 'public';

/** The answer of a route whose `reply` is a media type. */
export class Download {
  constructor(
    readonly bytes: Uint8Array,
    readonly fileName: string,
    readonly disposition: 'inline' | 'attachment',
  ) {}
}

export interface Caller {
  account: Account;
  /** Absent for a person in the browser. */
  key?: KeyHolder['key'];
}

export interface Input {
  params: unknown;
  query: unknown;
  body: unknown;
  /** The body as it came, for a route that `takesBytes`. Otherwise empty. */
  bytes: Buffer;
}

export interface Call extends Occasion {
  input: Input;
  caller: Caller | undefined;
  headers: IncomingHttpHeaders;
  /** A signal that aborts when nobody waits for the answer any more. */
  abortSignal(): AbortSignal;
}

export interface RouteRequest<Needs extends Access, Params, Query, Body> extends Occasion {
  account: Needs extends 'public' ? undefined : Account;
  key: Caller['key'];
  params: Params;
  query: Query;
  body: Body;
  bytes: Buffer;
  headers: IncomingHttpHeaders;
  abortSignal(): AbortSignal;
}

interface Description<Needs, Params, Query, Body, Reply> {
  /** Unique among all routes, such as `openDeal`. */
  name: string;
  summary: string;
  method: Method;
  path: string;
  access: Needs;
  /** Replaces the protocol's own. */
  rateLimit?: RateLimit;
  params?: z.ZodType<Params>;
  query?: z.ZodType<Query>;
  /** Without one, whatever body comes is ignored. */
  body?: z.ZodType<Body>;
  /** In place of `body`: for an upload, or a body whose exact bytes are signed. */
  takesBytes?: boolean;
  mostBodyBytes?: number;
  /** For a public answer that anybody may keep that long. */
  cacheSeconds?: number;
  /** Of a success. 200 unless stated. */
  status?: number;
  /** The schema of a JSON answer, or the media type of a `Download`. */
  reply: Reply;
}

type Answer<Reply> = Reply extends z.ZodType ? z.input<Reply> : Download;

interface Declaration<Needs extends Access, Params, Query, Body, Reply>
  extends Description<Needs, Params, Query, Body, Reply> {
  handle(
    request: RouteRequest<Needs, Params, Query, Body>,
    services: Services,
  ): Promise<Answer<NoInfer<Reply>>>;
}

export interface Route extends Description<Access, unknown, unknown, unknown, z.ZodType | string> {
  /** Checks the input and handles it. Whoever calls this has checked the caller against `access`. */
  run(call: Call, services: Services): Promise<unknown>;
}

export function route<Needs extends Access, Params, Query, Body, Reply extends z.ZodType | string>(
  declaration: Declaration<Needs, Params, Query, Body, Reply>,
): Route {
  const { handle, ...description } = declaration;

  return {
    ...description,
    async run({ input, caller, actor, at, headers, abortSignal }, services) {
      const request = {
        account: caller?.account,
        key: caller?.key,
        actor,
        at,
        bytes: input.bytes,
        headers,
        abortSignal,
        params: description.params && parseInput(description.params, input.params),
        query: description.query && parseInput(description.query, input.query),
        body: description.body && parseInput(description.body, input.body),
      };
      return handle(request as RouteRequest<Needs, Params, Query, Body>, services);
    },
  };
}
