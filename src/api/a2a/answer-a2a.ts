import { formatSSEErrorEvent, formatSSEEvent } from '@a2a-js/sdk';
import { LegacyJsonRpcTransportHandler } from '@a2a-js/sdk/compat/v0_3/server';
import { A2A_ERROR_CODE, VersionNotSupportedError } from '@a2a-js/sdk/errors';
import { JsonRpcTransportHandler, ServerCallContext } from '@a2a-js/sdk/server';
import type { Context } from 'koa';
import { z } from 'zod';
import type { Gateway } from '../agents/gateway.js';
import { TaskDesk } from './task-desk.js';

// Often enough that no proxy takes a quiet stream for a dead one.
const HEARTBEAT_MS = 15_000;

// The connection closes with its stream, or one that a stop has ended would keep the server waiting.
const STREAM_HEADERS = {
  'Content-Type': 'text/event-stream',
  'X-Accel-Buffering': 'no',
  Connection: 'close',
};

const head = z
  .object({ id: z.union([z.string(), z.number()]).nullable().catch(null), method: z.string().catch('') })
  .catch({ id: null, method: '' });

export async function answerA2a(context: Context, gateway: Gateway, message: unknown): Promise<void> {
  const { id, method } = head.parse(message);
  // Without the header, the method's spelling tells the version: `message/send` or `SendMessage`.
  const version =
    context.get('A2A-Version').replace(/^(\d+\.\d+)\.\d+$/, '$1') || (method.includes('/') ? '0.3' : '1.0');

  const isLegacy = version === '0.3';
  const Transport = isLegacy ? LegacyJsonRpcTransportHandler : JsonRpcTransportHandler;
  const mapError = isLegacy
    ? LegacyJsonRpcTransportHandler.mapToLegacyJSONRPCError
    : JsonRpcTransportHandler.mapToJSONRPCError;
  const failureOf = (error: unknown): object => ({ jsonrpc: '2.0', id, error: mapError(error) });

  try {
    if (!isLegacy && version !== '1.0') throw new VersionNotSupportedError('Pacta speaks A2A 1.0 and 0.3.');

    const call = new ServerCallContext({ requestedVersion: version });
    const answer = await new Transport(new TaskDesk(gateway)).handle(
      message as Record<string, unknown>,
      call,
    );

    if (Symbol.asyncIterator in answer) await sendStream(context, answer, failureOf);
    else
      context.body =
        'error' in answer ? { ...answer, error: blameTheShape(answer.error as RpcError) } : answer;
  } catch (error) {
    context.body = failureOf(error);
  }
}

interface RpcError {
  code: number;
  message: string;
}

/** The desk names all its own errors, so an "internal" one is the SDK tripping over parameters of the wrong shape. */
function blameTheShape(error: RpcError): RpcError {
  if (error.code !== A2A_ERROR_CODE.INTERNAL_ERROR) return error;
  return {
    code: A2A_ERROR_CODE.INVALID_PARAMS,
    message: 'params does not have the shape that this method takes.',
  };
}

async function sendStream(
  context: Context,
  events: AsyncGenerator<unknown, void>,
  failureOf: (error: unknown) => object,
): Promise<void> {
  // Awaited before any header is sent, so that a refusal is a plain answer.
  const first = await events.next();

  // Written here and not handed to Koa, since the request's signal works only while its handler runs.
  const { res: response } = context;
  context.respond = false;
  context.status = 200;
  response.writeHead(200, STREAM_HEADERS);
  const heartbeat = setInterval(() => response.write(':\n\n'), HEARTBEAT_MS);

  try {
    if (!first.done) response.write(formatSSEEvent(first.value));
    for await (const event of events) response.write(formatSSEEvent(event));
  } catch (error) {
    response.write(formatSSEErrorEvent(failureOf(error)));
  } finally {
    clearInterval(heartbeat);
    response.end();
  }
}
