import { HOUR } from '../../domain/time.js';
import type { Protocol } from '../http/protocol.js';
import { dealRoutes } from './deals.js';
import { negotiationRoutes } from './negotiation.js';
import { playbookRoutes } from './playbooks.js';
import { templateRoutes } from './templates.js';
import { webhookRoutes } from './webhooks.js';

export const dealroom: Protocol = {
  name: 'Dealroom',
  prefixes: ['/api/v1/agent/'],
  keyKinds: ['drk', 'pct'],
  rateLimit: { group: 'dealroom', requests: 1000, windowSeconds: HOUR },
  routes: [...templateRoutes, ...playbookRoutes, ...negotiationRoutes, ...dealRoutes, ...webhookRoutes],
  errorResponse: ({ status, message, details }) => ({
    status,
    body: { error: status === 401 ? 'Unauthorized' : message, ...details },
  }),
};
