import type { CaseType } from '../case.js';
import { faultsOf } from '../dispute/faults.js';
import type { Person } from '../dispute/people.js';
import { type Amount, holderOfEscrow, type Line, linesFrom, type Posting, sum } from '../ledger/ledger.js';
import type { DisputeLink, Origin } from '../matter/origin.js';
import type { Refusal } from '../refusal.js';
import type { Standing } from '../standing.js';
import { type Instant, secondsAfter } from '../time.js';

export const ESCROW_STATUSES = ['Created', 'Funded', 'Disputed', 'Released'] as const;

export const LARGEST_ESCROW = 10n ** 12n;

export interface Escrow {
  id: string;
  status: (typeof ESCROW_STATUSES)[number];
  client: Person;
  freelancer: Person;
  arbitrator: Person | null;
  /** The agreement that it pays for. */
  origin: Origin | null;
  token: string;
  amount: Amount;
  /** All that has left the escrow, fees included. */
  released: Amount;
  feeCollected: Amount;
  feeManager: string;
  feeBps: number;
  timeoutSeconds: number | null;
  /** Runs only while the escrow is Funded. */
  timer: { remindAt: Instant | null; releaseAt: Instant } | null;
  milestones: Milestone[];
  /** Each time that it was disputed, the oldest first. While it is Disputed, the last one holds it. */
  holds: Hold[];
  result: DisputeResult | null;
  createdAt: Instant;
  fundedAt: Instant | null;
  releasedAt: Instant | null;
  resolvedAt: Instant | null;
}

export const DISPUTE_RESULTS = ['client_wins', 'freelancer_wins', 'split'] as const;
export type DisputeResult = (typeof DISPUTE_RESULTS)[number];

export interface Hold {
  partyId: string;
  /** Null while it is for the escrow's own arbitrator to decide. */
  dispute: DisputeLink | null;
  /** What the timer had left when it was stopped. */
  secondsLeft: number;
  at: Instant;
}

export interface Milestone {
  id: number;
  description: string;
  amount: Amount;
  createdAt: Instant;
  approvedAt: Instant | null;
  releasedAt: Instant | null;
}

export interface EscrowStanding extends Standing {
  phase: 'unfunded' | 'funded' | 'disputed' | 'released';
  /** What falls due at `dueAt`. */
  timer: 'remind' | 'release' | null;
}

export const escrowFault = faultsOf({
  Unauthorized: [3, 'forbidden'],
  InvalidAmount: [4, 'invalid'],
  InsufficientFunds: [5, 'conflict'],
  InvalidStatus: [6, 'conflict'],
  DisputeNotOpen: [7, 'conflict'],
  InvalidDisputeResult: [8, 'invalid'],
  MilestoneNotFound: [9, 'not_found'],
  RateLimitExceeded: [10, 'exhausted'],
  ContractPaused: [16, 'unavailable'],
  EscrowNotFound: [30, 'not_found'],
  InvalidAddress: [31, 'invalid'],
  InvalidTimeout: [32, 'invalid'],
  InvalidMilestone: [33, 'invalid'],
  AlreadyPosted: [34, 'conflict'],
  InvalidAgreement: [35, 'invalid'],
});

const PHASES = { Created: 'unfunded', Funded: 'funded', Disputed: 'disputed', Released: 'released' } as const;

export const ESCROW: CaseType<Escrow, EscrowStanding> = {
  kind: 'escrow',
  notFound: escrowFault('EscrowNotFound', 'There is no such escrow.'),
  notMember: escrowFault('Unauthorized', 'You take no part in this escrow.'),

  standingOf: ({ id, client, status, timer }, version) => ({
    id,
    accountId: client.id,
    version,
    phase: PHASES[status],
    timer: timer && (timer.remindAt ? 'remind' : 'release'),
    dueAt: timer && (timer.remindAt ?? timer.releaseAt),
  }),

  membersOf: ({ client, freelancer, arbitrator }) =>
    [client, freelancer, arbitrator].flatMap((each) => each?.id ?? []),
};

export function unreleased({ amount, released }: Escrow): bigint {
  return BigInt(amount) - BigInt(released);
}

export function timerOf(seconds: number, at: Instant): Escrow['timer'] {
  return { remindAt: secondsAfter(at, seconds * 0.75), releaseAt: secondsAfter(at, seconds) };
}

/** From then on the money is the freelancer's, whether or not the workflow's timer has fired yet. */
export function isDue({ timer }: Escrow, at: Instant): boolean {
  return timer !== null && at >= timer.releaseAt;
}

export function refuseUnlessFunded(escrow: Escrow, at: Instant): Refusal | undefined {
  if (escrow.status !== 'Funded')
    return escrowFault('InvalidStatus', `The escrow is ${escrow.status}, not Funded.`);
  if (!isDue(escrow, at)) return undefined;

  return escrowFault(
    'InvalidStatus',
    'The escrow’s time is up, and its money is on the way to the freelancer.',
  );
}

export function refuseUnless(
  escrow: Escrow,
  side: 'client' | 'freelancer',
  accountId: string,
): Refusal | undefined {
  return escrow[side].id === accountId
    ? undefined
    : escrowFault('Unauthorized', `Only the ${side} may do this.`);
}

/** The one way in which money leaves an escrow. Once it is empty, it is Released. */
export function payOut(
  escrow: Escrow,
  { reference, memo, at }: { reference: string; memo: string; at: Instant },
  ...shares: Line[]
): { state: Escrow; posting: Posting } {
  const fees = shares.filter(({ purpose }) => purpose === 'fee');
  const paid: Escrow = {
    ...escrow,
    released: String(sum([escrow.released, ...shares.map(({ amount }) => amount)])),
    feeCollected: String(sum([escrow.feeCollected, ...fees.map(({ amount }) => amount)])),
  };
  const lines = linesFrom(holderOfEscrow(escrow.id), ...shares);

  return {
    state: unreleased(paid) === 0n ? { ...paid, status: 'Released', timer: null, releasedAt: at } : paid,
    posting: { kind: 'payout', reference, token: escrow.token, memo, lines },
  };
}
