import { MINUTE } from '../../domain/time.js';
import type { Protocol } from '../http/protocol.js';

export const offerHub: Protocol = {
  name: 'Offer Hub',
  prefixes: ['/api/v1/disputes'],
  keyKinds: ['pct'],
  rateLimit: { group: 'offer-hub', requests: 600, windowSeconds: MINUTE },
  routes: [],
  errorResponse: ({ status, message }) => ({ status, body: { error: message } }),
};
