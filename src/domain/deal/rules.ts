import type { Account } from '../accounts.js';
import { type Decision, type Opening, UNCHANGED } from '../case.js';
import { chooseExpiry } from '../expiry.js';
import { sha256 } from '../hashing.js';
import { isRefusal, type Refusal, refuse } from '../refusal.js';
import type { Instant } from '../time.js';
import {
  CONTRACT_PDF,
  type Deal,
  type DealParty,
  type Formalities,
  type PendingDeal,
  stancesOf,
} from './deal.js';
import { settle } from './engine/settle.js';
import { agree, announce, fail, suggest } from './outcomes.js';
import { fitParameters } from './parameters.js';
import { fitEntries, type Playbook } from './playbook.js';
import { beginRound, chooseRoundSeconds } from './rounds.js';
import type { Template } from './template.js';
import type { ContractTemplate } from './wording.js';

const DAYS_TO_JOIN = 14;

export const JOIN_MODES = ['sync', 'async'] as const;

/** One side, as it presents itself. */
export interface Arrival {
  account: Pick<Account, 'id' | 'name'>;
  playbook: Playbook;
  email: string;
  company?: string | undefined;
  roundSeconds?: number | undefined;
}

export interface OpenDeal
  extends Pick<Deal, 'id' | 'name' | 'templateHash' | 'invited' | 'parameters' | 'sign'> {
  token: string;
  template: ContractTemplate;
  initiator: Arrival;
  expiresAt?: Instant | undefined;
  at: Instant;
}

export interface JoinDeal {
  respondent: Arrival;
  mode: (typeof JOIN_MODES)[number];
  template: Template;
  roomId: string;
  formalities: Formalities;
  at: Instant;
}

export function decideOpen(command: OpenDeal): Opening<Deal> | Refusal {
  const { id, token, name, template, templateHash, invited, sign, at } = command;
  const expiresAt = chooseExpiry(command.expiresAt, at, DAYS_TO_JOIN);
  if (isRefusal(expiresAt)) return expiresAt;

  const initiator = partyOf(command.initiator, template);
  if (isRefusal(initiator)) return initiator;

  const filled = fitParameters(template, command.parameters);
  if (isRefusal(filled)) return filled;

  const { contractType, terms } = command.initiator.playbook;
  const deal: PendingDeal = {
    id,
    name,
    status: 'PENDING_RESPONDENT',
    contractType,
    templateHash,
    governingLaw: terms.governingLaw,
    language: terms.contractLanguage,
    parameters: Object.fromEntries(filled),
    sign,
    roundSeconds: command.initiator.roundSeconds ?? null,
    initiator,
    respondent: null,
    invited,
    roomId: null,
    round: null,
    createdAt: at,
    expiresAt,
    resolvedAt: null,
  };

  const { parameters } = deal;
  return {
    state: deal,
    events: [{ type: 'dealOpened', data: { contractType, templateHash, parameters, sign, expiresAt } }],
    tokens: [{ token, holder: 'respondent' }],
    announcements: announce(deal, 'negotiation.pending', {
      negotiationToken: token,
      contractType,
      dealName: name,
    }),
  };
}

/** Why the deal's token opens nothing any more. */
export function refuseToken(deal: Deal, at: Instant): Refusal | undefined {
  const notPending = (code: string, cause: string): Refusal =>
    refuse('conflict', code, `The deal is no longer pending: ${cause}.`, 'negotiationToken');

  if (deal.respondent !== null) return notPending('deal_not_pending', 'its negotiationToken has been used');
  if (at >= deal.expiresAt)
    return notPending('token_expired', `its negotiationToken expired at ${deal.expiresAt}`);
  if (deal.status === 'FAILED') return notPending('deal_not_pending', 'its initiator has withdrawn it');
  return undefined;
}

/** Why this account cannot join the deal, whichever playbook it brings. */
export function refuseRespondent(deal: Deal, accountId: string, at: Instant): Refusal | undefined {
  const refusal = refuseToken(deal, at);
  if (refusal || accountId !== deal.initiator.accountId) return refusal;

  const message = 'You cannot join your own deal. Pass the negotiationToken to the other side.';
  return refuse('invalid', 'own_deal', message, 'negotiationToken');
}

export function decideJoin(deal: Deal, command: JoinDeal): Decision<Deal> {
  const { respondent: arrival, mode, template, roomId, at } = command;
  const refusal = refuseRespondent(deal, arrival.account.id, at);
  if (refusal) return refusal;

  if (arrival.playbook.contractType !== deal.contractType) {
    const message = `playbookId names a playbook for ${arrival.playbook.contractType}, and the deal is for ${deal.contractType}.`;
    return refuse('invalid', 'other_contract_type', message, 'playbookId');
  }

  const respondent = partyOf(arrival, template);
  if (isRefusal(respondent)) return respondent;

  const joined = { type: 'respondentJoined', data: { company: respondent.company, mode } };
  const stances = stancesOf({ initiator: deal.initiator, respondent });
  const terms = settle({ template, governingLaw: deal.governingLaw, stances });
  if (!terms.agreed) {
    const failure = { reason: terms.reason, conflicts: terms.conflicts };
    return fail({ ...deal, status: 'FAILED', respondent, failure, resolvedAt: at }, joined);
  }

  const settled = { ...deal, respondent, roomId, terms };
  if (mode === 'sync') return agree(settled, command, joined);

  const roundSeconds = chooseRoundSeconds(deal.roundSeconds, arrival.roundSeconds);
  const round = beginRound({ number: 0, counter: null }, roundSeconds, at);
  return suggest({ ...settled, status: 'SUGGESTED', roundSeconds, round, resolvedAt: null }, joined);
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

function partyOf({ account, playbook, email, company }: Arrival, template: Template): DealParty | Refusal {
  // The playbook may have been written for another version of the template.
  const fitted = fitEntries(template, playbook.terms.entries);
  if (isRefusal(fitted)) {
    const message = `playbookId names a playbook that does not fit version ${template.version} of the template: ${fitted.message}`;
    return refuse('invalid', 'outdated_playbook', message, 'playbookId');
  }

  const entries = fitted.map(({ notes: _secret, ...entry }) => entry);
  const stance = { entries, walkAway: playbook.terms.walkAway, private: playbook.terms.private };
  return { accountId: account.id, company: company ?? account.name, email, stance };
}
