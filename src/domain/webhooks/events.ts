import { DEAL_EVENTS } from '../deal/events.js';
import { DISPUTE_EVENTS } from '../dispute/events.js';
import { CONTRACT_EVENTS, ENVELOPE_EVENTS } from '../envelope/events.js';
import { MEDIATION_EVENTS } from '../mediation/events.js';

export const ALL_EVENTS = [
  ...DEAL_EVENTS,
  ...ENVELOPE_EVENTS,
  ...CONTRACT_EVENTS,
  ...MEDIATION_EVENTS,
  ...DISPUTE_EVENTS,
] as const;
export type WebhookEvent = (typeof ALL_EVENTS)[number];

/** News for one account. Each of its endpoints that subscribes to the event gets a delivery. */
export interface Announcement {
  accountId: string;
  event: WebhookEvent;
  data: Record<string, unknown>;
}
