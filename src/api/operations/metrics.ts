import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { MODEL_DAYS, type Overview } from '../../db/operations/overview.js';
import type { Settings } from '../../settings.js';
import { spendOf } from './spend.js';

/** What one API process measures of itself. */
export interface Metrics {
  registry: Registry;
  requests: Histogram<'method' | 'route' | 'status'>;
}

type Sample = [labels: Record<string, string>, value: number | undefined];

export function openMetrics(): Metrics {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });

  const requests = new Histogram({
    name: 'pacta_http_request_duration_seconds',
    help: 'Requests that this process answered, by the pattern of their route.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
    registers: [registry],
  });
  return { registry, requests };
}

/** Made anew for each scrape, so that a series which is gone from the database is gone here too. */
export function registryOf({ cases, outbox, deliveries, models }: Overview, settings: Settings): Registry {
  const registry = new Registry();

  function gauge(name: string, help: string, samples: Sample[]): void {
    if (!samples[0]) return;

    const labelNames = Object.keys(samples[0][0]);
    const metric = new Gauge({ name: `pacta_${name}`, help, labelNames, registers: [registry] });
    for (const [labels, value] of samples) if (value !== undefined) metric.set(labels, value);
  }

  const byKind = (figure: 'open' | 'dueInADay' | 'overdue'): Sample[] =>
    cases.map((counts) => [{ kind: counts.kind }, counts[figure]]);
  gauge('cases_open', 'Cases that have not ended.', byKind('open'));
  gauge('cases_due_soon', 'Cases whose next deadline or reminder comes within a day.', byKind('dueInADay'));
  gauge('cases_overdue', 'Cases whose workflow should have acted over a minute ago.', byKind('overdue'));

  gauge('outbox_signals', 'Signals that wait to be sent to Temporal.', [[{}, outbox.signals]]);
  gauge('outbox_lag_seconds', 'How long the oldest of them has waited.', [[{}, outbox.lagSeconds]]);

  const byChannel = (figure: 'retrying' | 'givenUp'): Sample[] =>
    Object.entries(deliveries).map(([kind, counts]) => [{ kind }, counts[figure]]);
  gauge(
    'deliveries_retrying',
    'Webhooks and mails that failed and will be tried again.',
    byChannel('retrying'),
  );
  gauge(
    'deliveries_given_up',
    'Webhooks and mails of the last day that were given up.',
    byChannel('givenUp'),
  );

  const period = `in the last ${MODEL_DAYS} days`;
  const byModel = (figure: 'calls' | 'faults' | 'inputTokens' | 'outputTokens'): Sample[] =>
    models.map((totals) => [{ model: totals.model }, totals[figure]]);
  gauge('model_calls', `Calls to a model ${period}.`, byModel('calls'));
  gauge('model_faults', `Calls that failed ${period}.`, byModel('faults'));
  gauge('model_input_tokens', `Tokens sent ${period}.`, byModel('inputTokens'));
  gauge('model_output_tokens', `Tokens received ${period}.`, byModel('outputTokens'));

  const spend = models.map((totals): Sample => [{ model: totals.model }, spendOf(totals, settings)]);
  gauge('model_spend', `What the tokens cost ${period}, at PACTA_MODEL_PRICES.`, spend);
  return registry;
}
