import { MINUTE } from '../../domain/time.js';
import type { Protocol } from '../http/protocol.js';

export const canusign: Protocol = {
  name: 'CanUSign',
  prefixes: ['/api/v1/contracts'],
  keyKinds: ['canu', 'pct'],
  rateLimit: { group: 'canusign', requests: 600, windowSeconds: MINUTE },
  routes: [],
  errorResponse: ({ status, message }) => ({ status, body: { error: message } }),
};
