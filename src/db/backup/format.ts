/**
 * A backup is gzipped JSON, one value a line: a header, then each table's name followed by its rows, then an ending.
 * A row lists its values in Postgres's own text form, which every type reads back exactly.
 */
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { OperatorError } from '../../operator-error.js';

const NEWLINE = 0x0a;

export const header = z.object({
  pactaBackup: z.literal(1),
  createdAt: z.string(),
  migrations: z.array(z.string()).min(1),
  secretKeys: z.array(z.string()),
});

const row = z.array(z.string().nullable());
const tableStart = z.object({ table: z.string(), columns: z.array(z.string()) });
const ending = z.object({ sequences: z.record(z.string(), z.string()) });
export const entry = z.union([row, tableStart, ending]);

export type Row = z.infer<typeof row>;
export type Line = z.infer<typeof header> | z.infer<typeof entry>;

export function damaged(cause?: unknown): OperatorError {
  return new OperatorError(
    'The file is damaged, cut short, or not made by pacta backup. Nothing was restored.',
    {
      cause,
    },
  );
}

export function parseLine<Value>(schema: z.ZodType<Value>, line: unknown): Value {
  const parsed = schema.safeParse(line);
  if (!parsed.success) throw damaged(parsed.error);
  return parsed.data;
}

/** Splits by bytes, since some versions of `readline` also end a line at U+2028, which JSON leaves as it is. */
export async function* readLines(file: Readable): AsyncGenerator<unknown> {
  // An error of either stream ends the loop below.
  const text = pipeline(file, createGunzip(), () => undefined);
  let begun: Buffer[] = [];

  try {
    for await (let chunk of text as AsyncIterable<Buffer>) {
      for (let end = chunk.indexOf(NEWLINE); end !== -1; end = chunk.indexOf(NEWLINE)) {
        yield JSON.parse(Buffer.concat([...begun, chunk.subarray(0, end)]).toString());
        begun = [];
        chunk = chunk.subarray(end + 1);
      }
      begun.push(chunk);
    }
  } catch (cause) {
    throw cause instanceof OperatorError ? cause : damaged(cause);
  }
}
