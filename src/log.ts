import { destination, type Logger, pino, stdTimeFunctions } from 'pino';
import { currentRequestId } from './request-id.js';
import type { Settings } from './settings.js';

export type Log = Logger;

/** JSON lines on stderr, which leaves stdout to what a command prints for its user. */
export function openLog(level: Settings['logLevel']): Log {
  return pino(
    {
      level,
      base: { pid: process.pid },
      mixin: () => ({ requestId: currentRequestId() }),
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { error: describeError },
    },
    destination({ fd: process.stderr.fd, sync: true }),
  );
}

/** Errors from drivers carry the rows, headers and URLs that they failed on, so only these fields are logged. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return String(error);

  return {
    name: error.name,
    message: error.message,
    code: 'code' in error ? error.code : undefined,
    stack: error.stack,
    cause: error.cause instanceof Error ? error.cause.message : undefined,
  };
}
