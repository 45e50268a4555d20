/** Dealroom's descriptions of its operations, derived from the routes' declarations. */
import { z } from 'zod';
import type { Route } from '../http/route.js';

export const tool = z.object({
  name: z.string(),
  description: z.string(),
  inputSchema: z.object({
    type: z.literal('object'),
    properties: z.record(z.string(), z.unknown()),
    required: z.array(z.string()),
  }),
  endpoint: z.object({ method: z.string(), url: z.string() }),
  requiredScopes: z.array(z.string()),
});

type Tool = z.input<typeof tool>;

export function toolOf(route: Route, publicUrl: string): Tool {
  // Away from its path a bare `id` says nothing, so it is named after what it identifies: `dealId`.
  const idName = `${/(\w+)s\/:id\b/.exec(route.path)?.[1]}Id`;
  const rename = (name: string): string => (name === 'id' ? idName : name);
  const inputs = [route.params, route.query, route.body].flatMap((schema) =>
    schema ? [inputOf(schema)] : [],
  );
  const properties = inputs.flatMap((input) => Object.entries(input.properties ?? {}));

  return {
    name: route.name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
    description: `${route.summary}.`,
    inputSchema: {
      type: 'object',
      properties: Object.fromEntries(properties.map(([name, schema]) => [rename(name), schema])),
      required: inputs.flatMap(({ required = [] }) => required.map(rename)),
    },
    endpoint: {
      method: route.method,
      url: publicUrl + route.path.replace(/:(\w+)/g, (_whole, name: string) => `{${rename(name)}}`),
    },
    requiredScopes: [route.access],
  };
}

function inputOf(schema: z.ZodType): z.core.JSONSchema.BaseSchema {
  return z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
}
