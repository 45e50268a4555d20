import { setTimeout as sleep } from 'node:timers/promises';

const UNIQUE_VIOLATION = '23505';

// Enough for a restart or a failover.
const OUTAGE_PATIENCE_MS = 60_000;
const OUTAGE_RETRY_MS = 500;

// Node's codes for a socket that failed, then Postgres's classes for a lost connection, too many, and a shutdown.
const UNREACHABLE_CODE = /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|08...|53300|57P0.)$/;
// pg gives these no code.
const UNREACHABLE_MESSAGE = /Connection terminated|timeout exceeded when trying to connect|not queryable/;

export function isUniqueViolation(error: unknown): boolean {
  return propertyOf(error, 'code') === UNIQUE_VIOLATION;
}

/** Whether Postgres could not be reached, so that the same request may well succeed later. */
export function isUnreachable(error: unknown): boolean {
  return (
    UNREACHABLE_CODE.test(propertyOf(error, 'code')) || UNREACHABLE_MESSAGE.test(propertyOf(error, 'message'))
  );
}

/**
 * Repeats the work while Postgres is away, for a minute at most. It is for the step after something that should
 * not be done twice. The work must be safe to repeat, since a commit whose answer was lost may have gone through.
 */
export async function outlastOutage<Result>(work: () => Promise<Result>): Promise<Result> {
  const giveUpAt = Date.now() + OUTAGE_PATIENCE_MS;

  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!isUnreachable(error) || Date.now() > giveUpAt) throw error;
      await sleep(OUTAGE_RETRY_MS);
    }
  }
}

function propertyOf(error: unknown, name: string): string {
  return typeof error === 'object' && error !== null ? String(Reflect.get(error, name)) : '';
}
