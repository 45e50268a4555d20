import { z } from 'zod';
import { issueKey, revokeKey } from '../../../../db/keys.js';
import { linkMir, unlinkMir } from '../../../../db/signing/mir-links.js';
import { KEY_KINDS } from '../../../../domain/accounts.js';
import { Refused, refuse } from '../../../../domain/refusal.js';
import { mintToken } from '../../../../tokens.js';
import { choice, idInPath, line } from '../../../http/fields.js';
import { page } from '../../page.js';
import { viewAccount } from './view.js';

const action = { method: 'POST', audience: 'signed-in' } as const;

const show = page({
  method: 'GET',
  path: '/account',
  audience: 'signed-in',
  handle: ({ account }, services) => viewAccount(services, account),
});

const makeKey = page({
  ...action,
  path: '/account/keys',
  form: z.object({ name: line(), kind: choice(KEY_KINDS) }),
  async handle({ account, form }, services) {
    const { key } = await issueKey(services.db, { ...form, accountId: account.id, scopes: null });
    return viewAccount(services, account, { label: 'Your new key', text: key });
  },
});

const revoke = page({
  ...action,
  path: '/account/keys/:id/revoke',
  params: idInPath,
  async handle({ account, params, at }, { db }) {
    await revokeKey(db, account.id, params.id, at);
    return { redirect: '/account#keys' };
  },
});

const link = page({
  ...action,
  path: '/account/mir/link',
  async handle({ account }, { db, settings }) {
    if (!settings.signing.mir)
      throw new Refused(refuse('conflict', 'mir_not_connected', 'This server is not connected to MIR.'));

    await linkMir(db, account.id, mintToken());
    return { redirect: '/account#mir' };
  },
});

const unlink = page({
  ...action,
  path: '/account/mir/unlink',
  async handle({ account }, { db }) {
    await unlinkMir(db, account.id);
    return { redirect: '/account#mir' };
  },
});

export const accountPages = [show, makeKey, revoke, link, unlink];
