import { MINUTE } from '../../domain/time.js';
import type { Protocol } from '../http/protocol.js';

export const servanda: Protocol = {
  name: 'Servanda',
  prefixes: ['/api/bot/'],
  keyKinds: ['svd', 'pct'],
  rateLimit: { group: 'servanda', requests: 600, windowSeconds: MINUTE },
  routes: [],
  errorResponse: ({ status, message }) => ({ status, body: { error: message } }),
};
