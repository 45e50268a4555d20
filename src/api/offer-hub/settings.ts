import { z } from 'zod';
import { readDesk } from '../../db/disputes/desk.js';
import { changeOpenings, configure, initialize, setDefaultTimeout } from '../../db/disputes/settings.js';
import type { Openings } from '../../domain/dispute/desk.js';
import { flag, id, optional } from '../http/fields.js';
import { route } from '../http/route.js';
import { requireAdmin } from './errors.js';
import { configFields } from './fields.js';

const path = '/api/v1/disputes';

const configWire = z.object({
  ...Object.fromEntries(Object.keys(configFields).map((name) => [name, z.number()])),
  escrow_contract: z.string().nullable(),
  fee_manager: z.string(),
  evidence_fee: z.string(),
  panel_threshold: z.string().nullable(),
});
const openingsWire = z.object({ address: z.string(), exempt: z.boolean(), count: z.number() });

const initializeOnce = route({
  name: 'initializeDisputes',
  summary: 'Replace the default timeout and the fee manager, once, as an admin',
  method: 'POST',
  path: `${path}/initialize`,
  access: 'disputes:write',
  body: z.object({
    admin: optional(id),
    default_timeout: configFields.default_timeout,
    escrow_contract: optional(configFields.escrow_contract),
    fee_manager: optional(configFields.fee_manager),
  }),
  reply: configWire,
  async handle({ account, body: { admin = account.id, ...changes }, actor, at }, { db }) {
    requireAdmin(account);
    return initialize(db, admin, changes, { actor, at });
  },
});

const setTimeoutSeconds = route({
  name: 'setDisputeTimeout',
  summary: 'Set the time that disputes opened from now on have, as an admin',
  method: 'PUT',
  path: `${path}/timeout`,
  access: 'disputes:write',
  body: z.object({ timeout_seconds: configFields.default_timeout }),
  reply: z.object({ timeout_seconds: z.number() }),
  async handle({ account, body, actor, at }, { db }) {
    requireAdmin(account);
    await setDefaultTimeout(db, body.timeout_seconds, { actor, at });
    return body;
  },
});

const getConfig = route({
  name: 'getDisputeConfig',
  summary: 'Read the fees, timeouts and limits that new disputes and escrows get',
  method: 'GET',
  path: `${path}/config`,
  access: 'disputes:read',
  reply: configWire,
  handle: async (_request, { db }) => (await readDesk(db)).config,
});

const putConfig = route({
  name: 'updateDisputeConfig',
  summary: 'Change any of the settings, as an admin. Those that are left out stay as they are',
  method: 'PUT',
  path: `${path}/config`,
  access: 'disputes:write',
  // A misspelt fee must not look as if it had been set.
  body: z
    .strictObject(configFields, {
      error: (issue) =>
        issue.code === 'unrecognized_keys' ? `names no setting: ${issue.keys.join(', ')}` : undefined,
    })
    .partial(),
  reply: configWire,
  async handle({ account, body, actor, at }, { db }) {
    requireAdmin(account);
    return configure(db, body, { actor, at });
  },
});

const exempt = route({
  name: 'exemptFromDisputeLimit',
  summary: 'Exempt an account from the limit on opening disputes, or end its exemption, as an admin',
  method: 'PUT',
  path: `${path}/rate-limits/:address`,
  access: 'disputes:write',
  params: z.object({ address: id }),
  body: z.object({ exempt: flag }),
  reply: openingsWire,
  async handle({ account, params: { address }, body, actor, at }, { db }) {
    requireAdmin(account);
    return presentOpenings(
      address,
      await changeOpenings(db, address, { isExempt: body.exempt }, { actor, at }),
    );
  },
});

const resetLimit = route({
  name: 'resetDisputeLimit',
  summary: 'Clear an account’s count of opened disputes, as an admin',
  method: 'DELETE',
  path: `${path}/rate-limits/:address`,
  access: 'disputes:write',
  params: z.object({ address: id }),
  reply: openingsWire,
  async handle({ account, params: { address }, actor, at }, { db }) {
    requireAdmin(account);
    return presentOpenings(
      address,
      await changeOpenings(db, address, { windowStart: null, count: 0 }, { actor, at }),
    );
  },
});

export const settingRoutes = [initializeOnce, setTimeoutSeconds, getConfig, putConfig, exempt, resetLimit];

function presentOpenings(address: string, { isExempt, count }: Openings): z.input<typeof openingsWire> {
  return { address, exempt: isExempt, count };
}
