import { z } from 'zod';
import { ensureNamedAccount, findNamedAccount } from '../../db/accounts.js';
import { findTokenHolder, issueBrowserToken, spendBrowserToken } from '../../db/browser-tokens.js';
import { inTransaction } from '../../db/database.js';
import { queueLetters } from '../../db/mails.js';
import { queueSignals } from '../../db/outbox.js';
import type { Letter } from '../../domain/letter.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { comparable } from '../../domain/text.js';
import { HOUR } from '../../domain/time.js';
import { signIn, signOut } from '../http/browser.js';
import { emailAddress, id } from '../http/fields.js';
import { limitRate } from '../http/rate-limit.js';
import { page } from './page.js';
import { Field } from './parts.js';

const LINKS_BY_VISITOR = { group: 'sign-in-visitor', requests: 30, windowSeconds: HOUR };
const LINKS_TO_ADDRESS = { group: 'sign-in-address', requests: 10, windowSeconds: HOUR };

const SPENT_LINK = refuse(
  'not_found',
  'unknown_link',
  'This sign-in link has been used or has expired. Ask for a new one.',
);

/** Where to go afterwards. Anything but a path on this site would let a link send people elsewhere. */
const next = z
  .string()
  .max(500)
  .regex(/^\/(?![/\\])[!-~]*$/)
  .catch('/');

const ask = page({
  method: 'GET',
  path: '/sign-in',
  audience: 'anybody',
  query: z.object({ next }),
  handle: async ({ query }, { settings }) => ({
    title: 'Sign in',
    width: 'narrow',
    body: (
      <>
        <h1>Sign in</h1>
        <p class="lead">
          {settings.operations.isRegistrationOpen
            ? 'There is no password. We mail you a link, which also makes your account if you are new.'
            : 'There is no password: we mail you a link. New accounts are made by this server’s operator.'}
        </p>
        <form method="post" action="/sign-in" class="card stack">
          <input type="hidden" name="next" value={query.next} />
          <Field label="E-mail address">
            <input type="email" name="email" autocomplete="email" required />
          </Field>
          <button type="submit">Mail me a link</button>
        </form>
      </>
    ),
  }),
});

const mailLink = page({
  method: 'POST',
  path: '/sign-in',
  audience: 'anybody',
  rateLimit: LINKS_BY_VISITOR,
  form: z.object({ email: emailAddress, next }),
  async handle({ context, form, at }, services) {
    await limitRate(context, services, LINKS_TO_ADDRESS, comparable(form.email));

    const { isRegistrationOpen } = services.settings.operations;

    // An unknown address gets the same page, so that nobody can find out who has an account.
    await inTransaction(services.db, async (transaction) => {
      const account = await (isRegistrationOpen ? ensureNamedAccount : findNamedAccount)(
        transaction,
        form.email,
      );
      if (!account) return;

      const token = await issueBrowserToken(transaction, 'sign-in', account.id, at);
      const letter = signInLetter(form.email, `/sign-in/${token}?next=${encodeURIComponent(form.next)}`);
      await queueSignals(transaction, await queueLetters(transaction, account.id, [letter], at));
    });

    return {
      title: 'Check your mail',
      width: 'narrow',
      body: (
        <>
          <h1>Check your mail</h1>
          <p class="lead">
            {isRegistrationOpen ? 'A' : 'If this address has an account, a'} sign-in link is on its way to{' '}
            <strong>{form.email}</strong>. It works once, within a day.
          </p>
        </>
      ),
    };
  },
});

const openLink = page({
  method: 'GET',
  path: '/sign-in/:token',
  audience: 'anybody',
  params: z.object({ token: id }),
  async handle({ params, at }, { db }) {
    const account = await findTokenHolder(db, 'sign-in', params.token, at);
    if (!account) throw new Refused(SPENT_LINK);

    return {
      title: 'Sign in',
      width: 'narrow',
      body: (
        <form method="post" class="card stack">
          <h1>Welcome</h1>
          <p>
            You are signing in as <strong>{account.email ?? account.name}</strong>.
          </p>
          <button type="submit">Sign in</button>
        </form>
      ),
    };
  },
});

const spendLink = page({
  method: 'POST',
  path: '/sign-in/:token',
  audience: 'anybody',
  params: z.object({ token: id }),
  query: z.object({ next }),
  async handle({ context, params, query, at }, services) {
    const accountId = await spendBrowserToken(services.db, 'sign-in', params.token, at);
    if (!accountId) throw new Refused(SPENT_LINK);

    await signIn(context, services, accountId, at);
    return { redirect: query.next };
  },
});

const leave = page({
  method: 'POST',
  path: '/sign-out',
  audience: 'anybody',
  async handle({ context, at }, services) {
    await signOut(context, services, at);
    return { redirect: '/' };
  },
});

export const signInPages = [ask, mailLink, openLink, spendLink, leave];

function signInLetter(email: string, path: string): Letter {
  return {
    to: { name: '', email },
    subject: 'Your sign-in link for Pacta',
    paragraphs: [
      'The link below signs you in to Pacta. It works once, within a day.',
      'If you did not ask for it, ignore this mail.',
    ],
    link: { label: 'Sign in', path },
  };
}
