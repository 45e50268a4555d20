import { z } from 'zod';
import type { Occasion } from '../../db/cases/change.js';
import type { Database } from '../../db/database.js';
import { listDeskEvents, readDesk } from '../../db/disputes/desk.js';
import { pause, reportSuspicion, resetCircuitBreaker, unpause } from '../../db/disputes/pause.js';
import { readRequester } from '../../db/disputes/people.js';
import { changeOpenings, configure, initialize, setDefaultTimeout } from '../../db/disputes/settings.js';
import type { Openings } from '../../domain/dispute/desk.js';
import { disputeFault } from '../../domain/dispute/faults.js';
import { isStaff } from '../../domain/dispute/people.js';
import { Refused } from '../../domain/refusal.js';
import { flag, id, line, optional, paging } from '../http/fields.js';
import { type Route, route } from '../http/route.js';
import { requireAdmin } from './errors.js';
import { eventsWire, presentEvents } from './event-wire.js';
import { configFields } from './fields.js';

const path = '/api/v1/disputes';

const configWire = z.object({
  ...Object.fromEntries(Object.keys(configFields).map((name) => [name, z.number()])),
  escrow_contract: z.string().nullable(),
  fee_manager: z.string(),
  evidence_fee: z.string(),
  panel_threshold: z.string().nullable(),
});
const statusWire = z.object({
  initialized: z.boolean(),
  paused: z.boolean(),
  suspicious_reports: z.number(),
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

const getStatus = route({
  name: 'getDisputeStatus',
  summary: 'Ask whether disputes and escrows are paused, and how near the circuit breaker is to tripping',
  method: 'GET',
  path: `${path}/status`,
  access: 'disputes:read',
  reply: statusWire,
  handle: (_request, { db }) => readStatus(db),
});

const listEvents = route({
  name: 'listDisputeAdminEvents',
  summary: 'List the changes to settings, neutrals and the pause, newest first, as an admin',
  method: 'GET',
  path: `${path}/events`,
  access: 'disputes:read',
  query: z.object(paging(50)),
  reply: eventsWire,
  async handle({ account, query }, { db }) {
    requireAdmin(account);
    return presentEvents(await listDeskEvents(db, query));
  },
});

const report = route({
  name: 'reportSuspiciousActivity',
  summary:
    'Report suspicious activity, as an admin or a moderator. The tenth report pauses disputes and escrows',
  method: 'POST',
  path: `${path}/suspicious-activity`,
  access: 'disputes:write',
  body: z.object({ reason: line(500) }),
  reply: statusWire,
  async handle({ account, body, actor, at }, { db }) {
    if (!isStaff(await readRequester(db, account))) {
      throw new Refused(disputeFault('Unauthorized', 'Only an admin or a moderator may report.'));
    }
    await reportSuspicion(db, body.reason, { actor, at });
    return readStatus(db);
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

export const deskRoutes = [
  initializeOnce,
  setTimeoutSeconds,
  getConfig,
  putConfig,
  getStatus,
  listEvents,
  report,
  exempt,
  resetLimit,
  lever(
    'pause',
    pause,
    'pauseDisputes',
    'Stop all changes to disputes and escrows, and their clocks, as an admin',
  ),
  lever(
    'unpause',
    unpause,
    'unpauseDisputes',
    'End the pause and move every deadline on by its length, as an admin',
  ),
  lever(
    'circuit-breaker/reset',
    resetCircuitBreaker,
    'resetCircuitBreaker',
    'Clear the count of reports, as an admin',
  ),
];

function lever(
  segment: string,
  pull: (db: Database, occasion: Occasion) => Promise<void>,
  name: string,
  summary: string,
): Route {
  return route({
    name,
    summary,
    method: 'POST',
    path: `${path}/${segment}`,
    access: 'disputes:write',
    reply: statusWire,
    async handle({ account, actor, at }, { db }) {
      requireAdmin(account);
      await pull(db, { actor, at });
      return readStatus(db);
    },
  });
}

async function readStatus(db: Database): Promise<z.input<typeof statusWire>> {
  const { isInitialized, pausedAt, reports } = await readDesk(db);
  return { initialized: isInitialized, paused: pausedAt !== null, suspicious_reports: reports };
}

function presentOpenings(address: string, { isExempt, count }: Openings): z.input<typeof openingsWire> {
  return { address, exempt: isExempt, count };
}
