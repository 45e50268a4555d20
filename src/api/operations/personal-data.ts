import { z } from 'zod';
import { eraseAccount } from '../../db/privacy/erase.js';
import { exportAccount } from '../../db/privacy/export.js';
import type { RateLimit } from '../../db/rate-limits.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { HOUR } from '../../domain/time.js';
import { id } from '../http/fields.js';
import { route } from '../http/route.js';

/** An export reads every mail and audit event. */
export const EXPORTS: RateLimit = { group: 'exports', requests: 10, windowSeconds: HOUR };

const exportOwn = route({
  name: 'exportAccount',
  summary: 'Read all that this server stores about your account',
  method: 'GET',
  path: '/api/bot/account/export',
  access: 'keys:manage',
  rateLimit: EXPORTS,
  reply: z.record(z.string(), z.unknown()),
  handle: ({ account, at }, { db }) => exportAccount(db, account, at),
});

const eraseOwn = route({
  name: 'eraseAccount',
  summary: 'Erase your account and its keys for good. The records of its cases are kept',
  method: 'POST',
  path: '/api/bot/account/erase',
  access: 'keys:manage',
  body: z.object({ participant_id: id.describe('Your own account’s id, to confirm.') }),
  reply: z.object({ erased: z.literal(true), kept_cases: z.number() }),
  async handle({ account, body, at }, { db }) {
    if (body.participant_id !== account.id) {
      const message = 'participant_id must be your own account’s id, to confirm that it is to be erased.';
      throw new Refused(refuse('invalid', 'not_confirmed', message, 'participant_id'));
    }

    const { keptCases } = await eraseAccount(db, account.id, at);
    return { erased: true as const, kept_cases: keptCases };
  },
});

export const personalDataRoutes = [exportOwn, eraseOwn];
