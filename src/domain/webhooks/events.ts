export const DEAL_EVENTS = [
  'negotiation.pending',
  'negotiation.agreed',
  'negotiation.failed',
  'negotiation.suggested',
  'negotiation.counter',
] as const;

export const ENVELOPE_EVENTS = [
  'document.created',
  'document.signed',
  'document.completed',
  'document.verified',
  'document.expired',
] as const;

export const ALL_EVENTS = [...DEAL_EVENTS, ...ENVELOPE_EVENTS] as const;
export type WebhookEvent = (typeof ALL_EVENTS)[number];

/** News for one account. Each of its endpoints that subscribes to the event gets a delivery. */
export interface Announcement {
  accountId: string;
  event: WebhookEvent;
  data: Record<string, unknown>;
}
