import type { Client } from '@temporalio/client';
import type { Database } from '../db/database.js';
import { Notifications } from '../db/notifications.js';
import type { Press } from '../documents/press.js';
import type { Log } from '../log.js';
import { OperatorError } from '../operator-error.js';
import { openTemporal, type TemporalAccess } from '../outbox/temporal.js';
import { openServerPress } from '../sealing/sealer.js';
import type { Settings } from '../settings.js';
import { connectDatabase } from './database.js';
import type { Lifetime } from './lifetime.js';
import { unlockSecrets } from './secret-keys.js';

export interface Backends {
  databaseUrl: string;
  temporalAddress: string;
}

/** What the API and the worker both run on. */
export interface Parts {
  db: Database;
  notifications: Notifications;
  temporal: Client;
  temporalAccess: TemporalAccess;
  press: Press;
  settings: Settings;
  log: Log;
}

export async function openParts(
  lifetime: Lifetime,
  settings: Settings,
  log: Log,
  backends: Backends,
): Promise<Parts> {
  const db = await unlockSecrets(await connectDatabase(lifetime, backends.databaseUrl, log), settings, log);

  const notifications = await Notifications.open(backends.databaseUrl, log);
  lifetime.atEnd(() => notifications.close());

  const temporalAccess = { ...settings.temporal, address: backends.temporalAddress };
  const temporal = openTemporal(temporalAccess);
  lifetime.atEnd(() => temporal.connection.close());

  const press = await openServerPress(db, settings);
  lifetime.atEnd(() => press.close());

  return { db, notifications, temporal, temporalAccess, press, settings, log };
}

/** The backends of a process that starts none of its own. */
export function requireBackends({ databaseUrl, temporal }: Settings, command: string): Backends {
  if (databaseUrl && temporal.address) return { databaseUrl, temporalAddress: temporal.address };

  const missing = databaseUrl ? 'TEMPORAL_ADDRESS' : 'DATABASE_URL';
  throw new OperatorError(
    `pacta ${command} needs ${missing}. Set it, or run pacta start, which brings its own.`,
  );
}
