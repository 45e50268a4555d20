import { type Amount, basisPointsOf } from '../ledger/ledger.js';

/** The proportion in which the parties divide the money, as two whole numbers that are not both zero. */
export interface Share {
  client: number;
  freelancer: number;
}

export const OUTCOMES = ['FavorClient', 'FavorFreelancer', 'Split'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const SHARES: Record<Outcome, Share> = {
  FavorClient: { client: 1, freelancer: 0 },
  FavorFreelancer: { client: 0, freelancer: 1 },
  Split: { client: 1, freelancer: 1 },
};

export interface Fee {
  kind: 'mediation' | 'arbitration' | 'timeout';
  basisPoints: number;
  amount: Amount;
}

/** The fees and the two parties' parts add up to `amount`. */
export interface Payout {
  amount: Amount;
  fees: Fee[];
  client: Amount;
  freelancer: Amount;
}

export function outcomeOf({ client, freelancer }: Share): Outcome {
  if (freelancer === 0) return 'FavorClient';
  return client === 0 ? 'FavorFreelancer' : 'Split';
}

export function isProportion({ client, freelancer }: Share): boolean {
  return (
    [client, freelancer].every((part) => Number.isSafeInteger(part) && part >= 0) && client + freelancer > 0
  );
}

/** 600 to 400 is 3 to 2. */
export function inLowestTerms({ client, freelancer }: Share): Share {
  let [divisor, rest] = [client, freelancer];
  while (rest !== 0) [divisor, rest] = [rest, divisor % rest];

  return { client: client / divisor, freelancer: freelancer / divisor };
}

/** Each fee is rounded down by itself, then the client's part, and the freelancer gets the rest. */
export function divide(amount: bigint, rates: Omit<Fee, 'amount'>[], share: Share): Payout {
  const fees = rates.map((rate) => ({ ...rate, amount: String(basisPointsOf(amount, rate.basisPoints)) }));
  const net = fees.reduce((rest, fee) => rest - BigInt(fee.amount), amount);
  const client = (net * BigInt(share.client)) / (BigInt(share.client) + BigInt(share.freelancer));

  return { amount: String(amount), fees, client: String(client), freelancer: String(net - client) };
}
