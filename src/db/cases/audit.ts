import { type Actor, type AuditEvent, isChainIntact, traceHashOf } from '../../domain/audit.js';
import type { Database } from '../database.js';

type StoredActor = Actor & { traceHash?: string };

export interface AuditTrail {
  events: AuditEvent[];
  isIntact: boolean;
}

export function auditRowsOf(events: AuditEvent[]): (AuditEvent & { actor: StoredActor })[] {
  return events.map((event) => ({ ...event, actor: { ...event.actor, traceHash: traceHashOf(event) } }));
}

export async function readAuditTrail(db: Database, caseId: string): Promise<AuditTrail> {
  const head = await db
    .selectFrom('cases')
    .select(['auditLength as length', 'auditHash as hash'])
    .where('id', '=', caseId)
    .executeTakeFirstOrThrow();

  // An event that was added after the head was read would make a sound chain look broken.
  const rows = await db
    .selectFrom('auditEvents')
    .selectAll()
    .where('caseId', '=', caseId)
    .where('sequence', '<=', head.length)
    .orderBy('sequence')
    .execute();

  const stored = rows.map((row) => {
    const { traceHash, ...actor }: StoredActor = row.actor;
    return { event: { ...row, actor }, traceHash };
  });
  const events = stored.map(({ event }) => event);
  const areTracesIntact = stored.every(({ event, traceHash }) => traceHash === traceHashOf(event));

  return { events, isIntact: areTracesIntact && isChainIntact(events, head) };
}
