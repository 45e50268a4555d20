import type { z } from 'zod';
import { MOST_BODY_BYTES } from '../http/body.js';
import { formsOf, type JsonSchema, jsonSchemaOf, propertiesOf } from '../http/json-schema.js';
import type { Route } from '../http/route.js';
import type { Door } from '../http/serve-routes.js';
import { DOORS } from '../protocols.js';
import { type Components, headersNamed, IDEMPOTENCY_PARAMETER } from './components.js';
import { ERROR_MEANINGS, errorSchemaOf, errorStatusesOf } from './errors.js';

/** The routes that share a method and a path. The key's prefix chooses among them, so they are one operation. */
export type Rivals = [Door, ...Door[]];

export function operationOf(rivals: Rivals, components: Components): object {
  const [{ route }] = rivals;

  return {
    operationId: route.name,
    summary: route.summary,
    description: rivals.map(termsOf).join('\n\n'),
    tags: rivals.map(({ protocol }) => protocol.name),
    security: securityOf(route),
    parameters: [
      ...parametersOf(route.params, 'path'),
      ...parametersOf(route.query, 'query'),
      ...(takesIdempotencyKey(route) ? [IDEMPOTENCY_PARAMETER] : []),
    ],
    requestBody: requestBodyOf(rivals),
    responses: { [route.status ?? 200]: successOf(rivals, components), ...errorsOf(rivals, components) },
  };
}

/** Routes that share a reply share its name, which is that of the one that reads it: `getDispute` gives `Dispute`. */
export function replyNameOf(route: Route): string {
  const sharing = DOORS.map((door) => door.route).filter(({ reply }) => reply === route.reply);
  const { name } = sharing.find(({ method }) => method === 'GET') ?? sharing[0] ?? route;

  return name.startsWith('get')
    ? name.slice(3)
    : `${name.replace(/^./, (first) => first.toUpperCase())}Reply`;
}

function termsOf({ protocol, route }: Door): string {
  const { requests, windowSeconds } = route.rateLimit ?? protocol.rateLimit;
  const keys = protocol.keyKinds.map((kind) => `\`${kind}_\``).join(' or ');
  const who =
    { public: 'Needs no key.', browser: 'Takes the cookie of a signed-in person.' }[route.access as string] ??
    `Takes a ${keys} key with the scope \`${route.access}\`.`;
  const mostBytes = (route.mostBodyBytes ?? MOST_BODY_BYTES).toLocaleString('en');

  return [
    `${protocol.name}. ${who}`,
    `At most ${requests} requests in ${windowSeconds} seconds.`,
    ...(route.body || route.takesBytes ? [`The body may have ${mostBytes} bytes.`] : []),
  ].join(' ');
}

function securityOf({ access }: Route): object[] {
  if (access === 'public') return [];
  return access === 'browser' ? [{ session: [] }] : [{ apiKey: [access] }];
}

function takesIdempotencyKey({ method, access }: Route): boolean {
  return method === 'POST' && access !== 'public';
}

function parametersOf(fields: z.ZodType | undefined, place: 'path' | 'query'): object[] {
  const all = fields ? jsonSchemaOf(fields) : {};

  return Object.entries(propertiesOf(all)).map(([name, { description, ...schema }]) => ({
    name,
    in: place,
    description,
    required: place === 'path' || (all.required ?? []).includes(name),
    schema,
  }));
}

function requestBodyOf(rivals: Rivals): object | undefined {
  if (rivals[0].route.takesBytes) return { required: true, content: bytesOf('application/octet-stream') };

  const bodies = rivals.flatMap(({ route }) => (route.body ? [jsonSchemaOf(route.body)] : []));
  if (bodies.length === 0) return undefined;

  // An empty body reads as `{}`, which is enough where no field is required.
  const required = bodies.flatMap(formsOf).some((form) => form.required !== undefined);
  return { required, content: jsonOf(bodies) };
}

function successOf(rivals: Rivals, components: Components): object {
  const [{ route: first }] = rivals;
  const replies = rivals.flatMap(({ route }) =>
    typeof route.reply === 'string' ? [] : [components.schema(replyNameOf(route), jsonSchemaOf(route.reply))],
  );

  return {
    description: first.status === 201 ? 'Created' : 'Success',
    headers: takesIdempotencyKey(first) ? headersNamed('Idempotent-Replay') : undefined,
    content: typeof first.reply === 'string' ? bytesOf(first.reply) : jsonOf(replies),
  };
}

function errorsOf(rivals: Rivals, components: Components): Record<string, object> {
  const prefixes = rivals.map(({ protocol }) => protocol.name.replaceAll(' ', ''));
  const content = jsonOf(
    rivals.map(({ protocol }, index) =>
      components.schema(`${prefixes[index]}Error`, errorSchemaOf(protocol)),
    ),
  );

  return Object.fromEntries(
    rivals.flatMap(errorStatusesOf).map((status) => {
      const response = { description: ERROR_MEANINGS[status], headers: errorHeadersOf(status), content };
      return [status, components.response(`${prefixes.join('Or')}${status}`, response)];
    }),
  );
}

function errorHeadersOf(status: number): object | undefined {
  if (status === 429)
    return headersNamed('Retry-After', 'X-RateLimit-Limit', 'X-RateLimit-Remaining', 'X-RateLimit-Reset');
  return status === 503 ? headersNamed('Retry-After') : undefined;
}

function jsonOf(schemas: JsonSchema[]): object {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
  return { 'application/json': { schema: distinct.length === 1 ? distinct[0] : { anyOf: distinct } } };
}

function bytesOf(mediaType: string): object {
  return { [mediaType]: { schema: { type: 'string', format: 'binary' } } };
}
