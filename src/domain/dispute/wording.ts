/** The words in which mails, pages and the award tell of a dispute. */
import { sum } from '../ledger/ledger.js';
import { listOf } from '../text.js';
import type { Dispute, DisputeSession, Ruling } from './dispute.js';
import { type Fee, outcomeOf, type Payout, type Share } from './payout.js';

const FEE_NAMES: Record<Fee['kind'], string> = {
  mediation: 'Mediation fee',
  arbitration: 'Arbitration fee',
  timeout: 'Timeout penalty',
};

type Sides = Pick<Dispute, 'origin' | 'escrowId'>;

/** An agreement has no client and no freelancer until an escrow says who pays whom. */
export function sidesOf({ origin, escrowId }: Sides): Record<keyof Share, string> {
  return origin && !escrowId
    ? { client: 'Claimant', freelancer: 'Respondent' }
    : { client: 'Client', freelancer: 'Freelancer' };
}

export function spellOutcome(dispute: Dispute, { share, decidedBy }: Ruling): string {
  const isOnTermsAlone = decidedBy.kind === 'parties' && dispute.amount === null;
  return isOnTermsAlone ? 'Settled on the parties’ own terms' : spellShare(share, dispute);
}

export function spellShare(share: Share, dispute: Sides): string {
  const sides = sidesOf(dispute);
  const [client, freelancer] = [sides.client.toLowerCase(), sides.freelancer.toLowerCase()];
  const outcome = outcomeOf(share);
  if (outcome === 'FavorClient') return `In favour of the ${client}`;
  if (outcome === 'FavorFreelancer') return `In favour of the ${freelancer}`;
  if (share.client === share.freelancer) return 'Split evenly';

  return `Split ${share.client} to ${share.freelancer} between the ${client} and the ${freelancer}`;
}

export function spellDecider({ kind, names }: Ruling['decidedBy']): string {
  const deciders = {
    mediator: 'The mediator',
    arbitrator: 'The arbitrator',
    panel: 'A panel of arbitrators',
    parties: 'The parties themselves',
    model: 'A language model',
    deadline: 'The deadline',
  };
  return names.length === 0 ? deciders[kind] : `${deciders[kind]}: ${listOf(names)}`;
}

export function spellSession({ status }: DisputeSession): string {
  return {
    running: 'The parties are in a mediation session.',
    settled: 'The parties settled in a mediation session.',
    ruled: 'Both parties expressly consented to a ruling by a model, and neither has appealed.',
    appealed: 'A model ruled, and an appeal set its ruling aside.',
    failed: 'The mediation session ended without a settlement.',
    overtaken: 'The dispute moved on without waiting for the mediation session.',
  }[status];
}

/** The payout's arithmetic, one step to a row. */
export function spellPayout(
  { client, freelancer }: Dispute,
  payout: Payout,
  share: Share,
): { label: string; working: string; amount: string }[] {
  const figure = (amount: bigint | string): string => BigInt(amount).toLocaleString('en');
  const net = sum([payout.client, payout.freelancer]);

  const steps: [string, string, bigint | string][] = [
    ['In dispute', '', payout.amount],
    ...payout.fees.map(({ kind, basisPoints, amount }): [string, string, string] => [
      FEE_NAMES[kind],
      `${basisPoints / 100}% of ${figure(payout.amount)}, rounded down`,
      amount,
    ]),
    ['Left to divide', [payout.amount, ...payout.fees.map((fee) => fee.amount)].map(figure).join(' − '), net],
    [
      `To ${client?.name ?? 'the client'}`,
      `${figure(net)} × ${share.client}/${share.client + share.freelancer}, rounded down`,
      payout.client,
    ],
    [
      `To ${freelancer?.name ?? 'the freelancer'}`,
      `${figure(net)} − ${figure(payout.client)}`,
      payout.freelancer,
    ],
  ];
  return steps.map(([label, working, amount]) => ({ label, working, amount: figure(amount) }));
}
