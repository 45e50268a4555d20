import type { Client } from '@temporalio/client';
import type { Database } from '../db/database.js';
import type { Notifications } from '../db/notifications.js';
import type { Keyring } from '../db/secrets/keyring.js';
import type { Press } from '../documents/press.js';
import type { ContractTemplate } from '../domain/deal/wording.js';
import type { Log } from '../log.js';
import type { Settings } from '../settings.js';
import type { Metrics } from './operations/metrics.js';
import type { SigningServices } from './signing/services.js';

/** All that a route or a page works with. */
export interface Services extends SigningServices {
  /** Under an Idempotency-Key this is the request's transaction, so a handler must reach Postgres by nothing else. */
  db: Database;
  notifications: Notifications;
  /** For the readiness check. Routes never call Temporal: they write to the outbox. */
  temporal: Client;
  /** Encrypts the answers that are kept for idempotency keys. */
  answerKeyring: Keyring;
  press: Press;
  templates: ContractTemplate[];
  settings: Settings;
  log: Log;
  metrics: Metrics;
  /** Aborts when the server is told to stop. It serves on for a while, so that a load balancer can notice. */
  draining: AbortSignal;
  /** Aborts when the server begins to stop. */
  closing: AbortSignal;
}
