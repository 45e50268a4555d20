import type { JSX } from 'preact';
import { type Dispute, isParty, type Ruling } from '../../../domain/dispute/dispute.js';
import { payoutOf } from '../../../domain/dispute/resolve.js';
import { refuseSession } from '../../../domain/dispute/session.js';
import { spellDecider, spellSession, spellShare } from '../../../domain/dispute/wording.js';
import { spellAmount } from '../../../domain/ledger/ledger.js';
import type { Instant } from '../../../domain/time.js';
import { Field, Time } from '../parts.js';
import { Section } from './parts.js';

interface Props {
  dispute: Dispute;
  readerId: string;
  /** False once the dispute is over, and during a pause. */
  isLive: boolean;
  at: Instant;
}

export function Session(props: Props): JSX.Element | null {
  const { dispute, readerId, isLive, at } = props;
  const { session, resolution, schedule } = dispute;
  if (!session) return isLive && !refuseSession(dispute, readerId, at) ? <Offer dispute={dispute} /> : null;

  const isOpenToAppeal = session.status === 'ruled' && !resolution;
  const isRunning = session.status === 'running';
  const isOwn = isParty(dispute, readerId);

  return (
    <Section title="Mediation session">
      <div class="card stack">
        <p>{spellSession(session)}</p>
        {session.ruling &&
          session.ruling.decidedBy.kind === 'model' &&
          resolution?.decidedBy.kind !== 'model' && <ModelRuling dispute={dispute} ruling={session.ruling} />}
        {session.appealReasons && (
          <p class="written">
            <strong>The appeal:</strong> <bdi>{session.appealReasons}</bdi>
          </p>
        )}
        {isOpenToAppeal && schedule.enforceAt && (
          <p>
            <strong>
              Unless a party appeals, this is final on <Time at={schedule.enforceAt} />.
            </strong>
          </p>
        )}
        {isOpenToAppeal && isLive && isOwn && <AppealForm dispute={dispute} />}
        {isOwn && (
          <p>
            <a class={isRunning ? 'button' : undefined} href={`/agreement/${session.id}`}>
              {isRunning ? 'Go to the room' : 'Read the conversation'}
            </a>
          </p>
        )}
      </div>
    </Section>
  );
}

function Offer({ dispute }: { dispute: Dispute }): JSX.Element {
  return (
    <Section title="Settle it yourselves">
      <form method="post" action={`/disputes/${dispute.jobId}/session`} class="card stack">
        <p>
          Talk it through with the other party and Pacta’s mediator. A settlement that you both approve, in
          any proportion, ends the dispute at once. If the session fails, a person decides.
        </p>
        <div>
          <button type="submit">Open a mediation session</button>
        </div>
      </form>
    </Section>
  );
}

function ModelRuling({ dispute, ruling }: { dispute: Dispute; ruling: Ruling }): JSX.Element {
  const { client, freelancer, token, session } = dispute;
  const payout = session?.status === 'ruled' && payoutOf(dispute, ruling.share, false);

  return (
    <>
      <h3>{spellShare(ruling.share, dispute)}</h3>
      <p class="muted">
        {spellDecider(ruling.decidedBy)}.
        {payout &&
          ` After fees: ${spellAmount(payout.client, token)} to ${client?.name}, ` +
            `${spellAmount(payout.freelancer, token)} to ${freelancer?.name}.`}
      </p>
      <p class="written" dir="auto">
        {ruling.reasons}
      </p>
    </>
  );
}

function AppealForm({ dispute: { jobId, terms } }: { dispute: Dispute }): JSX.Element {
  return (
    <form method="post" action={`/disputes/${jobId}/appeal`} class="stack">
      <Field
        label="Why is the ruling wrong? (optional)"
        hint={`An appeal sets it aside for good. Arbitration costs a further ${terms.arbitrationFeeBps / 100}%.`}
      >
        <textarea name="reasons" rows={3} maxLength={10_000} />
      </Field>
      <div>
        <button type="submit">Appeal to a person</button>
      </div>
    </form>
  );
}
