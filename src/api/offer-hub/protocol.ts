import { disputeFault } from '../../domain/dispute/faults.js';
import { escrowFault } from '../../domain/escrow/escrow.js';
import { MINUTE } from '../../domain/time.js';
import type { Protocol } from '../http/protocol.js';
import { timelineRoute } from '../matters/timeline.js';
import { deskRoutes } from './desk.js';
import { disputeRoutes } from './disputes.js';
import { errorResponse, withFieldErrors } from './errors.js';
import { escrowRoutes } from './escrows.js';
import { evidenceRoutes } from './evidence.js';
import { ledgerRoutes } from './ledger.js';
import { neutralRoutes } from './neutrals.js';
import { sessionRoutes } from './sessions.js';
import { settingRoutes } from './settings.js';

const DISPUTE_FIELDS = {
  job_id: 'InvalidDisputeLevel',
  reason: 'InvalidDisputeLevel',
  dispute_amount: 'InvalidDisputeLevel',
  description: 'EvidenceNotFound',
  mediator: 'InvalidMediator',
  arbitrator: 'InvalidArbitrator',
  decision: 'InvalidOutcome',
  address: 'InvalidAddress',
  client: 'InvalidAddress',
  freelancer: 'InvalidAddress',
  default_timeout: 'InvalidTimeout',
  min_timeout: 'InvalidTimeout',
  timeout_seconds: 'InvalidTimeout',
} as const;

const ESCROW_FIELDS = {
  amount: 'InvalidAmount',
  result: 'InvalidDisputeResult',
  description: 'InvalidMilestone',
  client: 'InvalidAddress',
  freelancer: 'InvalidAddress',
  arbitrator: 'InvalidAddress',
  timeout_secs: 'InvalidTimeout',
} as const;

export const offerHub: Protocol = {
  name: 'Offer Hub',
  prefixes: ['/api/v1/disputes', '/api/v1/neutrals', '/api/v1/escrows', '/api/v1/ledger'],
  keyKinds: ['pct'],
  rateLimit: { group: 'offer-hub', requests: 600, windowSeconds: MINUTE },
  routes: [
    // The fixed paths come first, or `/disputes/config` would be read as the dispute of a job named "config".
    ...withFieldErrors(disputeFault, DISPUTE_FIELDS, [
      ...deskRoutes,
      ...settingRoutes,
      ...disputeRoutes,
      ...evidenceRoutes,
      ...sessionRoutes,
      ...neutralRoutes,
    ]),
    ...withFieldErrors(escrowFault, ESCROW_FIELDS, [...escrowRoutes, ...ledgerRoutes]),
    timelineRoute,
  ],
  errorResponse,
};
