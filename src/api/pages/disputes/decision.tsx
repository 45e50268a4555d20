/** The forms of those who move a dispute on: its neutrals, and whoever assigns them. */
import type { JSX } from 'preact';
import { type Dispute, isParty, sittingNow } from '../../../domain/dispute/dispute.js';
import { OUTCOMES, type Outcome, SHARES } from '../../../domain/dispute/payout.js';
import type { Role } from '../../../domain/dispute/people.js';
import { payoutOf } from '../../../domain/dispute/resolve.js';
import { hasAnotherSeat, type Neutral } from '../../../domain/dispute/selection.js';
import { spellShare } from '../../../domain/dispute/wording.js';
import { spellAmount } from '../../../domain/ledger/ledger.js';
import { Field } from '../parts.js';
import { Section } from './parts.js';

interface Choosing {
  dispute: Dispute;
  neutrals: Neutral[];
}

export function DecisionForm({ dispute }: { dispute: Dispute }): JSX.Element {
  const isPanel = dispute.level === 'Arbitration' && dispute.terms.arbitratorSeats > 1;

  return (
    <Section title={isPanel ? 'Your vote' : 'Your decision'}>
      <form method="post" action={`/disputes/${dispute.jobId}/decision`} class="card stack">
        <fieldset>
          <legend>Outcome</legend>
          {OUTCOMES.map((outcome) => (
            <label class="choice">
              <input type="radio" name="decision" value={outcome} required />
              <span>
                {spellShare(SHARES[outcome], dispute)}
                <small class="muted">{consequenceOf(dispute, outcome)}</small>
              </span>
            </label>
          ))}
        </fieldset>
        <Field label="Reasons" hint="They are printed in the award, which both parties get.">
          <textarea name="reasons" rows={6} maxLength={10_000} required />
        </Field>
        <div class="row">
          <button type="submit">{isPanel ? 'Cast my vote' : 'Decide the dispute'}</button>
          <span class="muted">This is final.</span>
        </div>
      </form>
    </Section>
  );
}

export function EscalateForm(choosing: Choosing): JSX.Element {
  return (
    <Section title="Or send it to arbitration">
      <form method="post" action={`/disputes/${choosing.dispute.jobId}/escalate`} class="card inline">
        <Field label="Arbitrator">
          <select name="arbitrator">
            <option value="">Draw at random</option>
            {optionsFor(choosing, 'arbitrator')}
          </select>
        </Field>
        <button type="submit" class="quiet">
          Escalate
        </button>
      </form>
    </Section>
  );
}

export function AssignForm(choosing: Choosing): JSX.Element {
  const { jobId } = choosing.dispute;
  const options = optionsFor(choosing, 'mediator');

  return (
    <Section title={sittingNow(choosing.dispute).length === 0 ? 'Assign a mediator' : 'Replace the mediator'}>
      {options.length === 0 ? (
        <p class="empty">No further mediator is registered who could take this dispute.</p>
      ) : (
        <form method="post" action={`/disputes/${jobId}/mediator`} class="card inline">
          <Field label="Mediator">
            <select name="mediator">{options}</select>
          </Field>
          <button type="submit">Assign</button>
        </form>
      )}
    </Section>
  );
}

function optionsFor({ dispute, neutrals }: Choosing, role: Role): JSX.Element[] {
  return neutrals
    .filter(
      (each) => each.role === role && !hasAnotherSeat(dispute, each) && !isParty(dispute, each.person.id),
    )
    .map(({ person, categories, openCases }) => (
      <option value={person.id}>
        {person.name} ({[...categories, `${openCases} open`].join(', ')})
      </option>
    ));
}

function consequenceOf(dispute: Dispute, outcome: Outcome): string {
  const payout = payoutOf(dispute, SHARES[outcome], false);
  if (!payout) return '';

  const [client, freelancer] = [payout.client, payout.freelancer].map((part) =>
    spellAmount(part, dispute.token),
  );
  return `After fees: ${client} to ${dispute.client?.name ?? 'the client'}, ${freelancer} to ${dispute.freelancer?.name ?? 'the freelancer'}`;
}
