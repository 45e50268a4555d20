import { z } from 'zod';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** What a schema accepts. That describes a reply too, since a handler's answer is sent without being parsed. */
export function jsonSchemaOf(schema: z.ZodType): JsonSchema {
  const { $schema: _, ...described } = z.toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    override: seeThroughTransforms,
  });
  return described;
}

/** The properties of an object's schema, each of which is a schema and never `true` or `false`. */
export function propertiesOf({ properties = {} }: JsonSchema): Record<string, JsonSchema> {
  return properties as Record<string, JsonSchema>;
}

/** The members of a union, or else the schema alone. */
export function formsOf(schema: JsonSchema): JsonSchema[] {
  return schema.oneOf ?? schema.anyOf ?? [schema];
}

/** Zod drops the default of a field that is transformed, and may take such a field for optional when it is not. */
function seeThroughTransforms(both: { zodSchema: z.core.$ZodType; jsonSchema: JsonSchema }): void {
  const { zodSchema, jsonSchema } = both;

  const fallback = z.globalRegistry.get(zodSchema)?.default;
  if (fallback !== undefined && fallback !== null) jsonSchema.default = fallback;

  if (zodSchema instanceof z.ZodObject) {
    const required = Object.keys(zodSchema.shape).filter(
      (name) => !z.safeParse(zodSchema.shape[name], undefined).success,
    );
    if (required.length > 0) jsonSchema.required = required;
    else delete jsonSchema.required;
  }
}
