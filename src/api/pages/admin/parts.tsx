import type { JSX } from 'preact';
import { OVERDUE_AFTER } from '../../../db/operations/overview.js';
import type { Standing, WorkKind } from '../../../domain/standing.js';
import { type Instant, secondsAfter } from '../../../domain/time.js';
import { workflowIdOf } from '../../../outbox/temporal.js';
import type { Settings } from '../../../settings.js';
import { workflowUrl } from '../../operations/temporal-ui.js';
import { Badge, Time } from '../parts.js';

export const CASES = '/admin/cases';

/** The workflow's id, as a link if the Temporal UI's address is known. */
export function WorkflowLink({
  settings,
  kind,
  id,
}: {
  settings: Settings;
  kind: WorkKind;
  id: string;
}): JSX.Element {
  const url = workflowUrl(settings, kind, id);
  const name = <code>{workflowIdOf(kind, id)}</code>;
  return url ? <a href={url}>{name}</a> : name;
}

export function Due({ standing: { dueAt }, at }: { standing: Standing; at: Instant }): JSX.Element {
  if (dueAt === null) return <span class="muted">Nothing</span>;

  return (
    <>
      <Time at={dueAt} /> {dueAt < secondsAfter(at, -OVERDUE_AFTER) && <Badge tone="bad">overdue</Badge>}
    </>
  );
}
