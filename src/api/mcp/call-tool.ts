import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import type { Arguments } from '../agents/arguments.js';
import type { Gateway } from '../agents/gateway.js';
import { checkIdempotencyKey } from '../http/idempotency.js';
import { doorOf } from '../protocols.js';
import { failureOf, resultOf } from './results.js';
import { resolveCall, type Tool } from './tool.js';

/** A refusal is a result and no protocol error, so that the model gets to read it. */
export async function callTool(gateway: Gateway, tool: Tool, given: Arguments): Promise<CallToolResult> {
  try {
    const { routeName, fields } = resolveCall(tool, given);
    const key = given.idempotencyKey
      ? checkIdempotencyKey(given.idempotencyKey, 'idempotencyKey')
      : undefined;
    const answer = await gateway.run(routeName, fields, key);

    const { route } = doorOf(routeName);
    const path = route.path.replace(/:(\w+)/g, (_whole, name: string) =>
      encodeURIComponent(String(fields[name]).trim()),
    );
    return resultOf(route, answer, gateway.services.settings.publicUrl + path);
  } catch (error) {
    const problem = gateway.explain(error);
    const { field = '', message } = problem;
    const renamed = tool.renames?.[field];
    if (!renamed) return failureOf(problem);

    const reworded = message.startsWith(`${field} `) ? renamed + message.slice(field.length) : message;
    return failureOf({ ...problem, field: renamed, message: reworded });
  }
}
