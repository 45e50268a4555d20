/** Where a deal stands, and what its viewer can do about it. */
import type { JSX } from 'preact';
import {
  type AgreedDeal,
  type Deal,
  type FailedDeal,
  opposite,
  type Proposal,
  type SuggestedDeal,
} from '../../../domain/deal/deal.js';
import type { PartyRole } from '../../../domain/deal/settlement.js';
import type { Template } from '../../../domain/deal/template.js';
import { Field, Notice, Time } from '../parts.js';

interface Props<Shown extends Deal> {
  deal: Shown;
  template: Template;
  viewer: PartyRole;
}

export function Standing({ deal, ...rest }: Props<Deal>): JSX.Element {
  switch (deal.status) {
    case 'PENDING_RESPONDENT':
      return (
        <section class="card stack">
          <p>
            Nobody has joined yet. The token works until <Time at={deal.expiresAt} />.
          </p>
          <Rejection deal={deal} action="Withdraw the deal" />
        </section>
      );
    case 'SUGGESTED':
      return <OpenRound deal={deal} {...rest} />;
    case 'AGREED':
      return <Agreement deal={deal} />;
    case 'FAILED':
      return <Failure deal={deal} {...rest} />;
  }
}

function OpenRound({ deal, template, viewer }: Props<SuggestedDeal>): JSX.Element {
  const { number, counter, acceptedBy, expiresAt } = deal.round;
  const hasAccepted = (role: PartyRole): string =>
    acceptedBy.includes(role) ? 'accepted' : 'not answered yet';

  return (
    <section class="card stack">
      <h2>
        {counter ? `Round ${number}: a counter by ${deal[counter.by].company}` : 'The first suggestion'}
      </h2>
      {counter && (
        <ul>
          {counter.proposals.map((proposal) => (
            <Proposed proposal={proposal} template={template} />
          ))}
        </ul>
      )}
      <p>
        You have {hasAccepted(viewer)}. The other side has {hasAccepted(opposite(viewer))}. Unless both accept
        or an agent counters by <Time at={expiresAt} />, the deal fails.
      </p>
      {!acceptedBy.includes(viewer) && (
        <form method="post" action={`/deals/${deal.id}/accept`}>
          <input type="hidden" name="roundNumber" value={number} />
          <button type="submit">Accept the terms below</button>
        </form>
      )}
      <Rejection deal={deal} action="Reject the deal" />
    </section>
  );
}

function Proposed({ proposal, template }: { proposal: Proposal; template: Template }): JSX.Element {
  const clause = template.clauses.find(({ clauseId }) => clauseId === proposal.clauseId);
  const option = clause?.options.find(({ code }) => code === proposal.optionCode);

  return (
    <li>
      <strong>{clause?.title}:</strong> {option?.label}
      {!proposal.applied && ' (ruled out, and not in the terms)'}
      {proposal.rationale && (
        <>
          {' '}
          <q class="muted" dir="auto">
            {proposal.rationale}
          </q>
        </>
      )}
    </li>
  );
}

function Rejection({ deal, action }: { deal: Deal; action: string }): JSX.Element {
  return (
    <details class="rejection">
      <summary>{action}…</summary>
      <form method="post" action={`/deals/${deal.id}/reject`} class="stack">
        <Field label="Reason" hint="Optional, and shown to every party. This ends the deal for good.">
          <input name="reason" maxLength={2000} />
        </Field>
        <div>
          <button type="submit" class="danger">
            {action}
          </button>
        </div>
      </form>
    </details>
  );
}

function Agreement({ deal }: { deal: AgreedDeal }): JSX.Element {
  const { id, resolvedAt, envelopeId, attestation } = deal;

  return (
    <section class="card stack">
      <p>
        Agreed on <Time at={resolvedAt} />.
        {envelopeId && ' Both parties were mailed a link to sign the contract.'}
      </p>
      {attestation && (
        <p class="muted">
          {attestation.name} (bar number {attestation.barNumber}) attests to this template:{' '}
          <q>{attestation.statement}</q>
        </p>
      )}
      <div class="row">
        <a class="button" href={`/deals/${id}/contract/pdf`}>
          Download the PDF
        </a>
        <a class="button quiet" href={`/deals/${id}/contract/docx`}>
          Download for Word
        </a>
        <Evidence deal={deal} />
      </div>
    </section>
  );
}

function Failure({ deal, template }: Props<FailedDeal>): JSX.Element {
  const titleOf = (id: string): string =>
    template.clauses.find(({ clauseId }) => clauseId === id)?.title ?? id;
  const { reason, conflicts } = deal.failure;

  return (
    <section class="card stack">
      <Notice tone="bad">
        <bdi>{reason}</bdi>
      </Notice>
      {conflicts.map((conflict) => (
        <p>
          <strong>{titleOf(conflict.clauseId)}.</strong> {conflict.reason}
        </p>
      ))}
      <div class="row">
        <Evidence deal={deal} />
      </div>
    </section>
  );
}

function Evidence({ deal }: { deal: Deal }): JSX.Element {
  return (
    <a class="button quiet" href={`/cases/${deal.id}/evidence`}>
      Evidence
    </a>
  );
}
