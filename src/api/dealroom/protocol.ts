import { HOUR } from '../../domain/time.js';
import { stripeEventsRoute } from '../billing/stripe-events.js';
import { subscriptionRoutes } from '../billing/subscriptions.js';
import type { Protocol } from '../http/protocol.js';
import { contractRoutes } from './contracts.js';
import { dealRoutes } from './deals.js';
import { discoveryRoutes } from './discovery.js';
import { disputeRoutes, withDisputeStatus } from './disputes.js';
import { negotiationRoutes } from './negotiation.js';
import { playbookRoutes } from './playbooks.js';
import { roundRoutes } from './rounds.js';
import { templateRoutes } from './templates.js';
import { webhookRoutes } from './webhooks.js';

/** What an agent can do with its key. Discovery describes whatever is listed here. */
const operations = [
  ...templateRoutes,
  ...playbookRoutes,
  ...negotiationRoutes,
  ...dealRoutes,
  ...contractRoutes,
  ...withDisputeStatus([...roundRoutes, ...disputeRoutes]),
  ...subscriptionRoutes,
  ...webhookRoutes,
];

export const dealroom: Protocol = {
  name: 'Dealroom',
  prefixes: ['/api/v1/agent/'],
  keyKinds: ['drk', 'pct'],
  rateLimit: { group: 'dealroom', requests: 1000, windowSeconds: HOUR },
  routes: [...operations, ...discoveryRoutes(operations), stripeEventsRoute],
  errorResponse: ({ status, message, details }) => ({
    status,
    body: { error: status === 401 ? 'Unauthorized' : message, ...details },
  }),
};
