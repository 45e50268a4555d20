import type { CaseType } from '../case.js';
import type { Amount } from '../ledger/ledger.js';
import type { Origin } from '../matter/origin.js';
import type { Refusal } from '../refusal.js';
import type { Standing } from '../standing.js';
import type { Instant } from '../time.js';
import { disputeFault } from './faults.js';
import type { Outcome, Payout, Share } from './payout.js';
import { isStaff, type Person, type Requester } from './people.js';
import { nextTimer, type Schedule, type Timer } from './schedule.js';

export const DISPUTE_STATUSES = [
  'Open',
  'UnderMediation',
  'UnderArbitration',
  'Resolved',
  'Timeout',
] as const;

export const SESSION_STATUSES = ['running', 'settled', 'ruled', 'appealed', 'failed', 'overtaken'] as const;

export interface Dispute {
  id: string;
  jobId: number;
  status: (typeof DISPUTE_STATUSES)[number];
  level: 'Mediation' | 'Arbitration';
  initiator: Person;
  client: Person | null;
  freelancer: Person | null;
  reason: string;
  category: string | null;
  /** Null when the dispute is not about a sum. */
  amount: Amount | null;
  token: string;
  /** Without an escrow, the payout is worked out and no money moves. */
  escrowId: string | null;
  /** The agreement that the dispute arose from. */
  origin: Origin | null;
  terms: Terms;
  schedule: Schedule;
  evidence: Evidence[];
  files: EvidenceFile[];
  sittings: Sitting[];
  session: DisputeSession | null;
  /** Secret until the first draw. Its hash is public from the opening. */
  seed: string;
  draws: Draw[];
  openedAt: Instant;
  resolution: Resolution | null;
  awardHash: string | null;
}

/** Fixed at the opening, so that no later setting changes what a dispute costs. */
export interface Terms {
  feeManager: string;
  mediationFeeBps: number;
  arbitrationFeeBps: number;
  timeoutPenaltyBps: number;
  evidenceFee: Amount;
  arbitratorSeats: 1 | 3;
}

export interface Evidence {
  /** Null for what the server supplied. */
  submitter: Person | null;
  description: string;
  attachmentHash: string | null;
  at: Instant;
}

interface EvidenceFile {
  cid: string;
  name: string;
  size: number;
  uploaderId: string | null;
}

/** One neutral's time on a case. Track records are counted from these. */
export interface Sitting {
  person: Person;
  role: 'mediator' | 'arbitrator';
  since: Instant;
  until: Instant | null;
  ending: 'decided' | 'escalated' | 'stalled' | 'timedOut' | 'excused' | 'withdrawn' | null;
  vote: { decision: Outcome; reasons: string } | null;
}

/** The parties' own attempt to settle, in a mediation session. A dispute has at most one. */
export interface DisputeSession {
  id: string;
  /** It is `overtaken` when the dispute ends, or goes to arbitration, by another way. */
  status: (typeof SESSION_STATUSES)[number];
  /** The settlement, or the model's ruling. It takes effect at the schedule's `enforceAt`. */
  ruling: Ruling | null;
  appealReasons?: string;
}

export interface Draw {
  /** How many of the first items of evidence make up `salt`. */
  evidenceCount: number;
  salt: string;
  candidates: string[];
  drawn: string[];
  at: Instant;
}

export interface Ruling {
  share: Share;
  decidedBy: {
    kind: 'mediator' | 'arbitrator' | 'panel' | 'parties' | 'model' | 'deadline';
    names: string[];
  };
  reasons: string;
}

export interface Resolution extends Ruling {
  payout: Payout | null;
  at: Instant;
}

export interface DisputeStanding extends Standing {
  phase: 'awaitingMediator' | 'mediation' | 'arbitration' | 'sealing' | 'closed';
  /** What falls due at `dueAt`, while the dispute is undecided. */
  timer: Timer | null;
}

export const DISPUTE_FILES = {
  award: 'award.pdf',
  evidence: (cid: string): string => `evidence/${cid}`,
  /** The words of a PDF that the server supplied, for a model to read. */
  wordsOf: (cid: string): string => `evidence/${cid}.txt`,
};

export const NOT_INVOLVED = disputeFault('Unauthorized', 'You take no part in this dispute.');

