import type { RateLimit } from '../../db/rate-limits.js';
import type { KeyKind } from '../../domain/accounts.js';
import type { Problem } from './problems.js';
import type { Route } from './route.js';

/** One of the public APIs that Pacta speaks. */
export interface Protocol {
  name: string;
  /** An unknown path that starts with one of these gets this protocol's error body. */
  prefixes: string[];
  keyKinds: KeyKind[];
  /** For each account, or on a public route for each IP address. */
  rateLimit: RateLimit;
  routes: Route[];
  errorResponse(problem: Problem): { status: number; body: object };
}
