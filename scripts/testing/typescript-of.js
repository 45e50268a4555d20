const indent = (text) => text.replace(/^/gm, '  ');

/** The TypeScript type of a JSON Schema, for the keywords that zod writes. */
export function typeOf(schema) {
  const union = schema.anyOf ?? schema.oneOf;
  if (union) return [...new Set(union.map(typeOf))].join(' | ');
  if ('const' in schema) return literalOf(schema.const);
  if (schema.enum) return schema.enum.map(literalOf).join(' | ');
  if (Array.isArray(schema.type)) return schema.type.map((type) => typeOf({ ...schema, type })).join(' | ');

  switch (schema.type) {
    case 'object':
      return objectOf(schema);
    case 'array':
      return `Array<${typeOf(schema.items ?? {})}>`;
    case 'integer':
      return 'number';
    default:
      return schema.type ?? 'unknown';
  }
}

export function block(lines) {
  return `{\n${indent(lines.join('\n'))}\n}`;
}

export function literalOf(value) {
  return JSON.stringify(value).replaceAll('"', "'");
}

function objectOf({ properties, required = [], additionalProperties }) {
  if (!properties) return `Record<string, ${typeOf(additionalProperties ?? {})}>`;

  const members = Object.entries(properties).flatMap(([name, schema]) => [
    ...(schema.description ? [`/** ${schema.description} */`] : []),
    `${/^\w+$/.test(name) ? name : literalOf(name)}${required.includes(name) ? '' : '?'}: ${typeOf(schema)};`,
  ]);
  return members.length === 0 ? 'Record<string, never>' : block(members);
}
