/** The pause, and the circuit breaker that trips it. */
import { sql } from 'kysely';
import { type Desk, REPORTS_THAT_PAUSE, secondsBetween } from '../../domain/dispute/desk.js';
import { disputeFault } from '../../domain/dispute/faults.js';
import { decideExtendDispute } from '../../domain/dispute/timers.js';
import { decideExtendEscrow } from '../../domain/escrow/rules.js';
import { Refused } from '../../domain/refusal.js';
import type { Occasion } from '../cases/change.js';
import type { Database, Transaction } from '../database.js';
import { ESCROW_CONTRACT } from '../escrows/change.js';
import { apply } from './apply.js';
import { DISPUTE_CONTRACT } from './change.js';
import { aloneAtDesk, recordDeskEvent, updateDesk } from './desk.js';

export function pause(db: Database, occasion: Occasion): Promise<void> {
  return aloneAtDesk(db, (transaction, { pausedAt }) => {
    if (pausedAt) throw new Refused(disputeFault('AlreadyPaused', `The pause began at ${pausedAt}.`));
    return beginPause(transaction, 'admin', occasion);
  });
}

/** Moves every running deadline on by the length of the pause, which also wakes the workflows. */
export function unpause(db: Database, occasion: Occasion): Promise<void> {
  return aloneAtDesk(db, async (transaction, { pausedAt }) => {
    if (!pausedAt) throw new Refused(disputeFault('NotPaused', 'Nothing is paused.'));

    const seconds = secondsBetween(pausedAt, occasion.at);
    const running = await transaction
      .selectFrom('cases')
      .select(['id', 'kind'])
      .where('kind', 'in', ['dispute', 'escrow'])
      .where('dueAt', 'is not', null)
      .execute();

    for (const { id, kind } of running) {
      if (kind === 'dispute') {
        await apply(transaction, DISPUTE_CONTRACT, id, occasion, (dispute) =>
          decideExtendDispute(dispute, seconds),
        );
      } else {
        await apply(transaction, ESCROW_CONTRACT, id, occasion, (escrow) =>
          decideExtendEscrow(escrow, seconds),
        );
      }
    }

    await updateDesk(transaction, { pausedAt: null });
    await recordDeskEvent(transaction, 'contract_unpaused', { seconds }, occasion);
  });
}

/** Only staff and the server itself report. If any caller could, anybody could stop everybody's money. */
export function reportSuspicion(db: Database, reason: string, occasion: Occasion): Promise<void> {
  return aloneAtDesk(db, (transaction, desk) => countReport(transaction, desk, reason, occasion));
}

/** For what the server finds. It counts once, however often a caller leads the server to it. */
export function reportOnce(db: Database, reason: string, occasion: Occasion): Promise<void> {
  return aloneAtDesk(db, async (transaction, desk) => {
    const earlier = await transaction
      .selectFrom('disputeDeskEvents')
      .select('id')
      .where(sql`data->>'reason'`, '=', reason)
      .executeTakeFirst();
    if (!earlier) await countReport(transaction, desk, reason, occasion);
  });
}

/** Clears the count, and leaves a pause as it is. */
export function resetCircuitBreaker(db: Database, occasion: Occasion): Promise<void> {
  return aloneAtDesk(db, async (transaction) => {
    await updateDesk(transaction, { reports: 0 });
    await recordDeskEvent(transaction, 'circuit_breaker_reset', {}, occasion);
  });
}

async function countReport(
  transaction: Transaction,
  desk: Desk,
  reason: string,
  occasion: Occasion,
): Promise<void> {
  const reports = desk.reports + 1;
  await updateDesk(transaction, { reports });
  await recordDeskEvent(transaction, 'suspicious_activity_reported', { reason, count: reports }, occasion);

  if (reports >= REPORTS_THAT_PAUSE && !desk.pausedAt)
    await beginPause(transaction, 'circuit_breaker', occasion);
}

async function beginPause(
  transaction: Transaction,
  cause: 'admin' | 'circuit_breaker',
  occasion: Occasion,
): Promise<void> {
  await updateDesk(transaction, { pausedAt: occasion.at });
  await recordDeskEvent(transaction, 'contract_paused', { cause }, occasion);
}
