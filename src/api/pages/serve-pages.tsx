import type { Context } from 'koa';
import { renderToString } from 'preact-render-to-string';
import type { RateLimit } from '../../db/rate-limits.js';
import type { Account } from '../../domain/accounts.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { MINUTE } from '../../domain/time.js';
import { readFormBody } from '../http/body.js';
import { findSignedIn, refuseCrossSite } from '../http/browser.js';
import { actorOf, addressOf } from '../http/callers.js';
import { type Problem, problemOf } from '../http/problems.js';
import { limitRate } from '../http/rate-limit.js';
import type { RoutedContext, Router } from '../http/router.js';
import { sendDownload } from '../http/serve-routes.js';
import type { Services } from '../services.js';
import { Layout } from './layout.js';
import type { Page, PageAnswer, View } from './page.js';

const PAGE_VIEWS: RateLimit = { group: 'pages', requests: 600, windowSeconds: MINUTE };

const HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data: blob:; " +
    "connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
  // Paths carry tokens, which no other site may learn.
  'Referrer-Policy': 'same-origin',
  'X-Robots-Tag': 'noindex',
};

export function servePages(router: Router, pages: Page[], services: Services): void {
  for (const page of pages) {
    router.on(page.method, page.path, async (context) => {
      let account: Account | undefined;

      try {
        account = await findSignedIn(context, services, new Date().toISOString());
        send(context, await answer(context, page, account, services), account);
      } catch (error) {
        showProblem(context, problemOf(error, context.state.log), account);
      }
    });
  }
}

export function showProblem(context: Context, { status, message }: Problem, account?: Account): void {
  const title = status === 404 ? 'Nothing here' : 'That did not work';
  const body = (
    <>
      <h1>{title}</h1>
      <p role="alert">{message}</p>
      <p class="muted">
        {context.method === 'POST' ? (
          'Go back to try again: your browser keeps what you typed.'
        ) : (
          <a href="/">Go to the start page</a>
        )}
      </p>
    </>
  );
  send(context, { title, body, status, width: 'narrow' }, account);
}

async function answer(
  context: RoutedContext,
  page: Page,
  account: Account | undefined,
  services: Services,
): Promise<PageAnswer> {
  if (page.method === 'POST') refuseCrossSite(context.req, services);
  await limitRate(context, services, page.rateLimit ?? PAGE_VIEWS, account?.id ?? addressOf(context));

  if (page.audience !== 'anybody' && !account) {
    return { redirect: `/sign-in?next=${encodeURIComponent(page.method === 'GET' ? context.url : '/')}` };
  }
  if (page.audience === 'admin' && !account?.isAdmin) {
    throw new Refused(refuse('forbidden', 'not_an_admin', 'This page is for this server’s admins.'));
  }

  const form = page.form && (await readFormBody(context, page.mostBodyBytes));
  const { params, query } = context;
  const occasion = { actor: actorOf(context, account), at: new Date().toISOString() };
  return page.run({ account, context, params, query, form, ...occasion }, services);
}

function send(context: Context, answer: PageAnswer, account: Account | undefined): void {
  if ('download' in answer) sendDownload(context, answer.download, answer.type);
  else if ('redirect' in answer) {
    context.status = 303;
    context.redirect(answer.redirect);
  } else show(context, answer, account);
}

function show(context: Context, view: View, account: Account | undefined): void {
  context.set(HEADERS);
  context.status = view.status ?? 200;
  context.type = 'html';
  context.body = `<!doctype html>${renderToString(<Layout view={view} account={account} path={context.path} />)}`;
}
