import { z } from 'zod';
import { readAuditTrail } from '../../db/cases/audit.js';
import type { Database } from '../../db/database.js';
import { readMatter } from '../../db/matters/read.js';
import { grants, type Scope } from '../../domain/accounts.js';
import { type MatterCase, pathOfCase, titleOfCase } from '../../domain/matter/matter.js';
import { type TimelineEntry, timelineOf } from '../../domain/matter/timeline.js';
import type { CaseKind } from '../../domain/standing.js';
import { idInPath } from '../http/fields.js';
import { route } from '../http/route.js';

export const READ_SCOPES: Record<CaseKind, Scope> = {
  deal: 'deals:read',
  envelope: 'envelopes:read',
  mediation: 'sessions:read',
  escrow: 'escrows:read',
  dispute: 'disputes:read',
};

export const timelineRoute = route({
  name: 'getTimeline',
  summary:
    'Read a whole matter from the first offer to the payout, by the id of its deal, envelope, escrow, dispute or session',
  method: 'GET',
  path: '/api/v1/cases/:id/timeline',
  access: 'disputes:read',
  params: idInPath,
  reply: z.object({
    cases: z.array(
      z.object({ id: z.string(), kind: z.string(), title: z.string(), status: z.string(), url: z.string() }),
    ),
    intact: z.boolean().describe('Whether the audit chain of each of these cases still matches its hashes'),
    events: z.array(
      z.object({
        at: z.string(),
        kind: z.string(),
        case_id: z.string(),
        type: z.string(),
        actor: z.string(),
        summary: z.string(),
        sequence: z.number().describe('The event’s place in its case’s audit chain'),
        hash: z.string(),
      }),
    ),
  }),
  async handle({ account, key, params }, { db, settings }) {
    const matter = await readMatter(db, params.id, account);
    const cases = matter.filter(({ kind }) => grants(key?.scopes ?? null, READ_SCOPES[kind]));
    const { entries, isIntact } = await readTimeline(db, cases);

    return {
      cases: cases.map((part) => ({
        id: part.state.id,
        kind: part.kind,
        title: titleOfCase(part),
        status: part.state.status,
        url: settings.publicUrl + pathOfCase(part),
      })),
      intact: isIntact,
      events: entries.map(({ kind, summary, event: { at, caseId, type, actor, sequence, hash } }) => ({
        at,
        kind,
        case_id: caseId,
        type,
        actor: actor.name,
        summary,
        sequence,
        hash,
      })),
    };
  },
});

export async function readTimeline(
  db: Database,
  cases: MatterCase[],
): Promise<{ entries: TimelineEntry[]; isIntact: boolean }> {
  const trails = [];
  for (const part of cases) trails.push({ part, ...(await readAuditTrail(db, part.state.id)) });

  return { entries: timelineOf(trails), isIntact: trails.every(({ isIntact }) => isIntact) };
}
