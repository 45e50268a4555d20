import { z } from 'zod';
import { readAuditTrail } from '../../db/cases/audit.js';
import type { Database } from '../../db/database.js';
import type { DeskEvent } from '../../db/disputes/desk.js';
import { eventOf, unixSeconds } from '../../domain/dispute/events.js';

/** Each event has fields of its own beside these. */
export const eventsWire = z.object({
  events: z.array(z.looseObject({ event: z.string(), timestamp: z.number(), actor: z.string().nullable() })),
});
type Events = z.input<typeof eventsWire>;

/** The audit trail without its IP addresses, which one party has no business learning of another. */
export async function readCaseEvents(db: Database, caseId: string, label: object): Promise<Events> {
  const trail = await readAuditTrail(db, caseId);

  return presentEvents(
    trail.events.flatMap(({ type, data, actor, at }) => {
      const event = eventOf(type);
      return event ? [{ event, data: { ...label, ...data }, actorId: actor.accountId ?? null, at }] : [];
    }),
  );
}

export function presentEvents(events: DeskEvent[]): Events {
  return {
    events: events.map(({ event, data, actorId, at }) => ({
      event,
      ...data,
      actor: actorId,
      timestamp: unixSeconds(at),
    })),
  };
}
