import { createRequire } from 'node:module';
import { A2A_PATH, agentCardOf } from '../a2a/card.js';
import { PREFIX as OLDER_CARD_PATH } from '../dealroom/discovery.js';
import type { Router } from '../http/router.js';
import { describeApi } from '../openapi/document.js';
import { serveFile } from '../pages/assets.js';
import type { Services } from '../services.js';
import { MOST_DOCUMENT_BYTES } from '../signing/fields.js';
import { type Guide, listGuides } from './guides.js';
import { type AnswerRpc, serveJsonRpc } from './json-rpc.js';

const { resolve } = createRequire(import.meta.url);

const DESCRIPTIONS: Guide[] = [
  { path: '/openapi.json', type: 'json', write: (url) => JSON.stringify(describeApi(url)) },
  { path: '/.well-known/agent-card.json', type: 'json', write: (url) => JSON.stringify(agentCardOf(url)) },
];

/** MCP, A2A, and the documents by which an agent finds its way. */
export function serveAgents(router: Router, services: Services): void {
  const loadMcp = async (): Promise<AnswerRpc> => (await import('../mcp/answer-mcp.js')).answerMcp;
  const loadA2a = async (): Promise<AnswerRpc> => (await import('../a2a/answer-a2a.js')).answerA2a;
  serveJsonRpc(router, { paths: ['/mcp'], mostBodyBytes: MOST_DOCUMENT_BYTES, load: loadMcp }, services);
  serveJsonRpc(router, { paths: [A2A_PATH, OLDER_CARD_PATH], load: loadA2a }, services);

  for (const guide of [...DESCRIPTIONS, ...listGuides()]) serveGuide(router, guide, services);
  serveFile(router, '/assets/swagger-ui.js', resolve('swagger-ui-dist/swagger-ui-bundle.js'));
  serveFile(router, '/assets/swagger-ui.css', resolve('swagger-ui-dist/swagger-ui.css'));
}

/** Written when it is first asked for. */
function serveGuide(router: Router, { path, type, write }: Guide, { settings }: Services): void {
  let bytes: Buffer | undefined;

  router.on('GET', path, (context) => {
    bytes ??= Buffer.from(write(settings.publicUrl));
    context.set({ 'Cache-Control': 'public, max-age=300', 'Access-Control-Allow-Origin': '*' });
    context.type = type;
    context.body = bytes;
  });
}