export const DISPUTE: CaseType<Dispute, DisputeStanding> = {
  kind: 'dispute',
  notFound: disputeFault('DisputeNotFound', 'There is no such dispute.'),
  notMember: NOT_INVOLVED,

  standingOf(dispute, version) {
    const { id, initiator, status, resolution, awardHash } = dispute;
    const known = { id, accountId: initiator.id, version };

    if (awardHash !== null) return { ...known, phase: 'closed', timer: null, dueAt: null };
    if (resolution) return { ...known, phase: 'sealing', timer: null, dueAt: resolution.at };

    const tier = status === 'UnderMediation' ? 'mediation' : 'arbitration';
    return { ...known, phase: status === 'Open' ? 'awaitingMediator' : tier, ...nextTimer(dispute.schedule) };
  },

  // A case never loses a member, so this includes neutrals who were withdrawn. `mayRead` does not.
  membersOf: (dispute) =>
    distinct([...partiesOf(dispute), ...dispute.sittings.map(({ person }) => person)]).map(({ id }) => id),
};

export function partiesOf({ initiator, client, freelancer }: Dispute): Person[] {
  return distinct([client, freelancer, initiator].filter((person) => person !== null));
}

export function isParty(dispute: Dispute, accountId: string): boolean {
  return partiesOf(dispute).some(({ id }) => id === accountId);
}

/** Those who serve or served in the role, except any who were taken off the case. */
export function benchOf({ sittings }: Dispute, role: Sitting['role']): Sitting[] {
  return sittings.filter((sitting) => sitting.role === role && sitting.ending !== 'withdrawn');
}

/** The neutrals who may decide now. */
export function sittingNow({ sittings }: Dispute): Sitting[] {
  return sittings.filter(({ ending }) => ending === null);
}

export function involvedIn(dispute: Dispute): Person[] {
  const neutrals = [...benchOf(dispute, 'mediator'), ...benchOf(dispute, 'arbitrator')];
  return [...partiesOf(dispute), ...neutrals.map(({ person }) => person)];
}

export function isInvolved(dispute: Dispute, accountId: string): boolean {
  return involvedIn(dispute).some(({ id }) => id === accountId);
}

export function mayRead(dispute: Dispute, requester: Requester): boolean {
  return isStaff(requester) || isInvolved(dispute, requester.id);
}

/** True from strictly after the deadline, whether or not the workflow's timer has fired yet. */
export function hasTimedOut({ status, resolution, schedule }: Dispute, at: Instant): boolean {
  return resolution ? status === 'Timeout' : schedule.enforceAt === null && at > schedule.deadline;
}

/** What came of the session, once nobody can appeal against it, whether or not the workflow's timer has fired yet. */
export function finalRulingOf(
  { session, schedule: { enforceAt } }: Dispute,
  at: Instant,
): Ruling | undefined {
  return session?.ruling && enforceAt !== null && at >= enforceAt ? session.ruling : undefined;
}

/** For a dispute that moves on without waiting for its session, or for the end of the time to appeal. */
export function overtakeSession(dispute: Dispute): Dispute {
  const { session, schedule } = dispute;
  if (session?.status !== 'running' && session?.status !== 'ruled') return dispute;

  return {
    ...dispute,
    session: { ...session, status: 'overtaken' },
    schedule: { ...schedule, enforceAt: null },
  };
}

/** Shows anybody who has it where the dispute stands. The id in it is known only to those involved. */
export function progressPathOf({ jobId, id }: Pick<Dispute, 'jobId' | 'id'>): string {
  return `/disputes/${jobId}/progress/${id}`;
}

export function refuseIfOver(dispute: Dispute, at: Instant): Refusal | undefined {
  if (hasTimedOut(dispute, at)) {
    return disputeFault('DisputeAlreadyResolved', `The dispute timed out at ${dispute.schedule.deadline}.`);
  }
  const isDecided = dispute.resolution !== null || finalRulingOf(dispute, at) !== undefined;
  return isDecided ? disputeFault('DisputeAlreadyResolved', 'The dispute is resolved.') : undefined;
}

/** Ends the sittings that are still running, or leaves one running where `endingOf` answers null. */
export function endSittings(
  { sittings }: Dispute,
  at: Instant,
  endingOf: (sitting: Sitting) => Sitting['ending'],
): Sitting[] {
  return sittings.map((sitting) => {
    const ending = sitting.ending === null ? endingOf(sitting) : null;
    return ending === null ? sitting : { ...sitting, ending, until: at };
  });
}

function distinct(people: Person[]): Person[] {
  return [...new Map(people.map((person) => [person.id, person])).values()];
}
