/** A tool as `tools/list` shows it. */
import type { Tool as ListedTool } from '@modelcontextprotocol/sdk/types.js';
import { argumentFormsOf } from '../agents/arguments.js';
import { IDEMPOTENCY_KEY } from '../http/idempotency.js';
import { type JsonSchema, jsonSchemaOf, propertiesOf } from '../http/json-schema.js';
import { doorOf } from '../protocols.js';
import { resultSchemaOf } from './results.js';
import { routeNamesOf, type Tool } from './tool.js';

/** The arguments of one way to call a tool. `label` is the value that chooses it, where a value does. */
interface Form {
  label: string | undefined;
  fields: Record<string, JsonSchema>;
  required: string[];
}

const IDEMPOTENCY_ARGUMENT: JsonSchema = {
  type: 'string',
  pattern: IDEMPOTENCY_KEY.source,
  description: 'Make one up. Repeating the call with it gives the first answer, and does nothing twice',
};

export function listingOf(tool: Tool): ListedTool {
  const { name, title, description, effect, reachesOut = false } = tool;
  const results = distinct(
    routeNamesOf(tool).map((each) => jsonSchemaOf(resultSchemaOf(doorOf(each).route))),
  );

  return {
    name,
    title,
    description,
    inputSchema: inputSchemaOf(tool),
    outputSchema: { ...(anyOf(results) as object), type: 'object' },
    annotations: {
      title,
      readOnlyHint: effect === 'reads',
      destructiveHint: effect === 'commits',
      idempotentHint: effect === 'reads',
      openWorldHint: reachesOut,
    },
  };
}

/** One flat object for all of the tool's forms, since the models' APIs refuse a union at the top of a schema. */
function inputSchemaOf(tool: Tool): ListedTool['inputSchema'] {
  const { runs, effect } = tool;
  const forms = formsOfTool(tool);
  const names = [...new Set(forms.flatMap(({ fields }) => Object.keys(fields)))];

  const properties = Object.fromEntries(names.map((name) => [name, mergeField(name, forms)]));
  const required = names.filter((name) => forms.every((form) => form.required.includes(name)));

  if ('by' in runs) {
    const { by, routes, fallback } = runs;
    properties[by] = { type: 'string', enum: Object.keys(routes), ...(fallback && { default: fallback }) };
    if (!fallback) required.unshift(by);
  }
  if (effect !== 'reads') properties.idempotencyKey = IDEMPOTENCY_ARGUMENT;

  return { type: 'object', properties, required };
}

function formsOfTool(tool: Tool): Form[] {
  const { runs, renames = {} } = tool;
  const rename = (name: string): string => renames[name] ?? name;
  const ways: [string | undefined, string][] =
    'by' in runs ? Object.entries(runs.routes) : routeNamesOf(tool).map((name) => [undefined, name]);

  return ways.flatMap(([label, routeName]) =>
    argumentFormsOf(doorOf(routeName).route)
      // A body that is a union on the choosing argument has one form for each of its values.
      .filter(
        (form) =>
          !('by' in runs) || [undefined, label].includes(propertiesOf(form)[runs.by]?.const as string),
      )
      .map((form) => ({
        label,
        fields: Object.fromEntries(
          Object.entries(propertiesOf(form)).map(([name, field]) => [rename(name), field]),
        ),
        required: (form.required ?? []).map(rename),
      })),
  );
}

/** A field that only some forms take says which. */
function mergeField(name: string, forms: Form[]): JsonSchema {
  const merged = anyOf(distinct(forms.flatMap(({ fields }) => (fields[name] ? [fields[name]] : []))));
  const taking = forms.filter(({ fields }) => name in fields);
  const needing = taking.filter(({ required }) => required.includes(name));
  const allowing = taking.filter((form) => !needing.includes(form));
  if (taking[0]?.label === undefined || needing.length === forms.length) return merged;

  const note = (words: string, some: Form[]): string[] =>
    some.length > 0 ? [`${words} ${some.map(({ label }) => label).join(', ')}`] : [];
  const notes = [
    ...note('Required for', needing),
    ...note('Optional for', allowing),
    merged.description ?? [],
  ];
  return { ...merged, description: notes.flat().join('. ') };
}

function distinct(schemas: JsonSchema[]): JsonSchema[] {
  return [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
}

function anyOf(schemas: JsonSchema[]): JsonSchema {
  return schemas.length === 1 && schemas[0] ? schemas[0] : { anyOf: schemas };
}
