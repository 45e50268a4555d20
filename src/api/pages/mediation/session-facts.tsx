import type { JSX } from 'preact';
import type { Deadline, Mediation } from '../../../domain/mediation/mediation.js';
import { spellSum } from '../../../domain/mediation/money.js';
import { spellSeconds } from '../../../domain/time.js';

const GOALS = { agreement: 'Shared principles', resolution: 'An end to a dispute' };
const DEADLINE_STATUSES: Record<Deadline['status'], string> = {
  proposed: 'if all accept',
  active: 'accepted by all',
  rejected: 'rejected',
};

export function SessionFacts({ session }: { session: Mediation }): JSX.Element {
  const { mode, model, arbiter, stake, dispute, deadline, turnTimeoutSeconds } = session;

  const facts = {
    Goal: GOALS[mode],
    Mediator: model ? `AI (${model})` : 'Procedural, no AI',
    Arbiter: arbiter?.name,
    Stake: stake && spellSum(stake),
    Dispute: dispute && <a href={`/disputes/${dispute.jobId}`}>The case and its evidence</a>,
    'Each turn': `Up to ${spellSeconds(turnTimeoutSeconds)}`,
    Ruling: deadline && `After turn ${deadline.turnsEach}, ${DEADLINE_STATUSES[deadline.status]}`,
  };

  return (
    <dl class="facts">
      {Object.entries(facts).flatMap(([label, value]) => (value ? [<dt>{label}</dt>, <dd>{value}</dd>] : []))}
    </dl>
  );
}
