/** An agent sends one flat object. These turn a route's path, query and body into that, and back. */

import { z } from 'zod';
import { Refused, refuse } from '../../domain/refusal.js';
import { MOST_BODY_BYTES } from '../http/body.js';
import { checkStorable, parseInput } from '../http/input.js';
import { formsOf, type JsonSchema, jsonSchemaOf, propertiesOf } from '../http/json-schema.js';
import type { Input, Route } from '../http/route.js';
import { base64File } from '../signing/fields.js';

export type Arguments = Record<string, unknown>;

/** Stands in for the raw body of an upload. */
const upload = z.object({ file: base64File.describe('The file’s bytes in base64') });

/** The schemas of a route's arguments: one, or one for each form that its body may take. */
export function argumentFormsOf({ params, query, body, takesBytes }: Route): JsonSchema[] {
  const common = [params, query, takesBytes ? upload : undefined].flatMap((part) =>
    part ? [jsonSchemaOf(part)] : [],
  );
  const bodies = body ? formsOf(jsonSchemaOf(body)).filter(({ type }) => type === 'object') : [{}];

  return bodies.map((form) => ({
    type: 'object',
    properties: Object.assign({}, ...[...common, form].map(propertiesOf)),
    required: [...common, form].flatMap(({ required = [] }) => required),
  }));
}

/** Each schema takes its own fields and drops the others, so all three can be given the same object. */
export function inputOf(route: Route, given: Arguments): Input {
  // Measuring walks the whole object, so its depth is checked first.
  checkStorable(given, []);
  const bytes = route.takesBytes ? parseInput(upload, given).file : Buffer.alloc(0);

  const mostBytes = route.mostBodyBytes ?? MOST_BODY_BYTES;
  if ((route.takesBytes ? bytes.length : Buffer.byteLength(JSON.stringify(given))) > mostBytes) {
    const message = `The input is larger than ${mostBytes.toLocaleString('en')} bytes.`;
    throw new Refused(refuse('too_large', 'body_too_large', message));
  }

  return { params: route.params && given, query: route.query && given, body: route.body && given, bytes };
}
