import type { Account } from '../accounts.js';
import { type CaseEvent, type Change, type Decision, type Opening, UNCHANGED } from '../case.js';
import { chooseExpiry } from '../expiry.js';
import { sha256 } from '../hashing.js';
import { isRefusal, type Refusal, refuse } from '../refusal.js';
import type { Instant } from '../time.js';
import type { Announcement, WebhookEvent } from '../webhooks/events.js';
import {
  type AgreedDeal,
  CONTRACT_PDF,
  DEAL,
  type Deal,
  type DealParty,
  type FailedDeal,
  type PendingDeal,
} from './deal.js';
import { settle } from './engine/settle.js';
import type { Playbook } from './playbook.js';
import type { Template } from './template.js';

const DAYS_TO_JOIN = 14;

/** One side, as it presents itself. */
export interface Arrival {
  account: Pick<Account, 'id' | 'name'>;
  playbook: Playbook;
  email: string;
  company?: string | undefined;
}

export interface OpenDeal {
  id: string;
  token: string;
  name: string;
  templateHash: string;
  initiator: Arrival;
  invited: Deal['invited'];
  expiresAt?: Instant | undefined;
  at: Instant;
}

export interface JoinDeal {
  respondent: Arrival;
  template: Template;
  roomId: string;
  at: Instant;
}

export function decideOpen(command: OpenDeal): Opening<Deal> | Refusal {
  const { id, token, name, templateHash, initiator, invited, at } = command;
  const expiresAt = chooseExpiry(command.expiresAt, at, DAYS_TO_JOIN);
  if (isRefusal(expiresAt)) return expiresAt;

  const { contractType, terms } = initiator.playbook;
  const deal: PendingDeal = {
    id,
    name,
    status: 'PENDING_RESPONDENT',
    contractType,
    templateHash,
    governingLaw: terms.governingLaw,
    language: terms.contractLanguage,
    initiator: partyOf(initiator),
    respondent: null,
    invited,
    createdAt: at,
    expiresAt,
    resolvedAt: null,
  };

  return {
    state: deal,
    events: [{ type: 'dealOpened', data: { contractType, templateHash, expiresAt } }],
    tokens: [{ token, holder: 'respondent' }],
    announcements: announce(deal, 'negotiation.pending', {
      negotiationToken: token,
      contractType,
      dealName: name,
    }),
  };
}

/** Why this account cannot join the deal, whichever playbook it brings. */
export function refuseRespondent(deal: Deal, accountId: string, at: Instant): Refusal | undefined {
  if (deal.respondent !== null) {
    const message = 'The deal is no longer pending: its negotiationToken has been used.';
    return refuse('conflict', 'deal_not_pending', message, 'negotiationToken');
  }
  if (deal.status !== 'PENDING_RESPONDENT' || at >= deal.expiresAt) {
    const message = `The deal is no longer pending: its negotiationToken expired at ${deal.expiresAt}.`;
    return refuse('conflict', 'token_expired', message, 'negotiationToken');
  }
  if (accountId === deal.initiator.accountId) {
    const message = 'You cannot join your own deal. Pass the negotiationToken to the other side.';
    return refuse('invalid', 'own_deal', message, 'negotiationToken');
  }
  return undefined;
}

export function decideJoin(
  deal: Deal,
  { respondent: arrival, template, roomId, at }: JoinDeal,
): Decision<Deal> {
  const refusal = refuseRespondent(deal, arrival.account.id, at);
  if (refusal) return refusal;

  if (arrival.playbook.contractType !== deal.contractType) {
    const message = `playbookId names a playbook for ${arrival.playbook.contractType}, and the deal is for ${deal.contractType}.`;
    return refuse('invalid', 'other_contract_type', message, 'playbookId');
  }

  const respondent = partyOf(arrival);
  const joined = { type: 'respondentJoined', data: { company: respondent.company } };
  const stances = { initiator: deal.initiator.stance, respondent: respondent.stance };
  const settlement = settle({ template, governingLaw: deal.governingLaw, stances });

  if (!settlement.agreed) {
    const failure = { reason: settlement.reason, conflicts: settlement.conflicts };
    return fail({ ...deal, status: 'FAILED', respondent, failure, resolvedAt: at }, joined);
  }
  return agree(
    { ...deal, status: 'AGREED', respondent, roomId, terms: settlement, resolvedAt: at, contractHash: null },
    joined,
  );
}

export function decideExpire(deal: Deal, at: Instant): Decision<Deal> {
  if (deal.status !== 'PENDING_RESPONDENT' || at < deal.expiresAt) return UNCHANGED;

  const failure = { reason: 'The negotiation token expired before a respondent joined', conflicts: [] };
  return fail({ ...deal, status: 'FAILED', failure, resolvedAt: at }, { type: 'tokenExpired' });
}

/** The first PDF to arrive is the contract. Any other that was made at the same time is dropped. */
export function decideKeepContract(deal: Deal, pdf: Uint8Array): Decision<Deal> {
  if (deal.status !== 'AGREED' || deal.contractHash !== null) return UNCHANGED;

  const contractHash = sha256(pdf);
  return {
    state: { ...deal, contractHash },
    events: [{ type: 'contractSealed', data: { sha256: contractHash } }],
    files: [{ name: CONTRACT_PDF, bytes: pdf, isSealed: true }],
  };
}

function agree(deal: AgreedDeal, cause: CaseEvent): Change<Deal> {
  const { roomId: dealRoomId, status, contractType, governingLaw, name: dealName } = deal;
  const clauses = deal.terms.clauses.map(({ clauseId, optionCode }) => ({ clauseId, optionCode }));

  return {
    state: deal,
    events: [cause, { type: 'dealAgreed', data: { clauses } }],
    announcements: announce(deal, 'negotiation.agreed', {
      dealRoomId,
      status,
      contractType,
      governingLaw,
      dealName,
    }),
  };
}

function fail(deal: FailedDeal, cause: CaseEvent): Change<Deal> {
  const { reason, conflicts } = deal.failure;
  const data = { status: deal.status, failureReason: reason, ...(conflicts.length > 0 ? { conflicts } : {}) };

  return {
    state: deal,
    events: [cause, { type: 'dealFailed', data: { reason } }],
    announcements: announce(deal, 'negotiation.failed', data),
  };
}

function announce(deal: Deal, event: WebhookEvent, data: Record<string, unknown>): Announcement[] {
  return DEAL.membersOf(deal).map((accountId) => ({
    accountId,
    event,
    data: { agentDealRoomId: deal.id, ...data },
  }));
}

function partyOf({ account, playbook, email, company }: Arrival): DealParty {
  const entries = playbook.terms.entries.map(({ notes: _private, ...entry }) => entry);
  return { accountId: account.id, company: company ?? account.name, email, stance: { entries } };
}
