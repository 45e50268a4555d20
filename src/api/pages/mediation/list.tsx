import type { JSX } from 'preact';
import { z } from 'zod';
import { listCases } from '../../../db/cases/members.js';
import { findParty, floorHolder, MEDIATION, type Mediation } from '../../../domain/mediation/mediation.js';
import { listOf } from '../../../domain/text.js';
import { paging } from '../../http/fields.js';
import { page } from '../page.js';
import { Badge, Time, type Tone } from '../parts.js';

const STATUSES: Record<Mediation['status'], [string, Tone]> = {
  draft: ['Not started', 'plain'],
  negotiating: ['Under way', 'waiting'],
  active: ['Agreed', 'good'],
  completed: ['Ended', 'good'],
  archived: ['Archived', 'plain'],
};

export function StatusBadge({ session }: { session: Mediation }): JSX.Element {
  const [label, tone] = STATUSES[session.status];
  return <Badge tone={tone}>{label}</Badge>;
}

export const listPage = page({
  method: 'GET',
  path: '/mediations',
  audience: 'signed-in',
  query: z.object(paging(50)),
  async handle({ account, query }, { db }) {
    const sessions = await listCases(db, MEDIATION, { accountId: account.id }, query);

    return {
      title: 'Mediations',
      body: (
        <div class="stack">
          <div class="row spread">
            <h1>Mediations</h1>
            <a class="button" href="/mediations/new">
              Start a mediation
            </a>
          </div>
          {sessions.length === 0 && <p class="empty">You take part in no mediation yet.</p>}
          {sessions.map((session) => (
            <a class="card" href={`/agreement/${session.id}`}>
              <div class="row spread">
                <h2 dir="auto">{session.title}</h2>
                {floorHolder(session) === findParty(session, account.id)?.role ? (
                  <Badge tone="waiting">Your turn</Badge>
                ) : (
                  <StatusBadge session={session} />
                )}
              </div>
              <p class="muted">
                {listOf(session.parties.map(({ name }) => name))} · <Time at={session.createdAt} />
              </p>
            </a>
          ))}
          {sessions.length === query.limit && (
            <a href={`/mediations?offset=${query.offset + query.limit}`}>Older mediations</a>
          )}
        </div>
      ),
    };
  },
});
