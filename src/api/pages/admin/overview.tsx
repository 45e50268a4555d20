import type { JSX } from 'preact';
import {
  MODEL_DAYS,
  type ModelTotals,
  type Overview,
  readOverview,
} from '../../../db/operations/overview.js';
import { type FailingDelivery, listFailingDeliveries, searchCases } from '../../../db/operations/work.js';
import { DAY, type Instant, secondsAfter } from '../../../domain/time.js';
import type { Settings } from '../../../settings.js';
import { spendOf } from '../../operations/spend.js';
import { queryUrl, workflowQueries } from '../../operations/temporal-ui.js';
import { Table } from '../disputes/parts.js';
import { page } from '../page.js';
import { Badge, Notice } from '../parts.js';
import { CaseTable } from './cases.js';
import { CASES, WorkflowLink } from './parts.js';

const ROWS_SHOWN = 8;
const WORRYING_LAG_SECONDS = 30;

export const overviewPage = page({
  method: 'GET',
  path: '/admin/overview',
  audience: 'admin',
  async handle({ at }, { db, settings }) {
    const overview = await readOverview(db, at);
    const urgent = await searchCases(db, { show: 'open' }, { limit: ROWS_SHOWN, offset: 0 });
    const coming = urgent.filter(({ standing }) => standing.dueAt !== null);
    const failing = await listFailingDeliveries(db, secondsAfter(at, -DAY), ROWS_SHOWN);

    return {
      title: 'Overview',
      width: 'wide',
      styles: ['admin.css'],
      body: (
        <div class="stack overview">
          <div class="row spread">
            <h1>Overview</h1>
            <TemporalSearches settings={settings} at={at} />
          </div>
          {overview.outbox.lagSeconds > WORRYING_LAG_SECONDS && (
            <Notice tone="bad">
              Signals are slow to reach Temporal. They are kept, and the work will catch up.
            </Notice>
          )}
          <Headlines {...overview} />
          <h2>Open cases</h2>
          <OpenCases {...overview} />
          <h2>Coming deadlines</h2>
          {coming.length === 0 ? (
            <p class="empty">Nothing is due.</p>
          ) : (
            <CaseTable cases={coming} settings={settings} at={at} />
          )}
          <h2>Failing webhooks</h2>
          <FailingWebhooks deliveries={failing} settings={settings} />
          <h2>Models, in the last {MODEL_DAYS} days</h2>
          <Models models={overview.models} settings={settings} />
        </div>
      ),
    };
  },
});

function TemporalSearches({ settings, at }: { settings: Settings; at: Instant }): JSX.Element {
  if (!settings.temporal.uiUrl)
    return <p class="muted">Set PACTA_TEMPORAL_UI_URL for links to the Temporal UI.</p>;

  const { overdue, stuck, failingWebhooks } = workflowQueries(at);
  return (
    <nav class="row" aria-label="Searches in Temporal">
      <span class="muted">In Temporal:</span>
      <a href={queryUrl(settings, overdue)}>Overdue</a>
      <a href={queryUrl(settings, stuck)}>Stuck</a>
      <a href={queryUrl(settings, failingWebhooks)}>Failing webhooks</a>
    </nav>
  );
}

function Headlines({ cases, outbox, deliveries: { webhook, mail } }: Overview): JSX.Element {
  const total = (figure: 'open' | 'overdue'): number =>
    cases.reduce((sum, counts) => sum + counts[figure], 0);

  const headlines = [
    ['Open cases', spell(total('open')), `${spell(total('overdue'))} overdue`],
    ['Outbox lag', `${spell(outbox.lagSeconds, 1)} s`, `${spell(outbox.signals)} waiting`],
    ['Webhooks being retried', spell(webhook.retrying), `${spell(webhook.givenUp)} given up since yesterday`],
    ['Mails being retried', spell(mail.retrying), `${spell(mail.givenUp)} given up since yesterday`],
  ];
  return (
    <dl class="headlines">
      {headlines.map(([label, figure, note]) => (
        <div class="card">
          <dt>{label}</dt>
          <dd class="figure">{figure}</dd>
          <dd class="muted">{note}</dd>
        </div>
      ))}
    </dl>
  );
}

function OpenCases({ cases }: Overview): JSX.Element {
  return (
    <Table label="Open cases by kind" columns={['Kind', 'Open', 'Due within a day', 'Overdue']}>
      {cases.map(({ kind, open, dueInADay, overdue }) => (
        <tr>
          <th scope="row">
            <a href={`${CASES}?show=open&kind=${kind}`}>{kind}</a>
          </th>
          <td>{spell(open)}</td>
          <td>{spell(dueInADay)}</td>
          <td>{overdue > 0 ? <Badge tone="bad">{spell(overdue)}</Badge> : 0}</td>
        </tr>
      ))}
    </Table>
  );
}

function FailingWebhooks({
  deliveries,
  settings,
}: {
  deliveries: FailingDelivery[];
  settings: Settings;
}): JSX.Element {
  if (deliveries.length === 0) return <p class="empty">No webhook is failing.</p>;

  return (
    <Table label="Failing webhooks" columns={['Workflow', 'Event', 'Receiver', 'Last answer', 'State']}>
      {deliveries.map(({ standing, event, url, statusCode, error }) => (
        <tr>
          <td>
            <WorkflowLink settings={settings} kind="webhook" id={standing.id} />
          </td>
          <td>{event}</td>
          {/* A webhook's path is often its password. */}
          <td>{URL.parse(url)?.host}</td>
          <td class="wraps">{error ?? statusCode}</td>
          <td>
            {standing.dueAt ? <Badge tone="waiting">retrying</Badge> : <Badge tone="bad">given up</Badge>}
          </td>
        </tr>
      ))}
    </Table>
  );
}

function Models({ models, settings }: { models: ModelTotals[]; settings: Settings }): JSX.Element {
  if (models.length === 0) return <p class="empty">No model has been called.</p>;

  return (
    <Table label="Models" columns={['Model', 'Calls', 'Failed', 'Tokens in', 'Tokens out', 'Spend']}>
      {models.map((totals) => {
        const spend = spendOf(totals, settings);

        return (
          <tr>
            <th scope="row">{totals.model}</th>
            {[totals.calls, totals.faults, totals.inputTokens, totals.outputTokens].map((figure) => (
              <td>{spell(figure)}</td>
            ))}
            <td>
              {spend === undefined ? <span class="muted">Not in PACTA_MODEL_PRICES</span> : spell(spend, 2)}
            </td>
          </tr>
        );
      })}
    </Table>
  );
}

function spell(figure: number, decimals = 0): string {
  return figure.toLocaleString('en-GB', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}
