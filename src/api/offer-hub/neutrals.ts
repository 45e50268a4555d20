import { z } from 'zod';
import type { Database } from '../../db/database.js';
import { listNeutralRecords, type NeutralRecord } from '../../db/disputes/neutrals.js';
import { readRequester } from '../../db/disputes/people.js';
import { addNeutral, removeNeutral } from '../../db/disputes/registry.js';
import { unixSeconds } from '../../domain/dispute/events.js';
import { ROLES, type Role } from '../../domain/dispute/people.js';
import { id, line, optional, withDefault } from '../http/fields.js';
import { type Route, route } from '../http/route.js';
import { requireAdmin } from './errors.js';
import { category } from './fields.js';

const neutralWire = z.object({
  address: z.string(),
  name: z.string(),
  is_active: z.boolean(),
  categories: z.array(z.string()),
  added_at: z.number(),
  total_cases: z.number(),
  successful_resolutions: z.number(),
  open_cases: z.number(),
  escalated_cases: z.number(),
  missed_deadlines: z.number(),
  decisions: z.object({ FavorClient: z.number(), FavorFreelancer: z.number(), Split: z.number() }),
  median_seconds_to_decide: z.number().nullable(),
});

const me = route({
  name: 'getMe',
  summary: 'Read your account’s id, which is your address in escrows and disputes',
  method: 'GET',
  path: '/api/v1/me',
  access: 'disputes:read',
  reply: z.object({
    id: z.string(),
    address: z.string(),
    name: z.string(),
    email: z.string().nullable(),
    is_admin: z.boolean(),
    roles: z.array(z.enum(ROLES)),
  }),
  async handle({ account }, { db }) {
    const { id, name, email, isAdmin, roles } = await readRequester(db, account);
    return { id, address: id, name, email, is_admin: isAdmin, roles };
  },
});

export const neutralRoutes = [me, ...ROLES.flatMap(registryOf)];

function registryOf(role: Role): Route[] {
  const path = `/api/v1/neutrals/${role}s`;
  const title = role.replace(/^./, (initial) => initial.toUpperCase());

  const list = route({
    name: `list${title}s`,
    summary: `List the ${role}s, with their track records`,
    method: 'GET',
    path,
    access: 'disputes:read',
    reply: z.object({ [`${role}s`]: z.array(neutralWire) }),
    async handle(_request, { db }) {
      const records = await listNeutralRecords(db, { role });
      // The contract forgets a removed mediator, and keeps a removed arbitrator as inactive.
      return {
        [`${role}s`]: records.filter(({ isActive }) => isActive || role === 'arbitrator').map(present),
      };
    },
  });

  const add = route({
    name: `add${title}`,
    summary: `Register an account as ${role}, as an admin`,
    method: 'POST',
    path,
    access: 'disputes:write',
    body: z.object({
      address: id,
      name: optional(line()),
      categories: withDefault(z.array(category).max(20), []),
    }),
    status: 201,
    reply: neutralWire,
    async handle({ account, body: { address, name, categories }, actor, at }, { db }) {
      requireAdmin(account);
      await addNeutral(db, { role, address, name, categories }, { actor, at });
      return readRecord(db, role, address);
    },
  });

  const remove = route({
    name: `remove${title}`,
    summary: `Remove a registered ${role}, also from the cases that are before them, as an admin`,
    method: 'DELETE',
    path: `${path}/:address`,
    access: 'disputes:write',
    params: z.object({ address: id }),
    reply: neutralWire,
    async handle({ account, params, actor, at }, { db }) {
      requireAdmin(account);
      await removeNeutral(db, role, params.address, { actor, at });
      return readRecord(db, role, params.address);
    },
  });

  return [list, add, remove];
}

async function readRecord(db: Database, role: Role, accountId: string): Promise<z.input<typeof neutralWire>> {
  const [record] = await listNeutralRecords(db, { role, accountId });
  if (!record) throw new Error(`The ${role} ${accountId} has gone from the registry.`);
  return present(record);
}

function present(record: NeutralRecord): z.input<typeof neutralWire> {
  return {
    address: record.accountId,
    name: record.name,
    is_active: record.isActive,
    categories: record.categories,
    added_at: unixSeconds(record.addedAt),
    total_cases: record.total,
    successful_resolutions: record.decided,
    open_cases: record.open,
    escalated_cases: record.escalated,
    missed_deadlines: record.missed,
    decisions: { FavorClient: record.forClient, FavorFreelancer: record.forFreelancer, Split: record.split },
    median_seconds_to_decide: record.medianSeconds,
  };
}
