import type { JSX } from 'preact';
import { benchOf, type Dispute, type Resolution } from '../../../domain/dispute/dispute.js';
import { SHARES } from '../../../domain/dispute/payout.js';
import { spellDecider, spellOutcome, spellPayout, spellShare } from '../../../domain/dispute/wording.js';
import { sha256 } from '../../../domain/hashing.js';
import { Time } from '../parts.js';
import { Table } from './parts.js';

export function Award({ dispute, resolution }: { dispute: Dispute; resolution: Resolution }): JSX.Element {
  const { share, decidedBy, reasons, payout, at } = resolution;
  const panel = dispute.terms.arbitratorSeats > 1 ? benchOf(dispute, 'arbitrator') : [];

  return (
    <section class="card stack">
      <h2>{spellOutcome(dispute, resolution)}</h2>
      <p class="muted">
        {spellDecider(decidedBy)} · <Time at={at} />
      </p>
      <p class="written" dir="auto">
        {reasons || 'No reasons were given.'}
      </p>
      {panel.map(({ person, vote }) => (
        <p class="written">
          <strong>
            {person.name}: {vote ? spellShare(SHARES[vote.decision], dispute).toLowerCase() : 'did not vote'}.
          </strong>{' '}
          <bdi>{vote?.reasons}</bdi>
        </p>
      ))}
      {payout && (
        <Table label="The payout" columns={['The payout', `Units of ${dispute.token}`]}>
          {spellPayout(dispute, payout, share).map(({ label, working, amount }) => (
            <tr>
              <td>
                {label}
                <small class="muted">{working}</small>
              </td>
              <td class="figure">{amount}</td>
            </tr>
          ))}
        </Table>
      )}
      {payout && !dispute.escrowId && (
        <p class="muted">No escrow stands behind this dispute, so no money has moved.</p>
      )}
      <p class="row">
        <a class="button" href={`/disputes/${dispute.jobId}/award`}>
          Download the sealed award
        </a>
        <a class="button quiet" href={`/cases/${dispute.id}/evidence`}>
          Get the evidence bundle
        </a>
      </p>
    </section>
  );
}

export function Draw({ dispute: { seed, draws } }: { dispute: Dispute }): JSX.Element {
  const values = [
    ['Published hash', [sha256(seed)]] as const,
    ...draws.slice(0, 1).flatMap(({ salt }) => [['Seed', [seed]] as const, ['Salt', [salt]] as const]),
    ...draws.flatMap(({ candidates, drawn }) => [
      ['Candidates', candidates] as const,
      ['Drawn', drawn] as const,
    ]),
  ];

  return (
    <details class="card">
      <summary>
        {draws.length > 0 ? 'Check the draw of the arbitrators' : 'How an arbitrator would be drawn'}
      </summary>
      <p class="muted">
        A secret seed was fixed when the dispute was opened, and its SHA-256 published. A draw reveals it.
        Each candidate’s ticket is the SHA-256 of <code>seed:salt:address</code>, and the lowest tickets win.
        The salt is the SHA-256 of the evidence’s descriptions at that time, joined by line breaks.
      </p>
      <dl class="facts">
        {values.flatMap(([label, lines]) => [
          <dt>{label}</dt>,
          <dd class="written">
            <code>{lines.join('\n')}</code>
          </dd>,
        ])}
      </dl>
    </details>
  );
}
