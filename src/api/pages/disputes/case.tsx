import type { JSX } from 'preact';
import { readDesk } from '../../../db/disputes/desk.js';
import { listActiveNeutrals } from '../../../db/disputes/neutrals.js';
import { readDispute } from '../../../db/disputes/read.js';
import { clockOf } from '../../../domain/dispute/desk.js';
import {
  benchOf,
  type Dispute,
  hasTimedOut,
  isParty,
  refuseIfOver,
  sittingNow,
} from '../../../domain/dispute/dispute.js';
import { mayAssign } from '../../../domain/dispute/mediation.js';
import { sidesOf } from '../../../domain/dispute/wording.js';
import { spellAmount } from '../../../domain/ledger/ledger.js';
import { listOf } from '../../../domain/text.js';
import { jobInPath } from '../../offer-hub/fields.js';
import { page } from '../page.js';
import { Notice, Time } from '../parts.js';
import { Award, Draw } from './award.js';
import { AssignForm, DecisionForm, EscalateForm } from './decision.js';
import { EvidenceForm, EvidenceList } from './evidence.js';
import { PauseNotice, Section, STYLES, Status } from './parts.js';
import { Session } from './session.js';

export const casePage = page({
  method: 'GET',
  path: '/disputes/:job_id',
  audience: 'signed-in',
  params: jobInPath,
  async handle({ account, params, at }, { db }) {
    const desk = await readDesk(db);
    const { dispute, requester } = await readDispute(db, params.job_id, account);
    const { resolution } = dispute;

    const isOverdue = !resolution && hasTimedOut(dispute, clockOf(desk, at));
    const isLive = !desk.pausedAt && !refuseIfOver(dispute, at);
    const seat = sittingNow(dispute).find(({ person }) => person.id === account.id);
    const isAssignable = isLive && dispute.level === 'Mediation' && mayAssign(dispute, requester);
    const neutrals = isAssignable || seat?.role === 'mediator' ? await listActiveNeutrals(db) : [];

    return {
      title: `Dispute ${dispute.jobId}`,
      styles: STYLES,
      body: (
        <div class="sections">
          <header class="row spread">
            <h1>Dispute {dispute.jobId}</h1>
            <div class="row">
              <a href={`/cases/${dispute.id}/timeline`}>Timeline</a>
              <Status dispute={dispute} />
            </div>
          </header>
          {!resolution && <PauseNotice desk={desk} />}
          {isOverdue && (
            <Notice tone="waiting">The deadline has passed. The even split is on its way.</Notice>
          )}
          {isLive && !dispute.schedule.enforceAt && <Deadline dispute={dispute} />}
          {resolution && <Award dispute={dispute} resolution={resolution} />}
          <Complaint dispute={dispute} />
          <Session dispute={dispute} readerId={account.id} isLive={isLive} at={at} />
          <Section title="Evidence">
            <EvidenceList dispute={dispute} />
            {isLive && isParty(dispute, account.id) && (
              <EvidenceForm dispute={dispute} partyId={account.id} config={desk.config} />
            )}
          </Section>
          {seat?.vote && (
            <Notice tone="good">Your vote is in. It stays secret until the panel has decided.</Notice>
          )}
          {isLive && seat && !seat.vote && <DecisionForm dispute={dispute} />}
          {isLive && seat?.role === 'mediator' && <EscalateForm dispute={dispute} neutrals={neutrals} />}
          {isAssignable && <AssignForm dispute={dispute} neutrals={neutrals} />}
          <Draw dispute={dispute} />
        </div>
      ),
    };
  },
});

function Deadline({ dispute: { schedule } }: { dispute: Dispute }): JSX.Element {
  return (
    <Notice tone="waiting">
      <p>
        <strong>
          Deadline: <Time at={schedule.deadline} />.
        </strong>{' '}
        Without a decision by then, the dispute is split evenly.
      </p>
      {schedule.escalateAt && (
        <p>
          If it is undecided on <Time at={schedule.escalateAt} />, it goes to arbitration.
        </p>
      )}
    </Notice>
  );
}

function Complaint({ dispute }: { dispute: Dispute }): JSX.Element {
  const { client, freelancer, initiator, amount, token, escrowId, category } = dispute;
  const namesOf = (role: 'mediator' | 'arbitrator'): string =>
    listOf(benchOf(dispute, role).map(({ person }) => person.name));

  const facts = Object.entries({
    [sidesOf(dispute).client]: client?.name,
    [sidesOf(dispute).freelancer]: freelancer?.name,
    Amount: amount && `${spellAmount(amount, token)}, ${escrowId ? 'from an escrow' : 'without an escrow'}`,
    Category: category,
    Mediator: namesOf('mediator'),
    [dispute.terms.arbitratorSeats === 1 ? 'Arbitrator' : 'Panel']: namesOf('arbitrator'),
  });

  return (
    <Section title="The complaint">
      <div class="card stack">
        <p class="written" dir="auto">
          {dispute.reason}
        </p>
        <dl class="facts">
          <dt>Opened</dt>
          <dd>
            <Time at={dispute.openedAt} />, by {initiator.name}
          </dd>
          {facts.flatMap(([label, value]) => (value ? [<dt>{label}</dt>, <dd>{value}</dd>] : []))}
        </dl>
      </div>
    </Section>
  );
}
