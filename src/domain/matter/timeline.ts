import type { AuditEvent } from '../audit.js';
import type { CaseKind } from '../standing.js';
import type { MatterCase } from './matter.js';
import { summarize } from './summaries.js';

export interface TimelineEntry {
  kind: CaseKind;
  event: AuditEvent;
  summary: string;
}

/** One request can change several cases at the same instant. This is the order of cause and effect among them. */
const CAUSES_FIRST: CaseKind[] = ['deal', 'envelope', 'mediation', 'dispute', 'escrow'];

/** The steps of a matter's audit chains as one story, the oldest first. */
export function timelineOf(trails: { part: MatterCase; events: AuditEvent[] }[]): TimelineEntry[] {
  const entries = trails.flatMap(({ part, events }) => {
    // Processes' clocks differ a little, and a case's own order is that of its chain.
    let time = 0;
    return events.flatMap((event) => {
      time = Math.max(time, Date.parse(event.at));
      const summary = summarize(part, event);
      return summary ? [{ time, entry: { kind: part.kind, event, summary } }] : [];
    });
  });

  const rankOf = ({ kind }: TimelineEntry): number => CAUSES_FIRST.indexOf(kind);
  return entries
    .sort((first, second) => first.time - second.time || rankOf(first.entry) - rankOf(second.entry))
    .map(({ entry }) => entry);
}
