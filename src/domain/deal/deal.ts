import type { CaseType } from '../case.js';
import { refuse } from '../refusal.js';
import type { Standing } from '../standing.js';
import type { Instant } from '../time.js';
import type { Impasse, Package } from './settlement.js';
import type { Stance } from './stance.js';
import type { ContractLanguage, GoverningLaw } from './template.js';

export type Deal = PendingDeal | AgreedDeal | FailedDeal;

interface OpenedDeal {
  id: string;
  name: string;
  contractType: string;
  /** Finds the template as it stood at the opening, so that a later edit changes no deal. */
  templateHash: string;
  governingLaw: GoverningLaw;
  language: ContractLanguage;
  initiator: DealParty;
  /** Whom the initiator expects. Whoever holds the token may join. */
  invited: { company: string | null; email: string | null };
  createdAt: Instant;
  expiresAt: Instant;
}

export interface PendingDeal extends OpenedDeal {
  status: 'PENDING_RESPONDENT';
  respondent: null;
  resolvedAt: null;
}

export interface AgreedDeal extends OpenedDeal {
  status: 'AGREED';
  respondent: DealParty;
  roomId: string;
  terms: Package;
  resolvedAt: Instant;
  /** The SHA-256 of the sealed PDF, once it is made. */
  contractHash: string | null;
}

export interface FailedDeal extends OpenedDeal {
  status: 'FAILED';
  respondent: DealParty | null;
  failure: Pick<Impasse, 'reason' | 'conflicts'>;
  resolvedAt: Instant;
}

export interface DealParty {
  accountId: string;
  company: string;
  email: string;
  /** A copy, so that editing or deleting the playbook changes no deal. */
  stance: Stance;
}

export interface DealStanding extends Standing {
  phase: 'awaitingRespondent' | 'sealing' | 'agreed' | 'failed';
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
  }),
  membersOf: ({ initiator, respondent }) =>
    respondent ? [initiator.accountId, respondent.accountId] : [initiator.accountId],
};

function phaseOf(deal: Deal): Pick<DealStanding, 'phase' | 'dueAt'> {
  switch (deal.status) {
    case 'PENDING_RESPONDENT':
      return { phase: 'awaitingRespondent', dueAt: deal.expiresAt };
    case 'AGREED':
      return deal.contractHash
        ? { phase: 'agreed', dueAt: null }
        : { phase: 'sealing', dueAt: deal.resolvedAt };
    case 'FAILED':
      return { phase: 'failed', dueAt: null };
  }
}
