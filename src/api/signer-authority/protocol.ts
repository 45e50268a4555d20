import { ENVELOPE_EVENTS } from '../../domain/envelope/events.js';
import { MINUTE } from '../../domain/time.js';
import { ALL_EVENTS } from '../../domain/webhooks/events.js';
import type { Problem } from '../http/problems.js';
import type { Protocol } from '../http/protocol.js';
import { evidenceRoute } from '../proof/evidence.js';
import { logRoutes } from '../proof/log-routes.js';
import { webhookRoutes } from '../signing/webhook-routes.js';
import { disputeRoutes } from './disputes.js';
import { envelopeRoutes } from './envelopes.js';
import { keyRoutes } from './keys.js';
import { lifecycleRoutes } from './lifecycle.js';
import { proofRoutes } from './proof.js';

const webhooks = webhookRoutes({
  dialect: 'standard',
  label: '',
  eventsOpenTo: (key) => (key?.kind === 'pct' ? ALL_EVENTS : ENVELOPE_EVENTS),
  replyWith: (webhook) => webhook,
  answerWith: (webhook) => webhook,
});

export const signerAuthority: Protocol = {
  name: 'SignerAuthority',
  prefixes: ['/api/'],
  keyKinds: ['sa', 'pct'],
  rateLimit: { group: 'signer-authority', requests: 600, windowSeconds: MINUTE },
  routes: [
    ...envelopeRoutes,
    ...lifecycleRoutes,
    ...proofRoutes,
    ...disputeRoutes,
    ...keyRoutes,
    ...webhooks,
    ...logRoutes,
    evidenceRoute,
  ],
  errorResponse: (problem) => ({
    // The protocol has no status for a conflict, and its clients take a 400 for any request that cannot be met.
    status: problem.status === 409 ? 400 : problem.status,
    body: { error: { type: typeOf(problem), message: asSentence(problem.message), param: problem.field } },
  }),
};

function typeOf({ status }: Problem): string {
  if (status === 401 || status === 403) return 'authentication_error';
  if (status === 404) return 'not_found_error';
  if (status === 429) return 'rate_limit_error';
  return status >= 500 ? 'api_error' : 'invalid_request_error';
}

/** The published form is "Title is required.", but a name such as `signerId` is spelled as it is sent. */
function asSentence(message: string): string {
  return message.replace(/^[a-z](?=[a-z]* )/, (initial) => initial.toUpperCase());
}
