import { isUnreachable } from '../../db/faults.js';
import { type RefusalKind, Refused } from '../../domain/refusal.js';
import type { Log } from '../../log.js';

/** An error as a caller may be told of it, before its protocol gives it a shape. */
export interface Problem {
  status: number;
  code: string;
  message: string;
  field?: string | undefined;
  details?: Record<string, unknown> | undefined;
}

const STATUSES: Record<RefusalKind, number> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  exhausted: 429,
  upstream_failed: 502,
  unavailable: 503,
};

/** Only a refusal's words reach the caller. Any other error is logged, and the caller gets a fixed text. */
export function problemOf(error: unknown, log: Log): Problem {
  if (error instanceof Refused) {
    const { kind, refused, message, field, details } = error.refusal;
    return { status: STATUSES[kind], code: refused, message, field, details };
  }

  if (isUnreachable(error)) {
    log.warn({ error }, 'A request could not reach Postgres');
    return {
      status: 503,
      code: 'unavailable',
      message: 'The database cannot be reached. Try again shortly.',
    };
  }

  log.error({ error }, 'A request failed');
  return {
    status: 500,
    code: 'internal_error',
    message: 'Something went wrong on the server. It has been logged.',
  };
}
