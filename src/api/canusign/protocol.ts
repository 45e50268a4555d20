import { z } from 'zod';
import { CONTRACT_EVENTS } from '../../domain/envelope/events.js';
import { MINUTE } from '../../domain/time.js';
import type { Protocol } from '../http/protocol.js';
import { evidenceRoute } from '../proof/evidence.js';
import { webhookRoutes } from '../signing/webhook-routes.js';
import { contractRoutes } from './contracts.js';
import { lifecycleRoutes } from './lifecycle.js';
import { templateRoutes } from './templates.js';

const webhooks = webhookRoutes({
  dialect: 'canusign',
  label: 'Contract',
  eventsOpenTo: () => CONTRACT_EVENTS,
  replyWith: (webhook) => z.object({ success: z.boolean(), webhook }),
  answerWith: (webhook) => ({ success: true, webhook }),
});

export const canusign: Protocol = {
  name: 'CanUSign',
  prefixes: ['/api/v1/contracts'],
  keyKinds: ['canu', 'pct'],
  rateLimit: { group: 'canusign', requests: 60, windowSeconds: MINUTE, isPerKey: true },
  routes: [
    ...templateRoutes,
    ...contractRoutes,
    ...lifecycleRoutes,
    ...webhooks,
    { ...evidenceRoute, name: 'downloadContractEvidence' },
  ],
  errorResponse: ({ status, message, code, field }) => ({
    status,
    body: { success: false, error: message, code, field },
  }),
};
