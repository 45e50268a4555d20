import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { z } from 'zod';
import { sha256 } from '../../domain/hashing.js';
import { Download, type Route } from '../http/route.js';

const file = z.object({
  fileName: z.string(),
  mediaType: z.string(),
  size: z.number().describe('In bytes'),
  sha256: z.string(),
  url: z.string().describe('Where the same key downloads it over HTTP'),
});

/** A structured result has to be an object, so a list is wrapped, and a file is described. */
export function resultSchemaOf({ reply }: Route): z.ZodType {
  if (typeof reply === 'string') return file;
  return reply instanceof z.ZodArray ? z.object({ items: reply }) : reply;
}

/** `url` is that of the route's own answer. */
export function resultOf(route: Route, answer: unknown, url: string): CallToolResult {
  if (!(answer instanceof Download))
    return structured(Array.isArray(answer) ? { items: answer } : (answer as Record<string, unknown>));

  const { bytes, fileName } = answer;
  const mediaType = String(route.reply);
  const described: z.input<typeof file> = {
    fileName,
    mediaType,
    size: bytes.length,
    sha256: sha256(bytes),
    url,
  };

  const result = structured(described);
  const resource = { uri: url, mimeType: mediaType, blob: Buffer.from(bytes).toString('base64') };
  return { ...result, content: [...result.content, { type: 'resource', resource }] };
}

/** As text alone, since a client checks any structured content against the schema of a success. */
export function failureOf(error: object): CallToolResult {
  return { isError: true, content: [{ type: 'text', text: JSON.stringify({ error }) }] };
}

function structured(content: Record<string, unknown>): CallToolResult {
  return { structuredContent: content, content: [{ type: 'text', text: JSON.stringify(content) }] };
}
