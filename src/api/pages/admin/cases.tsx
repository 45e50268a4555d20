import type { JSX } from 'preact';
import { z } from 'zod';
import { CASE_KINDS } from '../../../db/operations/overview.js';
import { type CaseSearch, type ListedCase, restateCase, searchCases } from '../../../db/operations/work.js';
import { Refused, refuse } from '../../../domain/refusal.js';
import type { Instant } from '../../../domain/time.js';
import type { Settings } from '../../../settings.js';
import { choice, flag, id, idInPath, optional, withDefault } from '../../http/fields.js';
import { pathOf } from '../customers/customers.js';
import { PAGE_SIZE, Pager, pageNumber, rowsOfPage } from '../deals/parts.js';
import { Table } from '../disputes/parts.js';
import { page } from '../page.js';
import { Field, Notice } from '../parts.js';
import { CASES, Due, WorkflowLink } from './parts.js';

const list = page({
  method: 'GET',
  path: CASES,
  audience: 'admin',
  query: z.object({
    kind: optional(choice(CASE_KINDS)),
    // A workflow's id, as it is copied from the Temporal UI, finds its case too.
    id: optional(id.transform((text) => text.replace(/^[a-z]+\//, ''))),
    show: withDefault(choice(['all', 'open']), 'all'),
    page: pageNumber,
    woken: withDefault(flag, false),
  }),
  async handle({ query, at }, { db, settings }) {
    const cases = await searchCases(db, query, rowsOfPage(query.page));

    return {
      title: 'Cases',
      width: 'wide',
      styles: ['admin.css'],
      body: (
        <div class="stack">
          <h1>Cases</h1>
          {query.woken && (
            <Notice tone="good">
              The workflow is being told where its case stands. If it was gone, it starts afresh.
            </Notice>
          )}
          <SearchForm {...query} />
          <CaseTable cases={cases.slice(0, PAGE_SIZE)} settings={settings} at={at} />
          <Pager
            page={query.page}
            rows={cases}
            query={{ kind: query.kind ?? '', id: query.id ?? '', show: query.show }}
          />
        </div>
      ),
    };
  },
});

const wake = page({
  method: 'POST',
  path: `${CASES}/:id/wake`,
  audience: 'admin',
  params: idInPath,
  async handle({ params }, { db }) {
    if (!(await restateCase(db, params.id)))
      throw new Refused(refuse('not_found', 'case_not_found', 'No open case has this id.'));
    return { redirect: `${CASES}?id=${params.id}&woken=yes` };
  },
});

export const casePages = [list, wake];

function SearchForm({ kind, id, show }: CaseSearch): JSX.Element {
  return (
    <search>
      <form class="filters">
        <Field label="Id of a case, a workflow or an account">
          <input type="search" name="id" value={id} />
        </Field>
        <Field label="Kind">
          <select name="kind">
            <option value="">Every kind</option>
            {CASE_KINDS.map((each) => (
              <option selected={each === kind}>{each}</option>
            ))}
          </select>
        </Field>
        <Field label="Show">
          <select name="show">
            <option value="all">All, newest first</option>
            <option value="open" selected={show === 'open'}>
              Open, most urgent first
            </option>
          </select>
        </Field>
        <button type="submit" class="quiet">
          Find
        </button>
      </form>
    </search>
  );
}

export function CaseTable({
  cases,
  settings,
  at,
}: {
  cases: ListedCase[];
  settings: Settings;
  at: Instant;
}): JSX.Element {
  if (cases.length === 0) return <p class="empty">No such case.</p>;

  return (
    <Table label="Cases" columns={['Workflow', 'Phase', 'Next due', 'Account', 'Repair']}>
      {cases.map(({ kind, standing }) => (
        <tr>
          <td>
            <WorkflowLink settings={settings} kind={kind} id={standing.id} />
          </td>
          <td>{standing.phase}</td>
          <td>
            <Due standing={standing} at={at} />
          </td>
          <td>
            <a href={pathOf({ id: standing.accountId })}>
              <code>{standing.accountId.slice(0, 8)}</code>
            </a>
          </td>
          <td>
            {standing.dueAt !== null && (
              <form method="post" action={`${CASES}/${standing.id}/wake`}>
                <button type="submit" class="quiet small" aria-label={`Wake the ${kind} ${standing.id}`}>
                  Wake
                </button>
              </form>
            )}
          </td>
        </tr>
      ))}
    </Table>
  );
}
