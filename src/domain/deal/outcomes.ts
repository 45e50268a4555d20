/** The steps that several rules lead to, each with its audit event and its webhooks. */
import type { CaseEvent, Change } from '../case.js';
import type { Instant } from '../time.js';
import type { Announcement, WebhookEvent } from '../webhooks/events.js';
import {
  type AgreedDeal,
  DEAL,
  type Deal,
  type FailedDeal,
  type Formalities,
  type SettledDeal,
  type SuggestedDeal,
} from './deal.js';
import type { Selection } from './engine/utility.js';

export function suggest(deal: SuggestedDeal, cause: CaseEvent): Change<Deal> {
  return {
    state: deal,
    events: [cause, { type: 'termsSuggested', data: { clauses: selectionsOf(deal) } }],
    announcements: announceTerms(deal, 'negotiation.suggested'),
  };
}

export function agree(
  settled: SettledDeal,
  { formalities, at }: { formalities: Formalities; at: Instant },
  cause: CaseEvent,
): Change<Deal> {
  const deal: AgreedDeal = {
    ...settled,
    ...formalities,
    status: 'AGREED',
    resolvedAt: at,
    contractHash: null,
  };

  return {
    state: deal,
    events: [cause, { type: 'dealAgreed', data: { clauses: selectionsOf(deal), ...formalities } }],
    announcements: announceTerms(deal, 'negotiation.agreed'),
  };
}

export function fail(deal: FailedDeal, cause: CaseEvent): Change<Deal> {
  const { reason, conflicts } = deal.failure;
  const data = { status: deal.status, failureReason: reason, ...(conflicts.length > 0 ? { conflicts } : {}) };

  return {
    state: deal,
    events: [cause, { type: 'dealFailed', data: { reason } }],
    announcements: announce(deal, 'negotiation.failed', data),
  };
}

export function announce(
  deal: Deal,
  event: WebhookEvent,
  data: Record<string, unknown>,
  accountIds: string[] = DEAL.membersOf(deal),
): Announcement[] {
  return accountIds.map((accountId) => ({ accountId, event, data: { agentDealRoomId: deal.id, ...data } }));
}

function announceTerms(deal: SuggestedDeal | AgreedDeal, event: WebhookEvent): Announcement[] {
  const { roomId: dealRoomId, status, contractType, governingLaw, name: dealName } = deal;
  return announce(deal, event, { dealRoomId, status, contractType, governingLaw, dealName });
}

/** Without the scores, since both parties can read the audit trail. */
function selectionsOf({ terms }: SettledDeal): Selection[] {
  return terms.clauses.map(({ clauseId, optionCode }) => ({ clauseId, optionCode }));
}
