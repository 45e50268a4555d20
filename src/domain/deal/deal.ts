import type { CaseType } from '../case.js';
import type { DisputeLink } from '../matter/origin.js';
import { refuse } from '../refusal.js';
import type { Standing } from '../standing.js';
import type { Instant } from '../time.js';
import type { Attestation } from './contract.js';
import type { BothSides, Impasse, Package, PartyRole } from './settlement.js';
import type { Stance } from './stance.js';
import type { ContractLanguage, GoverningLaw } from './template.js';

export const PARTY_ROLES: PartyRole[] = ['initiator', 'respondent'];

export type Deal = PendingDeal | SuggestedDeal | AgreedDeal | FailedDeal;

/** What a list shows of a deal. */
export type DealOutline = Outlined<Deal>;

type Outlined<Whole> = Whole extends Deal
  ? Omit<Whole, PartyRole | 'terms' | 'round'> & {
      initiator: Omit<DealParty, 'stance'>;
      respondent: Omit<DealParty, 'stance'> | null;
    }
  : never;

interface OpenedDeal {
  id: string;
  name: string;
  contractType: string;
  /** Finds the template as it stood at the opening, so that a later edit changes no deal. */
  templateHash: string;
  governingLaw: GoverningLaw;
  language: ContractLanguage;
  /** Values for the template's blanks, by name. */
  parameters: Record<string, string>;
  /** Whether the agreed contract goes to both parties for signing. */
  sign: boolean;
  /** How long a round lasts. Null until a side asks for a length or the rounds begin. */
  roundSeconds: number | null;
  initiator: DealParty;
  /** Whom the initiator expects. Whoever holds the token may join. */
  invited: { company: string | null; email: string | null };
  createdAt: Instant;
  /** When the token expires. */
  expiresAt: Instant;
  /** The latest dispute over the deal or one of its escrows, once there is one. */
  dispute?: DisputeLink;
}

export interface PendingDeal extends OpenedDeal {
  status: 'PENDING_RESPONDENT';
  respondent: null;
  roomId: null;
  round: null;
  resolvedAt: null;
}

/** A deal for which the engine has found a package. */
export interface SettledDeal extends OpenedDeal {
  respondent: DealParty;
  roomId: string;
  terms: Package;
  /** The latest. Null on a deal that was settled at once. */
  round: Round | null;
}

export interface SuggestedDeal extends SettledDeal {
  status: 'SUGGESTED';
  roundSeconds: number;
  round: Round;
  resolvedAt: null;
}

export interface AgreedDeal extends SettledDeal, Formalities {
  status: 'AGREED';
  resolvedAt: Instant;
  /** The SHA-256 of the sealed PDF, once it is made. */
  contractHash: string | null;
}

export interface FailedDeal extends OpenedDeal {
  status: 'FAILED';
  respondent: DealParty | null;
  roomId: string | null;
  round: Round | null;
  failure: Pick<Impasse, 'reason' | 'conflicts'>;
  resolvedAt: Instant;
}

/** What a deal takes on at the moment that it is agreed. */
export interface Formalities {
  attestation: Attestation | null;
  envelopeId: string | null;
}

export interface DealParty {
  accountId: string;
  company: string;
  email: string;
  /** A copy, so that editing or deleting the playbook changes no deal. */
  stance: Stance;
}

/** One suggestion's time on the table. Acceptances live here, so a new round starts without any. */
export interface Round {
  /** From 0. */
  number: number;
  /** The counter that began it. Null in round 0. */
  counter: { by: PartyRole; proposals: Proposal[] } | null;
  acceptedBy: PartyRole[];
  /** Null once the reminder has gone out. */
  remindAt: Instant | null;
  expiresAt: Instant;
}

export interface Proposal {
  clauseId: string;
  optionCode: string;
  rationale: string | null;
  /** False where the other side's playbook ruled it out. */
  applied: boolean;
}

export interface DealStanding extends Standing {
  phase: 'awaitingRespondent' | 'awaitingAnswers' | 'reminded' | 'sealing' | 'agreed' | 'failed';
  round: number;
}

export const CONTRACT_PDF = 'contract.pdf';

export const DEAL: CaseType<Deal, DealStanding> = {
  kind: 'deal',
  notFound: refuse('not_found', 'deal_not_found', 'No deal has this id.', 'id'),
  notMember: refuse('forbidden', 'not_a_party', 'You are not a party to this deal.'),
  standingOf: (deal, version) => ({
    id: deal.id,
    accountId: deal.initiator.accountId,
    version,
    ...phaseOf(deal),
    round: deal.round?.number ?? 0,
  }),
  membersOf: ({ initiator, respondent }) =>
    respondent ? [initiator.accountId, respondent.accountId] : [initiator.accountId],
};

/** For an account that is known to be a party. */
export function roleOf(deal: DealOutline, accountId: string): PartyRole {
  return accountId === deal.initiator.accountId ? 'initiator' : 'respondent';
}

export function opposite(role: PartyRole): PartyRole {
  return role === 'initiator' ? 'respondent' : 'initiator';
}

export function stancesOf({ initiator, respondent }: BothSides<DealParty>): BothSides<Stance> {
  return { initiator: initiator.stance, respondent: respondent.stance };
}

export function awaitedIn(round: Round): PartyRole[] {
  return PARTY_ROLES.filter((role) => !round.acceptedBy.includes(role));
}

function phaseOf(deal: Deal): Pick<DealStanding, 'phase' | 'dueAt'> {
  switch (deal.status) {
    case 'PENDING_RESPONDENT':
      return { phase: 'awaitingRespondent', dueAt: deal.expiresAt };
    case 'SUGGESTED':
      return deal.round.remindAt
        ? { phase: 'awaitingAnswers', dueAt: deal.round.remindAt }
        : { phase: 'reminded', dueAt: deal.round.expiresAt };
    case 'AGREED':
      return deal.contractHash
        ? { phase: 'agreed', dueAt: null }
        : { phase: 'sealing', dueAt: deal.resolvedAt };
    case 'FAILED':
      return { phase: 'failed', dueAt: null };
  }
}
