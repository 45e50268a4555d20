import { destination, type Logger, pino, stdTimeFunctions } from 'pino';
import { currentRequestId } from './request-id.js';
import type { Settings } from './settings.js';

export type Log = Logger;

const stderr = destination({ fd: process.stderr.fd, sync: true });
let unwritten = '';

/** The lines of one turn of the event loop share a write, so `kill -9` can lose that turn's and no more. */
function gather(line: string): void {
  if (unwritten === '') setImmediate(flush);
  unwritten += line;
}

function flush(): void {
  if (unwritten !== '') stderr.write(unwritten);
  unwritten = '';
}

process.on('exit', flush);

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
    { write: gather },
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
