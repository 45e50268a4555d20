import type { CaseEvent } from '../case.js';
import type { Instant } from '../time.js';

/** What webhooks may subscribe to, under the names that the contracts emit. */
export const DISPUTE_EVENTS = [
  'dispute_opened',
  'evidence_added',
  'evidence_file_uploaded',
  'mediator_assigned',
  'mediation_session_opened',
  'mediation_session_settled',
  'mediation_session_failed',
  'model_ruling_proposed',
  'model_ruling_appealed',
  'escalated_to_arbitration',
  'arbitrator_assigned',
  'neutral_unavailable',
  'neutral_withdrawn',
  'reminder_sent',
  'vote_cast',
  'deadline_extended',
  'dispute_resolved',
  'dispute_timeout',
  'award_sealed',

  'initiated_contract',
  'deposited_fund',
  'released_fund',
  'auto_released',
  'escrow_disputed',
  'escrow_resolved',
  'escrow_milestone_added',
  'escrow_milestone_approved',
  'escrow_milestone_released',

  'account_credited',
  'account_debited',
  'payout_made',

  'contract_initialized',
  'timeout_updated',
  'cfg_upd',
  'contract_paused',
  'contract_unpaused',
  'suspicious_activity_reported',
  'circuit_breaker_reset',
  'rate_limit_updated',
  'mediator_added',
  'mediator_removed',
  'arbitrator_added',
  'arbitrator_removed',
  'moderator_added',
  'moderator_removed',
] as const;
export type DisputeEvent = (typeof DISPUTE_EVENTS)[number];

/** The audit trail and the signals spell an event as every other case does: `disputeOpened`. */
export function happened(event: DisputeEvent, data: Record<string, unknown> = {}): CaseEvent {
  return { type: auditTypeOf(event), data };
}

/** Undefined for an entry of the audit trail that is no event of the contracts. */
export function eventOf(auditType: string): DisputeEvent | undefined {
  return DISPUTE_EVENTS.find((event) => auditTypeOf(event) === auditType);
}

/** How the contracts give a time. */
export function unixSeconds(instant: Instant): number {
  return Math.floor(Date.parse(instant) / 1000);
}

function auditTypeOf(event: DisputeEvent): string {
  return event.replace(/_(.)/g, (_whole, initial: string) => initial.toUpperCase());
}
