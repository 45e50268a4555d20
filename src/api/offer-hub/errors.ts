import type { Account } from '../../domain/accounts.js';
import { disputeFault, type Fault } from '../../domain/dispute/faults.js';
import { Refused } from '../../domain/refusal.js';
import type { Problem } from '../http/problems.js';
import type { Route } from '../http/route.js';

/** The server's own refusals for which the contract has an error too. */
const CONTRACT_ERRORS: Record<string, { error: string; code: number }> = {
  unauthenticated: { error: 'Unauthorized', code: 3 },
  missing_scope: { error: 'Unauthorized', code: 3 },
  rate_limited: { error: 'RateLimitExceeded', code: 13 },
};

/** An error for which the contracts have no number has the code 0. */
export function errorResponse({ status, code, message, field, details }: Problem): {
  status: number;
  body: object;
} {
  const error = code.replace(/(?:^|_)(.)/g, (_whole, initial: string) => initial.toUpperCase());
  return { status, body: { error, code: details?.code ?? 0, ...CONTRACT_ERRORS[code], message, field } };
}

/** Gives input that fails its schema the error that the contract has for that field. */
export function withFieldErrors<Name>(
  fault: Fault<Name>,
  names: Record<string, NoInfer<Name>>,
  routes: Route[],
): Route[] {
  function rename(error: unknown): never {
    if (!(error instanceof Refused) || error.refusal.refused !== 'invalid_request') throw error;

    const { message, field = '' } = error.refusal;
    const name = Object.entries(names).find(([key]) => key === field.split('.').at(-1))?.[1];
    throw name ? new Refused(fault(name, message, field)) : error;
  }

  return routes.map((route) => ({
    ...route,
    run: (call, services) => route.run(call, services).catch(rename),
  }));
}

export function requireAdmin({ isAdmin }: Account): void {
  if (!isAdmin) throw new Refused(disputeFault('Unauthorized', 'Only an admin may do this.'));
}
