import type { CaseType } from '../case.js';
import type { DisputeLink } from '../matter/origin.js';
import { refuse } from '../refusal.js';
import type { Standing } from '../standing.js';
import type { Instant } from '../time.js';
import type { Sum } from './money.js';
import type { Tier, TierLimits } from './tiers.js';

export const MODES = ['agreement', 'resolution'] as const;
export const STYLES = ['collaborative', 'rational', 'relational'] as const;
export const SESSION_STATUSES = ['draft', 'negotiating', 'active', 'completed', 'archived'] as const;

export type Mode = (typeof MODES)[number];
export type Style = (typeof STYLES)[number];

/** A party's place: `party_0` is the creator. */
export type Role = `party_${number}`;

/** A session. What was said in it is in its transcript, which only ever grows. */
export interface Mediation {
  id: string;
  status: (typeof SESSION_STATUSES)[number];
  title: string;
  description: string | null;
  mode: Mode;
  style: Style;
  /** A copy, so that editing the arbiter changes no session. */
  arbiter: SessionArbiter | null;
  /** `provider:model`, fixed at the start since the parties are told of it. Null is the procedural mediator. */
  model: string | null;
  tier: Tier;
  limits: Omit<TierLimits, 'sessions'>;
  turnTimeoutSeconds: number;
  /** Money that the session's outcome divides among the parties. */
  stake: Sum | null;
  /** The dispute whose mediation tier this session is. */
  dispute: (DisputeLink & { secondsToAppeal: number }) | null;
  inviteToken: string;
  parties: [Party, ...Party[]];
  step: Step;
  deadline: Deadline | null;
  /** The newest one. */
  draft: Draft | null;
  sealedOffers: SealedOffers | null;
  outcome: Outcome | null;
  /** How often the mediator has been called on. */
  mediatorTurns: number;
  transcriptLength: number;
  /** The newest message's place in the transcript. A poll that has got that far need not read it. */
  lastMessageSequence: number;
  createdAt: Instant;
  startedAt: Instant | null;
  /** The SHA-256 of the sealed record, once it is made. */
  recordHash: string | null;
}

export interface SessionArbiter {
  slug: string;
  name: string;
  ownerId: string | null;
  instructions: string | null;
  model: string | null;
  /** A person who rules on money when the model's two answers differ. */
  refereeEmail: string | null;
}

export interface Party {
  role: Role;
  accountId: string;
  /** Unlike every other party's, and unlike the mediator's. */
  name: string;
  /** For reminders. */
  email: string | null;
  joinedBy: 'api' | 'browser';
  /** A turn that the party let pass is used too. */
  turnsUsed: number;
  hasSpoken: boolean;
  hasVoted: boolean;
  turnsMissedInARow: number;
}

/** What the session is waiting for. */
export type Step =
  | { awaits: 'parties'; until: Instant }
  | { awaits: 'mediator'; cue: Cue; after: Role | null; from: Instant }
  | { awaits: 'party'; role: Role; remindAt: Instant | null; until: Instant }
  | { awaits: 'votes'; until: Instant }
  | { awaits: 'ruling'; from: Instant }
  | { awaits: 'referee'; answers: Ruling[]; until: Instant }
  | { awaits: 'nothing'; since: Instant };

/** Why the mediator is called on. */
export type Cue = 'opening' | 'party_spoke' | 'draft_rejected' | 'sum_settled';

export interface Deadline {
  turnsEach: number;
  status: 'proposed' | 'active' | 'rejected';
  answers: Partial<Record<Role, 'explicit' | 'implied' | 'rejected'>>;
}

export interface Principle {
  id: string;
  category: string;
  title: string;
  description: string;
}

/** What each party receives, in the smallest unit of the currency. */
export interface Division extends Omit<Sum, 'units'> {
  shares: Partial<Record<Role, number>>;
}

export interface Draft {
  id: string;
  /** From 1. */
  number: number;
  status: 'pending' | 'approved' | 'rejected' | 'lapsed';
  summary: string;
  principles: Principle[];
  division: Division | null;
  votes: Partial<Record<Role, 'approved' | 'rejected'>>;
  /** For clients of the older dialect, which vote on one principle at a time. */
  approvedPrinciples: Partial<Record<Role, string[]>>;
}

export interface SealedOffers extends Omit<Sum, 'units'> {
  status: 'open' | 'settled' | 'exhausted';
  /** From 1. */
  round: number;
  payer: Role;
  receiver: Role;
  /** The offer that waits for the other one. It is shown to nobody, and forgotten when its round ends. */
  waiting: { by: Role; units: number } | null;
  settledUnits: number | null;
}

export interface Ruling {
  ruledBy: { kind: 'model' | 'procedural' | 'person'; name: string };
  summary: string;
  findings: { text: string; messageIds: string[] }[];
  reasons: string;
  outcome: string;
  nextSteps: string[];
  division: Division | null;
}

export type EndReason =
  | 'draft_approved'
  | 'binding_ruling_delivered'
  | 'closed_by_mediator'
  | 'out_of_turns'
  | 'all_silent'
  | 'never_started'
  | 'called_off'
  | 'archived';

export interface Outcome {
  reason: EndReason;
  summary: string;
  outcome: string;
  nextSteps: string[];
  /** Those that every party approved. */
  principles: Principle[];
  division: Division | null;
  ruling: Ruling | null;
}

export interface MediationStanding extends Standing {
  phase:
    | 'awaitingParties'
    | 'mediating'
    | 'awaitingParty'
    | 'awaitingVotes'
    | 'ruling'
    | 'awaitingReferee'
    | 'sealing'
    | 'closed';
  awaitedParty: Role | null;
  /** Whether `dueAt` is the time to remind the awaited party, and not yet the end of its turn. */
  isReminderNext: boolean;
  hasModel: boolean;
}

export const RECORD_PDF = 'record.pdf';

export const MEDIATION: CaseType<Mediation, MediationStanding> = {
  kind: 'mediation',
  notFound: refuse('not_found', 'session_not_found', 'No session of yours has this id.', 'id'),
  standingOf: (session, version) => ({
    id: session.id,
    accountId: session.parties[0].accountId,
    version,
    ...phaseOf(session),
    awaitedParty: floorHolder(session),
    isReminderNext: session.step.awaits === 'party' && session.step.remindAt !== null,
    hasModel: session.model !== null,
  }),
  membersOf: ({ parties }) => parties.map(({ accountId }) => accountId),
};

export function findParty({ parties }: Mediation, accountId: string): Party | undefined {
  return parties.find((party) => party.accountId === accountId);
}

export function nameOf({ parties }: Mediation, role: string): string {
  return parties.find((party) => party.role === role)?.name ?? role;
}

export function floorHolder({ step }: Mediation): Role | null {
  return step.awaits === 'party' ? step.role : null;
}

function phaseOf({ step, startedAt, recordHash }: Mediation): Pick<MediationStanding, 'phase' | 'dueAt'> {
  switch (step.awaits) {
    case 'parties':
      return { phase: 'awaitingParties', dueAt: step.until };
    case 'mediator':
      return { phase: 'mediating', dueAt: step.from };
    case 'party':
      return { phase: 'awaitingParty', dueAt: step.remindAt ?? step.until };
    case 'votes':
      return { phase: 'awaitingVotes', dueAt: step.until };
    case 'ruling':
      return { phase: 'ruling', dueAt: step.from };
    case 'referee':
      return { phase: 'awaitingReferee', dueAt: step.until };
    case 'nothing':
      return startedAt && !recordHash
        ? { phase: 'sealing', dueAt: step.since }
        : { phase: 'closed', dueAt: null };
  }
}
