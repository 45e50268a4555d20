import { z } from 'zod';
import { type JsonSchema, jsonSchemaOf } from '../http/json-schema.js';
import type { Protocol } from '../http/protocol.js';
import type { Door } from '../http/serve-routes.js';

const message = z.string().describe('What went wrong, in words that can be shown to a person');
const code = z.string().describe('Stable, for programs');
const field = z.string().optional().describe('The field at fault, such as signers[1].email');

/** What each protocol's `errorResponse` builds, by the protocol's name. */
const ERROR_BODIES: Record<string, z.ZodType> = {
  Dealroom: z.object({ error: message }),
  Servanda: z.object({ error: message, code, field }),
  'Offer Hub': z.object({
    error: code,
    code: z.number().describe('The contract’s number for the error, or 0 where it has none'),
    message,
    field,
  }),
  SignerAuthority: z.object({ error: z.object({ type: code, message, param: field }) }),
  CanUSign: z.object({ success: z.literal(false), error: message, code, field }),
};

export const ERROR_MEANINGS: Record<number, string> = {
  400: 'The input is wrong, or the request cannot be met. The message names the cause',
  401: 'The key is missing, unknown, revoked, or of another API',
  403: 'The key lacks the scope, or the account may not do this',
  404: 'There is no such thing, or it belongs to another account',
  409: 'The present state does not allow this, or the Idempotency-Key was used for another request',
  413: 'The body, or something in it, is too large',
  429: 'A rate limit or an allowance is used up',
  500: 'A fault in the server, which has logged it',
  502: 'An outside service failed',
  503: 'A service that this needs is unreachable or not set up',
};

export function errorSchemaOf({ name }: Protocol): JsonSchema {
  const body = ERROR_BODIES[name];
  if (!body) throw new Error(`The error body of ${name} is not described.`);
  return jsonSchemaOf(body);
}

/** As the protocol sends them: one that has no status for a conflict answers 400. */
export function errorStatusesOf({ protocol, route }: Door): number[] {
  const impossible = [
    ...(route.access === 'public' ? [401, 403] : []),
    ...(route.method === 'GET' ? [413, 502] : []),
  ];

  return Object.keys(ERROR_MEANINGS)
    .map(Number)
    .filter((status) => !impossible.includes(status))
    .map((status) => protocol.errorResponse({ status, code: '', message: '' }).status);
}
