import { IDEMPOTENCY_KEY } from '../http/idempotency.js';
import type { JsonSchema } from '../http/json-schema.js';

/** Collects the parts that operations share, and hands out references to them. */
export class Components {
  readonly #schemas: Record<string, JsonSchema> = {};
  readonly #responses: Record<string, object> = {};

  schema(name: string, schema: JsonSchema): JsonSchema {
    this.#schemas[name] = schema;
    return { $ref: `#/components/schemas/${name}` };
  }

  response(name: string, response: object): object {
    this.#responses[name] = response;
    return { $ref: `#/components/responses/${name}` };
  }

  all(): object {
    return { ...FIXED, schemas: this.#schemas, responses: this.#responses };
  }
}

export const IDEMPOTENCY_PARAMETER = { $ref: '#/components/parameters/IdempotencyKey' };

const header = (description: string, type: string): object => ({ description, schema: { type } });

const HEADERS = {
  'Idempotent-Replay': header('Present when this is the stored answer to an earlier request', 'string'),
  'Retry-After': header('The seconds to wait before trying again', 'integer'),
  'X-RateLimit-Limit': header('The requests that the window allows', 'integer'),
  'X-RateLimit-Remaining': header('The requests that are left', 'integer'),
  'X-RateLimit-Reset': header('When the oldest request leaves the window', 'string'),
};

export function headersNamed(...names: (keyof typeof HEADERS)[]): object {
  return Object.fromEntries(names.map((name) => [name, { $ref: `#/components/headers/${name}` }]));
}

const FIXED = {
  securitySchemes: {
    apiKey: {
      type: 'http',
      scheme: 'bearer',
      description: 'A pct_ key opens every API. A drk_, svd_, sa_ or canu_ key opens its own.',
    },
    session: {
      type: 'apiKey',
      in: 'cookie',
      name: 'pacta_session',
      description: 'The cookie of a person who is signed in.',
    },
  },
  parameters: {
    IdempotencyKey: {
      name: 'Idempotency-Key',
      in: 'header',
      description:
        'For 24 hours, the same request under the same key gets the first answer and changes nothing',
      schema: { type: 'string', pattern: IDEMPOTENCY_KEY.source },
    },
  },
  headers: HEADERS,
};
