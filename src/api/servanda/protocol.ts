import { MINUTE } from '../../domain/time.js';
import type { Protocol } from '../http/protocol.js';
import { accountRoutes } from './accounts.js';
import { arbiterRoutes } from './arbiters.js';
import { conversationRoutes } from './conversation.js';
import { sessionRoutes } from './sessions.js';

export const servanda: Protocol = {
  name: 'Servanda',
  prefixes: ['/api/bot/', '/api/invites/'],
  keyKinds: ['svd', 'pct'],
  rateLimit: { group: 'servanda', requests: 1200, windowSeconds: MINUTE },
  routes: [...accountRoutes, ...sessionRoutes, ...conversationRoutes, ...arbiterRoutes],
  errorResponse: ({ status, message, code, field }) => ({ status, body: { error: message, code, field } }),
};
