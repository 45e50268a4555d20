import type { Change, UNCHANGED } from '../case.js';
import type { Refusal } from '../refusal.js';

/** A whole number of a token's smallest unit, in decimal. JSON has no bigint, so this is how one is stored. */
export type Amount = string;

/** The largest i128. */
export const LARGEST_AMOUNT = 2n ** 127n - 1n;
export const DEFAULT_TOKEN = 'USD';

/** The other side of every credit and debit, and the only holder whose balance may be negative. */
export const OUTSIDE = 'outside';
/** Holds the fees for as long as no account is the fee manager. */
export const PLATFORM = 'platform';

export type EntryKind = 'credit' | 'debit' | 'deposit' | 'payout' | 'evidence_fee';

export interface Line {
  /** An account's id, an escrow's holder, `OUTSIDE` or `PLATFORM`. */
  holder: string;
  amount: bigint;
  purpose: 'source' | 'payment' | 'fee';
}

/** One entry of the ledger. Its lines add up to zero. */
export interface Posting {
  kind: EntryKind;
  /** Names the one occasion for this entry. The database refuses a second entry with the same reference. */
  reference: string;
  token: string;
  memo: string;
  lines: Line[];
}

/** A change of a case that may move money, in the same transaction. */
export interface PaidChange<State> extends Change<State> {
  posting?: Posting;
}

export type PaidDecision<State> = PaidChange<State> | Refusal | typeof UNCHANGED;

export function holderOfEscrow(escrowId: string): string {
  return `escrow:${escrowId}`;
}

export function payment(holder: string, amount: bigint): Line {
  return { holder, amount, purpose: 'payment' };
}

export function fee(holder: string, amount: bigint): Line {
  return { holder, amount, purpose: 'fee' };
}

/** Takes from the source exactly what the others get, so the lines balance. */
export function linesFrom(source: string, ...shares: Line[]): Line[] {
  const taken: Line = { holder: source, amount: -sum(shares.map(({ amount }) => amount)), purpose: 'source' };
  return [taken, ...shares].filter(({ amount }) => amount !== 0n);
}

export function sum(amounts: (bigint | Amount)[]): bigint {
  return amounts.reduce<bigint>((total, amount) => total + BigInt(amount), 0n);
}

/** Rounded down. */
export function basisPointsOf(amount: bigint, basisPoints: number): bigint {
  return (amount * BigInt(basisPoints)) / 10_000n;
}

/** For people. A token's decimals are unknown here, and "1,050 USD" would be misread as dollars. */
export function spellAmount(amount: Amount | bigint, token: string): string {
  return `${BigInt(amount).toLocaleString('en')} ${BigInt(amount) === 1n ? 'unit' : 'units'} of ${token}`;
}
