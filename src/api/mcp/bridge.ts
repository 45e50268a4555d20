import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import {
  StreamableHTTPClientTransport,
  StreamableHTTPError,
} from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import {
  type CallToolRequest,
  CallToolRequestSchema,
  type CallToolResult,
  CallToolResultSchema,
  ListToolsRequestSchema,
  McpError,
} from '@modelcontextprotocol/sdk/types.js';
import { OperatorError } from '../../operator-error.js';
import { VERSION } from '../../version.js';
import { inlineDocument, offerPath, UnusableFile } from './local-files.js';
import { failureOf } from './results.js';

// Longer than the longest wait that a tool may ask for.
const CALL_TIMEOUT_MS = 120_000;

/** Serves MCP on stdio, with the tools of the server at that address, until the input ends. */
export async function bridgeStdio(endpoint: URL, key: string): Promise<void> {
  const remote = await connect(endpoint, key);
  const tools = (await remote.listTools()).tools.map(offerPath);
  const calls = new Set<Promise<unknown>>();

  const local = new Server(
    { name: 'pacta', title: 'Pacta', version: VERSION },
    { capabilities: { tools: {} }, instructions: remote.getInstructions() },
  );
  local.setRequestHandler(ListToolsRequestSchema, () => ({ tools }));
  local.setRequestHandler(CallToolRequestSchema, ({ params }, { signal }) => {
    const call = forward(remote, params, signal);
    calls.add(call);
    return call.finally(() => calls.delete(call));
  });

  const inputEnded = once(process.stdin, 'end');
  await local.connect(new StdioServerTransport());
  await inputEnded;

  // A script may close the input straight after its last request, which is still owed an answer.
  await nextTurn();
  await Promise.allSettled(calls);
  await nextTurn();
}

async function connect(endpoint: URL, key: string): Promise<Client> {
  const client = new Client({ name: 'pacta-stdio', version: VERSION });
  const requestInit = { headers: { Authorization: `Bearer ${key}` } };

  try {
    await client.connect(new StreamableHTTPClientTransport(endpoint, { requestInit }));
    return client;
  } catch (cause) {
    const message =
      cause instanceof StreamableHTTPError && cause.code === 401
        ? `Pacta at ${endpoint.origin} refuses the key in PACTA_API_KEY. Make one with: pacta keys create --account NAME --kind pct`
        : `Cannot reach Pacta's MCP server at ${endpoint}. Start Pacta, or set PACTA_URL.`;
    throw new OperatorError(message, { cause });
  }
}

async function forward(
  remote: Client,
  { name, arguments: given = {} }: CallToolRequest['params'],
  signal: AbortSignal,
): Promise<CallToolResult> {
  try {
    const params = { name, arguments: await inlineDocument(given) };
    const options = { signal, timeout: CALL_TIMEOUT_MS };
    return await remote.request({ method: 'tools/call', params }, CallToolResultSchema, options);
  } catch (error) {
    if (error instanceof McpError) throw error;

    const { message } = error as Error;
    if (error instanceof UnusableFile)
      return failureOf({ code: 'unusable_file', message, next: 'Give the whole path of a PDF.' });
    // The server's answer, which this message quotes, has advice of its own.
    if (error instanceof StreamableHTTPError)
      return failureOf({ status: error.code, code: 'refused', message });

    const next = 'Try again shortly, with the same idempotencyKey.';
    return failureOf({ code: 'unreachable', message: 'Pacta cannot be reached.', next });
  }
}
