/** Over stdio a document may be `{ path }`, a file on the agent's machine. The server itself never reads a path. */
import { readFile, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import type { Tool } from '@modelcontextprotocol/sdk/types.js';
import { z } from 'zod';
import { LARGEST_PDF_BYTES } from '../../documents/pdf/upload-limits.js';

const withPath = z.object({ document: z.object({ path: z.string().trim().min(1) }) });

const DOCUMENT = {
  type: 'object',
  description: 'A PDF. Give either path or pdf',
  properties: {
    path: { type: 'string', description: 'A file on this machine' },
    pdf: { type: 'string', description: 'The file’s bytes in base64' },
  },
};

export class UnusableFile extends Error {}

export function offerPath(tool: Tool): Tool {
  const { properties } = tool.inputSchema;
  if (!properties?.document) return tool;

  return { ...tool, inputSchema: { ...tool.inputSchema, properties: { ...properties, document: DOCUMENT } } };
}

export async function inlineDocument(given: Record<string, unknown>): Promise<Record<string, unknown>> {
  const path = withPath.safeParse(given).data?.document.path;
  if (path === undefined) return given;

  return {
    ...given,
    document: { pdf: (await readPdf(path.replace(/^~(?=\/)/, homedir))).toString('base64') },
  };
}

async function readPdf(path: string): Promise<Buffer> {
  const unreadable = (): never => {
    throw new UnusableFile(`document.path names no file that can be read: ${path}`);
  };

  const facts = await stat(path).catch(unreadable);
  if (!facts.isFile()) unreadable();
  if (facts.size > LARGEST_PDF_BYTES)
    throw new UnusableFile(`document.path is larger than ${LARGEST_PDF_BYTES.toLocaleString('en')} bytes.`);

  // Checked here, so that a file which is no PDF never leaves this machine.
  const bytes = await readFile(path).catch(unreadable);
  if (!bytes.subarray(0, 1024).includes('%PDF-')) throw new UnusableFile('document.path is not a PDF.');
  return bytes;
}
