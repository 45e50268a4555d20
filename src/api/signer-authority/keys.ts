import { z } from 'zod';
import { issueKey, listKeys, revokeKey } from '../../db/keys.js';
import { KEY_KINDS } from '../../domain/accounts.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { idInPath, line } from '../http/fields.js';
import { route } from '../http/route.js';

const apiKey = z.object({
  id: z.string(),
  kind: z.enum(KEY_KINDS),
  name: z.string(),
  prefix: z.string(),
  scopes: z.array(z.string()).nullable(),
  createdAt: z.string(),
});

const create = route({
  name: 'createKey',
  summary: 'Make an API key for the person who is signed in. The key is shown only here',
  method: 'POST',
  path: '/api/v1/keys',
  access: 'browser',
  body: z.object({ name: line() }),
  status: 201,
  reply: apiKey.extend({ key: z.string() }),
  handle: ({ account, body }, { db }) =>
    issueKey(db, { accountId: account.id, kind: 'sa', name: body.name, scopes: null }),
});

const list = route({
  name: 'listKeys',
  summary: 'List your account’s keys',
  method: 'GET',
  path: '/api/v1/keys',
  access: 'keys:manage',
  reply: z.object({ keys: z.array(apiKey) }),
  handle: async ({ account }, { db }) => ({ keys: await listKeys(db, account.id) }),
});

const revoke = route({
  name: 'revokeKey',
  summary: 'Revoke one of your account’s keys',
  method: 'DELETE',
  path: '/api/v1/keys/:id',
  access: 'keys:manage',
  params: idInPath,
  reply: z.object({ success: z.boolean() }),
  async handle({ account, params, at }, { db }) {
    if (await revokeKey(db, account.id, params.id, at)) return { success: true };
    throw new Refused(refuse('not_found', 'key_not_found', 'No key has this id.', 'id'));
  },
});

export const keyRoutes = [create, list, revoke];
