import { OVERDUE_AFTER } from '../../db/operations/overview.js';
import type { WorkKind } from '../../domain/standing.js';
import { type Instant, MINUTE, secondsAfter } from '../../domain/time.js';
import { workflowIdOf } from '../../outbox/temporal.js';
import type { Settings } from '../../settings.js';

/** Three sweeps have passed by then. */
const STUCK_AFTER = 15 * MINUTE;

/** Temporal's queries have no word for "now", so the time is written into them. */
export function workflowQueries(at: Instant): Record<'overdue' | 'stuck' | 'failingWebhooks', string> {
  const runningAndDue = (before: Instant): string =>
    `ExecutionStatus = "Running" AND PactaDueAt < "${before}"`;

  return {
    overdue: runningAndDue(secondsAfter(at, -OVERDUE_AFTER)),
    stuck: runningAndDue(secondsAfter(at, -STUCK_AFTER)),
    failingWebhooks: 'WorkflowType = "webhook" AND PactaPhase IN ("retrying", "failed")',
  };
}

export function workflowUrl(settings: Settings, kind: WorkKind, id: string): string | undefined {
  return inTemporalUi(settings, `/${encodeURIComponent(workflowIdOf(kind, id))}`);
}

export function queryUrl(settings: Settings, query: string): string | undefined {
  return inTemporalUi(settings, `?query=${encodeURIComponent(query)}`);
}

function inTemporalUi({ temporal: { uiUrl, namespace } }: Settings, rest: string): string | undefined {
  return uiUrl && `${uiUrl}/namespaces/${encodeURIComponent(namespace)}/workflows${rest}`;
}
