import type { ComponentChildren, JSX } from 'preact';
import type { Config } from '../../../domain/dispute/config.js';
import { type Desk, PAUSED_MESSAGE } from '../../../domain/dispute/desk.js';
import { type Dispute, partiesOf } from '../../../domain/dispute/dispute.js';
import { spellOutcome } from '../../../domain/dispute/wording.js';
import { spellAmount } from '../../../domain/ledger/ledger.js';
import { listOf } from '../../../domain/text.js';
import { spellSeconds } from '../../../domain/time.js';
import { Badge, Notice, Time, type Tone } from '../parts.js';

export const STYLES = ['disputes.css'];
export const PAGE_SIZE = 25;

const STATUSES: Record<Dispute['status'], [string, Tone]> = {
  Open: ['Awaiting a mediator', 'waiting'],
  UnderMediation: ['In mediation', 'waiting'],
  UnderArbitration: ['In arbitration', 'waiting'],
  Resolved: ['Resolved', 'good'],
  Timeout: ['Timed out', 'plain'],
};

export function Status({ dispute }: { dispute: Dispute }): JSX.Element {
  const [label, tone] = STATUSES[dispute.status];
  return <Badge tone={tone}>{label}</Badge>;
}

export function PauseNotice({ desk }: { desk: Desk }): JSX.Element | null {
  return desk.pausedAt ? <Notice tone="waiting">{PAUSED_MESSAGE}</Notice> : null;
}

export function Costs({ config }: { config: Config }): JSX.Element {
  return (
    <p class="muted">
      A decision or a settlement costs {config.mediation_fee_bps / 100}% of the amount, and{' '}
      {config.arbitration_fee_bps / 100}% more in arbitration. Without one in{' '}
      {spellSeconds(config.default_timeout)}, the amount is split evenly.
    </p>
  );
}

export function Section({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="stack">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/** It takes the focus, so that a keyboard can scroll it where it is wider than the screen. */
export function Table({
  label,
  columns,
  children,
}: {
  label: string;
  columns: string[];
  children: ComponentChildren;
}): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls needs the focus.
    <section class="table" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th scope="col">{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </section>
  );
}

export function DisputeList({ disputes, empty }: { disputes: Dispute[]; empty: string }): JSX.Element {
  if (disputes.length === 0) return <p class="empty">{empty}</p>;

  return (
    <>
      {disputes.map((dispute) => (
        <a class="card" href={`/disputes/${dispute.jobId}`}>
          <div class="row spread">
            <h3>{listOf(partiesOf(dispute).map(({ name }) => name))}</h3>
            <Status dispute={dispute} />
          </div>
          <p class="excerpt" dir="auto">
            {dispute.reason}
          </p>
          <p class="muted">
            Dispute {dispute.jobId}
            {dispute.amount && ` · ${spellAmount(dispute.amount, dispute.token)}`}
            {dispute.resolution ? ` · ${spellOutcome(dispute, dispute.resolution)}` : ' · Deadline '}
            {!dispute.resolution && <Time at={dispute.schedule.deadline} />}
          </p>
        </a>
      ))}
    </>
  );
}

/** `parameter` is the one in the query that holds this list's offset. */
export function Pager({
  offset,
  total,
  parameter = 'offset',
}: {
  offset: number;
  total: number;
  parameter?: string;
}): JSX.Element | null {
  if (offset === 0 && total <= PAGE_SIZE) return null;

  return (
    <p class="row">
      {offset > 0 && <a href={`?${parameter}=${Math.max(0, offset - PAGE_SIZE)}`}>Previous</a>}
      {offset + PAGE_SIZE < total && <a href={`?${parameter}=${offset + PAGE_SIZE}`}>Next</a>}
    </p>
  );
}
