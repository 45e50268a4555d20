/** A page is declared as a route is: its path, who may see it, and the schemas of what comes in. */
import type { Context } from 'koa';
import type { ComponentChildren } from 'preact';
import type { z } from 'zod';
import type { Occasion } from '../../db/cases/change.js';
import type { RateLimit } from '../../db/rate-limits.js';
import type { Account } from '../../domain/accounts.js';
import { parseInput } from '../http/input.js';
import type { Download } from '../http/route.js';
import type { Services } from '../services.js';

export type Audience = 'anybody' | 'signed-in' | 'admin';

export interface View {
  title: string;
  body: ComponentChildren;
  /** 200 unless stated. */
  status?: number;
  /** A BCP 47 tag. English unless stated. */
  language?: string;
  width?: 'narrow' | 'wide';
  /** Files in `assets/pages/`, loaded beside the site's own style sheet. Scripts are modules. */
  styles?: string[];
  scripts?: string[];
}

export type PageAnswer = View | { redirect: string } | { download: Download; type: string };

export interface Visit extends Occasion {
  account: Account | undefined;
  /** For cookies and headers. Input comes through the schemas. */
  context: Context;
  params: unknown;
  query: unknown;
  form: unknown;
}

export interface PageRequest<For extends Audience, Params, Query, Form> extends Occasion {
  account: For extends 'anybody' ? Account | undefined : Account;
  context: Context;
  params: Params;
  query: Query;
  form: Form;
}

interface Description<For, Params, Query, Form> {
  /** A GET never changes anything, since mail scanners and link previews follow links. */
  method: 'GET' | 'POST';
  path: string;
  audience: For;
  /** Replaces the allowance that all pages share. */
  rateLimit?: RateLimit;
  params?: z.ZodType<Params>;
  query?: z.ZodType<Query>;
  form?: z.ZodType<Form>;
  mostBodyBytes?: number;
}

interface Declaration<For extends Audience, Params, Query, Form>
  extends Description<For, Params, Query, Form> {
  handle(request: PageRequest<For, Params, Query, Form>, services: Services): Promise<PageAnswer>;
}

export interface Page extends Description<Audience, unknown, unknown, unknown> {
  /** Checks the input and handles it. Whoever calls this has checked the visitor against `audience`. */
  run(visit: Visit, services: Services): Promise<PageAnswer>;
}

export function page<For extends Audience, Params, Query, Form>(
  declaration: Declaration<For, Params, Query, Form>,
): Page {
  const { handle, ...description } = declaration;

  return {
    ...description,
    async run(visit, services) {
      const request = {
        ...visit,
        params: description.params && parseInput(description.params, visit.params),
        query: description.query && parseInput(description.query, visit.query),
        form: description.form && parseInput(description.form, visit.form),
      };
      return handle(request as PageRequest<For, Params, Query, Form>, services);
    },
  };
}
