const UNIQUE_VIOLATION = '23505';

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

function propertyOf(error: unknown, name: string): string {
  return typeof error === 'object' && error !== null ? String(Reflect.get(error, name)) : '';
}
