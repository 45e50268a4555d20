import { z } from 'zod';
import type { Occasion } from '../../db/cases/change.js';
import type { Database } from '../../db/database.js';
import { listDeskEvents, readDesk } from '../../db/disputes/desk.js';
import { pause, reportSuspicion, resetCircuitBreaker, unpause } from '../../db/disputes/pause.js';
import { readRequester } from '../../db/disputes/people.js';
import { disputeFault } from '../../domain/dispute/faults.js';
import { isStaff } from '../../domain/dispute/people.js';
import { Refused } from '../../domain/refusal.js';
import { line, paging } from '../http/fields.js';
import { type Route, route } from '../http/route.js';
import { requireAdmin } from './errors.js';
import { eventsWire, presentEvents } from './event-wire.js';

const path = '/api/v1/disputes';

const statusWire = z.object({
  initialized: z.boolean(),
  paused: z.boolean(),
  suspicious_reports: z.number(),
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

export const deskRoutes = [
  getStatus,
  listEvents,
  report,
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
