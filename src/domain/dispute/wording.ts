/** The words in which mails, pages and the award tell of a dispute. */
import { sum } from '../ledger/ledger.js';
import { listOf } from '../text.js';
import type { Dispute, Ruling } from './dispute.js';
import { type Fee, outcomeOf, type Payout, type Share } from './payout.js';

const FEE_NAMES: Record<Fee['kind'], string> = {
  mediation: 'Mediation fee',
  arbitration: 'Arbitration fee',
  timeout: 'Timeout penalty',
};

export function spellShare(share: Share): string {
  const outcome = outcomeOf(share);
  if (outcome === 'FavorClient') return 'In favour of the client';
  if (outcome === 'FavorFreelancer') return 'In favour of the freelancer';
  if (share.client === share.freelancer) return 'Split evenly';

  return `Split ${share.client} to ${share.freelancer} between the client and the freelancer`;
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
