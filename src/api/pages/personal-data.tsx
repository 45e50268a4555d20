import { z } from 'zod';
import { eraseAccount } from '../../db/privacy/erase.js';
import { exportAccount } from '../../db/privacy/export.js';
import { findObstacles } from '../../db/privacy/obstacles.js';
import { signOut } from '../http/browser.js';
import { choice } from '../http/fields.js';
import { Download } from '../http/route.js';
import { EXPORTS } from '../operations/personal-data.js';
import { page } from './page.js';
import { Field, Notice } from './parts.js';

const path = '/account/data';

const show = page({
  method: 'GET',
  path,
  audience: 'signed-in',
  async handle({ account }, { db }) {
    const obstacles = await findObstacles(db, account);

    return {
      title: 'Your data',
      body: (
        <div class="stack">
          <h1>Your data</h1>
          <section class="card">
            <h2>Take a copy</h2>
            <p>
              One file lists your account, keys, playbooks, mails, signatures, money, and what you said and
              did in each case.
            </p>
            <a class="button quiet" href={`${path}/export`}>
              Download your data
            </a>
          </section>
          <form method="post" action={`${path}/erase`} class="card stack">
            <h2>Erase your account</h2>
            <p>
              This erases your name and address, and your keys, webhooks, playbooks, templates, arbiters,
              unsent drafts and the mails that you were sent. It cannot be undone.
            </p>
            <p>
              The records of your cases stay, with your name as it stands in them: contracts, signatures,
              transcripts, audit trails and payments. They are the other parties’ proof too. Download the
              documents that you want first.
            </p>
            {obstacles.length > 0 ? (
              <Notice tone="waiting">Your account cannot be erased yet. {obstacles.join(' ')}</Notice>
            ) : (
              <>
                <Field label="Type “erase” to confirm">
                  <input name="confirm" autocomplete="off" required />
                </Field>
                <button type="submit" class="danger">
                  Erase my account
                </button>
              </>
            )}
          </form>
        </div>
      ),
    };
  },
});

const download = page({
  method: 'GET',
  path: `${path}/export`,
  audience: 'signed-in',
  rateLimit: EXPORTS,
  async handle({ account, at }, { db }) {
    const bytes = Buffer.from(JSON.stringify(await exportAccount(db, account, at), null, 2));
    return { download: new Download(bytes, 'pacta-account.json', 'attachment'), type: 'application/json' };
  },
});

const erase = page({
  method: 'POST',
  path: `${path}/erase`,
  audience: 'signed-in',
  form: z.object({ confirm: choice(['erase']) }),
  async handle({ account, context, at }, services) {
    await eraseAccount(services.db, account.id, at);
    await signOut(context, services, at);
    return { redirect: `${path}/erased` };
  },
});

const farewell = page({
  method: 'GET',
  path: `${path}/erased`,
  audience: 'anybody',
  async handle({ account }) {
    if (account) return { redirect: path };

    return {
      title: 'Account erased',
      width: 'narrow',
      body: (
        <>
          <h1>Your account is erased</h1>
          <p class="lead">Its keys no longer work, and you are signed out everywhere.</p>
        </>
      ),
    };
  },
});

export const personalDataPages = [show, download, erase, farewell];
