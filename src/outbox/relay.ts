import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '@temporalio/client';
import type { Database } from '../db/database.js';
import type { Notifications } from '../db/notifications.js';
import { exchangeSignals, type Lease, type OutboxRow, postponeSignals, THIS_PROCESS } from '../db/outbox.js';
import { Doorbell } from '../doorbell.js';
import type { Log } from '../log.js';
import { SIGNAL_TIMEOUT_SECONDS, sendSignal } from './send-signal.js';

// A flood of starts starves the workflows that it has started, so few signals are in flight at a time.
// Fewer still are one account's, since another's signal waits for them and then shares the machine with as many.
const LEASE: Lease = { most: 16, mostOfAccount: 4, seconds: SIGNAL_TIMEOUT_SECONDS + 1 };
const RETRY_SECONDS = 1;
// A notification announces this process's rows. Looking anyway finds those that another has left behind.
const IDLE_MS = 1000;

export interface RelayParts {
  db: Database;
  temporal: Client;
  notifications: Notifications;
  log: Log;
  /** Called before each pass, which comes at least once a second. */
  beforePass?: () => Promise<void>;
}

/** Turns committed outbox rows into signals, at least once each. Any number of relays can run side by side. */
export function startRelay(parts: RelayParts): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const doorbell = new Doorbell();
  const subscriptions = [THIS_PROCESS, ''].map((origin) =>
    parts.notifications.subscribe('outbox_filled', origin, doorbell.ring),
  );
  const running = relayUntil(stopping.signal, doorbell, parts);

  return {
    async stop() {
      for (const unsubscribe of subscriptions) unsubscribe();
      stopping.abort();
      await running;
    },
  };
}

async function relayUntil(stopped: AbortSignal, doorbell: Doorbell, parts: RelayParts): Promise<void> {
  const { db, log } = parts;
  let isFailing = false;
  let sent: string[] = [];

  while (!stopped.aborted) {
    try {
      await parts.beforePass?.();
      const rows = await exchangeSignals(db, sent, LEASE);
      sent = await sendBatch(parts, rows);

      if (sent.length === 0) await doorbell.wait(IDLE_MS, stopped);
      else if (isFailing) log.info('Signals reach Temporal again');
      if (sent.length > 0) isFailing = false;
    } catch (error) {
      if (!isFailing) log.warn({ error }, 'Signals cannot be relayed. They wait in the outbox');
      isFailing = true;
      await sleep(RETRY_SECONDS * 1000);
    }
  }

  // Should this fail, those signals are only sent again.
  if (sent.length > 0) await exchangeSignals(db, sent, { ...LEASE, most: 0 }).catch(() => undefined);
}

/** Resolves to the ids of the rows that were sent, and fails if there were some and none got through. */
async function sendBatch({ db, temporal, log }: RelayParts, rows: OutboxRow[]): Promise<string[]> {
  const sent: string[] = [];
  const failures: { row: OutboxRow; error: unknown }[] = [];

  await Promise.all(
    rows.map((row) =>
      sendSignal(temporal, db, row).then(
        () => sent.push(row.id),
        (error: unknown) => failures.push({ row, error }),
      ),
    ),
  );

  const unsent = failures.map(({ row }) => row.id);
  await postponeSignals(db, unsent, RETRY_SECONDS);

  const [failure] = failures;
  if (failure && sent.length === 0) throw failure.error;
  if (failure) log.warn({ error: failure.error, signals: unsent.length }, 'Some signals will be sent again');
  return sent;
}
