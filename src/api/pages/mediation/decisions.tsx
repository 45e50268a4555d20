/** The cards in which a party decides something. Each is a plain form, which the room's script sends in place. */
import type { ComponentChildren, JSX } from 'preact';
import { settledDivision } from '../../../domain/mediation/division.js';
import { awaitsVoteOf } from '../../../domain/mediation/drafts.js';
import { type Mediation, nameOf, type Party, type Principle } from '../../../domain/mediation/mediation.js';
import { spellSum } from '../../../domain/mediation/money.js';
import { deadlineNotice } from '../../../domain/mediation/notices.js';
import { OFFER_ROUNDS, takesSealedOffers } from '../../../domain/mediation/sealed-offers.js';
import { listOf } from '../../../domain/text.js';
import { Field } from '../parts.js';

export interface Seat {
  session: Mediation;
  party: Party;
}

export function ActionForm({
  session,
  children,
  ...more
}: {
  session: Mediation;
  children: ComponentChildren;
  id?: string;
  class?: string;
}): JSX.Element {
  return (
    <form method="post" action={`/agreement/${session.id}/actions`} class="stack" {...more}>
      {children}
    </form>
  );
}

export function DeadlineCard({ session, party }: Seat): JSX.Element | null {
  const { deadline } = session;
  if (session.status !== 'negotiating' || deadline?.status !== 'proposed' || deadline.answers[party.role])
    return null;

  return (
    <ActionForm session={session} class="card stack calling">
      <h2>Do you accept a binding deadline?</h2>
      <p>{deadlineNotice(session, deadline)}</p>
      <div class="row">
        <button type="submit" name="action" value="accept_binding_deadline">
          Accept the deadline
        </button>
        <button type="submit" name="action" value="reject_binding_deadline" class="quiet">
          Reject the deadline
        </button>
      </div>
    </ActionForm>
  );
}

export function DraftCard({ session, party }: Seat): JSX.Element | null {
  const { draft } = session;
  if (draft?.status !== 'pending') return null;

  const awaited = session.parties.filter((each) => awaitsVoteOf(session, each)).map(({ name }) => name);

  return (
    <ActionForm session={session} class="card stack calling">
      <h2>Draft {draft.number}</h2>
      <p class="words" dir="auto">
        {draft.summary}
      </p>
      <Principles principles={draft.principles} />
      <input type="hidden" name="draft_id" value={draft.id} />
      {awaitsVoteOf(session, party) ? (
        <>
          <Field label="If you reject it, what should change?">
            <textarea name="feedback" rows={2} maxLength={session.limits.characters} dir="auto" />
          </Field>
          <div class="row">
            <button type="submit" name="action" value="approve_draft">
              Approve the draft
            </button>
            <button type="submit" name="action" value="reject_draft" class="quiet">
              Reject the draft
            </button>
          </div>
        </>
      ) : (
        <p class="muted">You have approved it. Waiting for {listOf(awaited)}.</p>
      )}
    </ActionForm>
  );
}

export function Principles({ principles }: { principles: Principle[] }): JSX.Element {
  return (
    <ul class="principles">
      {principles.map(({ title, description }) => (
        <li dir="auto">
          <strong>{title}</strong>
          <span class="words">{description}</span>
        </li>
      ))}
    </ul>
  );
}

export function SealedOfferCard({ session, party }: Seat): JSX.Element | null {
  if (!takesSealedOffers(session)) return null;

  const { sealedOffers: offers, stake } = session;
  const side = offers && (offers.payer === party.role ? 'pay' : 'receive');
  const currency = offers?.currency ?? stake?.currency;

  return (
    <details class="card" open={offers !== null}>
      <summary>
        {offers ? `Sealed offers, round ${offers.round} of ${OFFER_ROUNDS}` : 'Settle a sum by sealed offers'}
      </summary>
      <ActionForm session={session}>
        <p class="muted">
          {offers?.waiting?.by === party.role
            ? 'Your offer is sealed. You can replace it until the other one is in.'
            : 'Nobody sees your figure. If the two offers overlap, the sum is settled near their middle, and that binds you.'}
        </p>
        <Field label="The amount is">
          <select name="side">
            {side !== 'receive' && <option value="pay">the most that I would pay</option>}
            {side !== 'pay' && <option value="receive">the least that I would accept</option>}
          </select>
        </Field>
        <Field label={currency ? `Amount in ${currency}` : 'Amount'}>
          <input name="amount" inputMode="decimal" autocomplete="off" required />
        </Field>
        {currency === undefined && (
          <Field label="Currency">
            <input name="currency" maxLength={12} placeholder="EUR" />
          </Field>
        )}
        <button type="submit" name="action" value="sealed_offer" class="quiet">
          Seal my offer
        </button>
      </ActionForm>
    </details>
  );
}

export function SplitCard({ session }: Seat): JSX.Element | null {
  const { stake, status } = session;
  if (!stake || status !== 'negotiating' || settledDivision(session)) return null;

  return (
    <details class="card">
      <summary>Propose how to divide {spellSum(stake)}</summary>
      <ActionForm session={session}>
        <ShareFields session={session} />
        <button type="submit" name="action" value="propose_split" class="quiet">
          Put it to the vote
        </button>
      </ActionForm>
    </details>
  );
}

/** One field for each party, named by its role. */
export function ShareFields({ session }: { session: Mediation }): JSX.Element {
  return (
    <>
      {session.parties.map(({ role }) => (
        <Field label={`${nameOf(session, role)} receives`}>
          <input name={role} inputMode="decimal" autocomplete="off" />
        </Field>
      ))}
    </>
  );
}

export function sharesIn(form: Record<string, unknown>): Record<string, string> {
  const typed = Object.entries(form).filter(
    ([name, value]) => name.startsWith('party_') && String(value).trim() !== '',
  );
  return Object.fromEntries(typed.map(([role, value]) => [role, String(value)]));
}
