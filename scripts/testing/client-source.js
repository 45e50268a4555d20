import { argumentFormsOf } from '../../dist/api/agents/arguments.js';
import { jsonSchemaOf, propertiesOf } from '../../dist/api/http/json-schema.js';
import { replyNameOf } from '../../dist/api/openapi/operation.js';
import { DOORS } from '../../dist/api/protocols.js';
import { ALL_EVENTS } from '../../dist/domain/webhooks/events.js';
import { block, literalOf, typeOf } from './typescript-of.js';

const HEAD = `// Written from the routes' declarations by \`node scripts/testing/refresh-api.js\`. Do not edit.
// biome-ignore-all format: a test compares this file with what that command writes.
`;

/** The client's files that are derived from the built server, by path. */
export function clientSources() {
  // Left out are the routes for a browser's cookie, and for Stripe to call.
  const routes = DOORS.map(({ route }) => route).filter(
    ({ access, takesBytes }) => access !== 'browser' && !(access === 'public' && takesBytes),
  );

  return {
    'src/client/generated/types.ts': [HEAD, ...typesOf(routes)].join('\n'),
    'src/client/generated/routes.ts': `${HEAD}\nexport const ROUTES = ${block(routes.map(entryOf))};\n`,
  };
}

function typesOf(routes) {
  const replies = new Map(
    routes.filter(({ reply }) => typeof reply !== 'string').map((route) => [replyNameOf(route), route.reply]),
  );

  return [
    "import type { CallOptions, Download } from '../call.js';\n",
    `export type WebhookEventName =\n${ALL_EVENTS.map((event) => `  | '${event}'`).join('\n')};\n`,
    ...[...replies].map(([name, reply]) => `export type ${name} = ${typeOf(jsonSchemaOf(reply))};\n`),
    `export interface PactaClient ${block(routes.flatMap(methodOf))}\n`,
  ];
}

function methodOf(route) {
  const forms = argumentFormsOf(route);
  if (route.takesBytes) for (const { properties } of forms) properties.file = { type: 'Uint8Array' };

  const input = `input${forms.some(({ required }) => required.length > 0) ? '' : '?'}: ${typeOf({ anyOf: forms })}`;
  const reply = typeof route.reply === 'string' ? 'Download' : replyNameOf(route);
  return [`/** ${route.summary} */`, `${route.name}(${input}, options?: CallOptions): Promise<${reply}>;`];
}

function entryOf({ name, method, path, query, body, takesBytes, reply, access }) {
  const facts = [
    `method: '${method}'`,
    `path: '${path}'`,
    query && `query: ${literalOf(Object.keys(propertiesOf(jsonSchemaOf(query))))}`,
    body && "sends: 'json'",
    takesBytes && "sends: 'file'",
    typeof reply === 'string' && 'isDownload: true',
    access === 'public' && 'isPublic: true',
  ];
  return `${name}: { ${facts.filter(Boolean).join(', ')} },`;
}
