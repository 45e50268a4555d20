import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { parse } from 'node:querystring';
import type { Context } from 'koa';
import { Refused, refuse } from '../../domain/refusal.js';

export const MOST_BODY_BYTES = 1024 * 1024;

// A value takes far more memory once parsed than as text, so a limit on bytes alone would let a body fill the heap.
const MOST_VALUES = 150_000;

/** Whatever the Content-Type says, since `curl -d` labels JSON as a form. An empty body reads as `{}`. */
export async function readJsonBody(context: Context, mostBytes = MOST_BODY_BYTES): Promise<unknown> {
  return parseJson(await readText(context, mostBytes), 'The body');
}

/** A field that comes several times, as ticked boxes do, reads as a list. */
export async function readFormBody(context: Context, mostBytes = MOST_BODY_BYTES): Promise<object> {
  return parse(await readText(context, mostBytes));
}

export function parseJson(text: string, subject: string): unknown {
  if (text.trim() === '') return {};

  if (hasTooManyValues(text)) {
    const message = `${subject} has more than ${MOST_VALUES.toLocaleString('en')} values.`;
    throw new Refused(refuse('too_large', 'body_too_large', message));
  }

  try {
    return JSON.parse(text.trim());
  } catch (error) {
    throw unreadable(`${subject} is not valid JSON: ${(error as SyntaxError).message.toWellFormed()}.`);
  }
}

/** Counts the commas and opening brackets outside strings, since each of them begins a value. */
function hasTooManyValues(json: string): boolean {
  if (json.length <= MOST_VALUES) return false;

  const marks = /\\.|[",[{]/g;
  let isInString = false;
  let values = 0;

  for (let mark = marks.exec(json); mark && values <= MOST_VALUES; mark = marks.exec(json)) {
    if (mark[0] === '"') isInString = !isInString;
    else if (!isInString) values += 1;
  }
  return values > MOST_VALUES;
}

async function readText(context: Context, mostBytes: number): Promise<string> {
  const compression = context.get('Content-Encoding').toLowerCase();
  if (compression !== '' && compression !== 'identity') {
    throw unreadable('The body must not be compressed. Send it without a Content-Encoding.');
  }

  const bytes = await readBytes(context.req, mostBytes);
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes, context.request.charset);
  try {
    // The decoder also drops a byte-order mark.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw unreadable(
      `The body cannot be read as ${encoding}. Save it as UTF-8, or name its charset in Content-Type.`,
    );
  }
}

export function readBytes(request: IncomingMessage, mostBytes = MOST_BODY_BYTES): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;

    // The rest still flows in and is dropped. Closing the socket instead would hide the answer from most clients.
    const refuseAsTooLarge = (): void => {
      request.off('data', keep);
      const message = `The body is larger than ${mostBytes.toLocaleString('en')} bytes.`;
      reject(new Refused(refuse('too_large', 'body_too_large', message)));
    };
    const keep = (chunk: Buffer): void => {
      length += chunk.length;
      if (length > mostBytes) refuseAsTooLarge();
      else chunks.push(chunk);
    };
    const refuseAsCutOff = (): void => reject(unreadable('The body was cut off.'));

    if (request.destroyed) return refuseAsCutOff();
    request.on('data', keep);
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', refuseAsCutOff);
    if (Number(request.headers['content-length']) > mostBytes) refuseAsTooLarge();
  });
}

/** JSON starts with an ASCII character, so UTF-16 shows in its first two bytes even without a byte-order mark. */
function markedEncoding([first, second, third]: Buffer): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/** Some clients label every body Latin-1. Bytes that are valid UTF-8 are hardly ever anything else. */
function declaredEncoding(bytes: Buffer, charset: string): string {
  return charset === '' || isUtf8(bytes) ? 'utf-8' : charset;
}

function unreadable(message: string): Refused {
  return new Refused(refuse('invalid', 'unreadable_body', message));
}
