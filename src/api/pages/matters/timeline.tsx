import type { JSX } from 'preact';
import { readMatter } from '../../../db/matters/read.js';
import { type MatterCase, pathOfCase, titleOfCase } from '../../../domain/matter/matter.js';
import type { CaseKind } from '../../../domain/standing.js';
import { idInPath } from '../../http/fields.js';
import { readTimeline } from '../../matters/timeline.js';
import { page } from '../page.js';
import { Badge, Notice, Time } from '../parts.js';

const STAGES: Record<CaseKind, string> = {
  deal: 'Negotiation',
  envelope: 'Signing',
  escrow: 'Escrow',
  dispute: 'Dispute',
  mediation: 'Mediation',
};

export const timelinePage = page({
  method: 'GET',
  path: '/cases/:id/timeline',
  audience: 'signed-in',
  params: idInPath,

  async handle({ account, params }, { db }) {
    const cases = await readMatter(db, params.id, account);
    const { entries, isIntact } = await readTimeline(db, cases);
    const [title = ''] = cases.map(titleOfCase);

    return {
      title: `Timeline of ${title}`,
      styles: ['timeline.css'],
      body: (
        <div class="stack">
          <h1>
            Timeline of <bdi>{title}</bdi>
          </h1>
          <nav class="cases" aria-label="The parts of this matter">
            {cases.map((part) => (
              <CaseLink part={part} />
            ))}
          </nav>
          {!isIntact && (
            <Notice tone="bad">The stored record of this matter no longer matches its hashes.</Notice>
          )}
          <ol class="timeline card">
            {entries.map(({ kind, summary, event }) => (
              <li class={`of-${kind}`}>
                <p class="muted">
                  <strong>{STAGES[kind]}</strong> · <Time at={event.at} />
                </p>
                <p dir="auto">{summary}</p>
              </li>
            ))}
          </ol>
          {isIntact && (
            <p class="muted">Each step is an event in an audit chain, whose hashes were checked just now.</p>
          )}
        </div>
      ),
    };
  },
});

function CaseLink({ part }: { part: MatterCase }): JSX.Element {
  const { status } = part.state;
  const words = status.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase();

  return (
    <a class="card" href={pathOfCase(part)}>
      <strong>{part.kind === 'dispute' ? titleOfCase(part) : STAGES[part.kind]}</strong>
      <Badge>{words}</Badge>
    </a>
  );
}
