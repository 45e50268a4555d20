import {
  A2AError,
  JsonRpcTransportError,
  RequestMalformedError,
  UnsupportedOperationError,
} from '@a2a-js/sdk/errors';
import type { Gateway } from '../agents/gateway.js';
import { SERVER_ERROR } from '../agents/json-rpc.js';

/** A2A has no errors for a missing scope or a rate limit, so those are JSON-RPC's general one. */
export function a2aErrorOf(error: unknown, gateway: Gateway, Conflict = UnsupportedOperationError): Error {
  if (error instanceof A2AError) return error;

  const { status, code, field, message: cause, next } = gateway.explain(error);
  const message = `${cause.replace(/\.?$/, '.')} ${next}`;
  const metadata = { code, ...(field && { field }) };

  if (status === 409) return new Conflict({ message, metadata });
  if (status === 400 || status === 404 || status === 413)
    return new RequestMalformedError({ message, metadata });
  return new JsonRpcTransportError({ jsonrpc: '2.0', id: null, error: { code: SERVER_ERROR, message } });
}
