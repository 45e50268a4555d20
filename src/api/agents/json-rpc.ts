import type { Context } from 'koa';
import { readJsonBody } from '../http/body.js';
import { problemOf } from '../http/problems.js';
import type { Router } from '../http/router.js';
import type { Services } from '../services.js';
import { adviceOn } from './advice.js';
import { Gateway } from './gateway.js';

export type AnswerRpc = (context: Context, gateway: Gateway, message: unknown) => Promise<void>;

interface Endpoint {
  paths: string[];
  mostBodyBytes?: number;
  /** Called at the first request, since an SDK takes longer to load than the server's start may. */
  load(): Promise<AnswerRpc>;
}

const PARSE_ERROR = -32700;
export const SERVER_ERROR = -32000;

/** Serves JSON-RPC to the holders of a key. What fails before a message is read gets the HTTP status that REST gives. */
export function serveJsonRpc(router: Router, endpoint: Endpoint, services: Services): void {
  async function answer(context: Context): Promise<void> {
    try {
      const gateway = await Gateway.open(context, services);
      const message = await readJsonBody(context, endpoint.mostBodyBytes);
      await (await endpoint.load())(context, gateway, message);
    } catch (error) {
      const problem = problemOf(error, context.state.log);
      const advice = adviceOn(problem, context.response.get('Retry-After'));

      if (problem.status === 401) context.set('WWW-Authenticate', 'Bearer');
      const code = problem.code === 'unreadable_body' ? PARSE_ERROR : SERVER_ERROR;
      fail(context, problem.status, code, `${problem.message} ${advice}`);
    }
  }

  for (const path of endpoint.paths) {
    router.on('POST', path, answer);
    router.on('GET', path, refuseMethod);
    router.on('DELETE', path, refuseMethod);
  }
}

/** There is no session to listen to or to end. This status is how an MCP client learns that. */
function refuseMethod(context: Context): void {
  context.set('Allow', 'POST');
  fail(context, 405, SERVER_ERROR, 'Send JSON-RPC messages here with POST. See /developers.');
}

function fail(context: Context, status: number, code: number, message: string): void {
  context.status = status;
  context.body = { jsonrpc: '2.0', id: null, error: { code, message } };
}
