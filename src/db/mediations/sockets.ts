import { sql } from 'kysely';
import type { Role } from '../../domain/mediation/mediation.js';
import type { Database } from '../database.js';
import { notify } from '../notifications.js';

export interface Seat {
  caseId: string;
  role: Role;
}

/** News that is worth nothing later, so it is never stored. */
export type LiveNews =
  | { type: 'presence' }
  /** A piece of what the model is saying. A new attempt starts over, at offset 0. */
  | { type: 'chunk'; turn: number; attempt: number; offset: number; content: string };

const LIVE_LISTENERS = sql<number>`(select pid from pg_stat_activity)`;

export function publishLive(db: Database, caseId: string, news: LiveNews): Promise<void> {
  return notify(db, 'live', caseId, JSON.stringify(news));
}

export async function readCursor(db: Database, { caseId, role }: Seat): Promise<number> {
  const cursor = await db
    .selectFrom('socketCursors')
    .select('sequence')
    .where('caseId', '=', caseId)
    .where('role', '=', role)
    .executeTakeFirst();
  return cursor?.sequence ?? 0;
}

export async function advanceCursor(db: Database, seat: Seat, sequence: number): Promise<void> {
  await db
    .insertInto('socketCursors')
    .values({ ...seat, sequence })
    .onConflict((conflict) =>
      conflict
        .columns(['caseId', 'role'])
        .doUpdateSet({ sequence })
        .where('socketCursors.sequence', '<', sequence),
    )
    .execute();
}

export async function markOnline(
  db: Database,
  socket: Seat & { id: string; listenerPid: number },
): Promise<void> {
  await db
    .insertInto('openSockets')
    .values(socket)
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ listenerPid: socket.listenerPid }))
    .execute();
  await publishLive(db, socket.caseId, { type: 'presence' });
}

export async function markOffline(db: Database, caseId: string, id: string): Promise<void> {
  await db.deleteFrom('openSockets').where('id', '=', id).execute();
  await publishLive(db, caseId, { type: 'presence' });
}

export async function readOnlineRoles(db: Database, caseId: string): Promise<Role[]> {
  const sockets = await db
    .selectFrom('openSockets')
    .select('role')
    .where('caseId', '=', caseId)
    .where('listenerPid', 'in', LIVE_LISTENERS)
    .execute();
  return sockets.map(({ role }) => role);
}

/** Forgets the sockets of processes that died without closing them. */
export async function pruneDeadSockets(db: Database): Promise<void> {
  await db.deleteFrom('openSockets').where('listenerPid', 'not in', LIVE_LISTENERS).execute();
}
