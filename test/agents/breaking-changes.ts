/** What a client that was written against one OpenAPI document would trip over in another. */
export function breakingChanges(before, after) {
  const [older, newer] = [before, after].map((document) => operationsOf(inline(document, document)));

  return Object.entries(older).flatMap(([name, { operation, isWebhook }]) => {
    if (!newer[name]) return [`${name} is gone`];
    return compareOperations(operation, newer[name].operation, isWebhook).map(
      (change) => `${name}: ${change}`,
    );
  });
}

function inline(value, document) {
  if (Array.isArray(value)) return value.map((item) => inline(item, document));
  if (typeof value !== 'object' || value === null) return value;

  if (value.$ref) {
    const [, , section, name] = value.$ref.split('/');
    return inline(document.components[section][name], document);
  }
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, inline(member, document)]));
}

function operationsOf({ paths, webhooks }) {
  return Object.fromEntries(
    Object.entries({ ...paths, ...webhooks }).flatMap(([path, item]) =>
      Object.entries(item).map(([method, operation]) => [
        `${method.toUpperCase()} ${path}`,
        { operation, isWebhook: path in webhooks },
      ]),
    ),
  );
}

function compareOperations(before, after, isWebhook) {
  const changes = [];
  // A webhook's request is something that the client receives.
  const way = isWebhook ? 'received' : 'sent';

  if (before.operationId !== after.operationId) changes.push('the operationId has changed');
  if (after.security.length > 0 && JSON.stringify(before.security) !== JSON.stringify(after.security))
    changes.push('it takes another scope');

  changes.push(...compare(parametersOf(before), parametersOf(after), way, 'parameters'));
  if (after.requestBody?.required && !before.requestBody?.required) changes.push('a body is now required');
  changes.push(...compareContent(before.requestBody, after.requestBody, way, 'body'));

  for (const [status, response] of Object.entries(before.responses)) {
    if (after.responses[status])
      changes.push(...compareContent(response, after.responses[status], 'received', status));
    else if (status.startsWith('2')) changes.push(`${status} is gone`);
  }
  return changes;
}

function parametersOf({ parameters }) {
  return {
    type: 'object',
    properties: Object.fromEntries(parameters.map((each) => [`${each.in}.${each.name}`, each.schema])),
    required: parameters.filter((each) => each.required).map((each) => `${each.in}.${each.name}`),
  };
}

function compareContent(before, after, way, place) {
  return Object.entries(before?.content ?? {}).flatMap(([type, { schema }]) =>
    after?.content?.[type]
      ? compare(schema, after.content[type].schema, way, place)
      : [`${place} is no longer ${type}`],
  );
}

const formsOf = (schema) =>
  (schema.anyOf ?? schema.oneOf)?.flatMap(formsOf) ??
  (Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema]);

/** All that could be sent must still be taken, and all that may now be received must have been promised. */
function compare(before, after, way, place) {
  const [narrow, wide] = (way === 'sent' ? [before, after] : [after, before]).map(formsOf);

  return narrow.flatMap((form) => {
    const fitting = wide.filter((other) => fits(form.type, other.type));
    if (fitting.length === 0)
      return [
        way === 'sent'
          ? `${place} no longer takes ${form.type}`
          : `${place} may now be ${form.type ?? 'anything'}`,
      ];

    const tries = fitting.map((other) =>
      way === 'sent' ? compareForms(form, other, way, place) : compareForms(other, form, way, place),
    );
    return tries.sort((first, second) => first.length - second.length)[0];
  });
}

const fits = (type, wider) =>
  wider === undefined || type === wider || (type === 'integer' && wider === 'number');
const valuesOf = (schema) => schema.enum ?? ('const' in schema ? [schema.const] : undefined);

function compareForms(before, after, way, place) {
  const changes = way === 'sent' ? tightenings(before, after, place) : [];

  // A new value in an answer, such as a new event, is an addition that clients are told to expect.
  const kept = valuesOf(after);
  for (const value of valuesOf(before) ?? [])
    if (kept && !kept.includes(value)) changes.push(`${place} has lost ${value}`);

  for (const [name, schema] of Object.entries(before.properties ?? {})) {
    const member = `${place}.${name}`;
    if (!after.properties?.[name]) changes.push(`${member} is gone`);
    else if (way === 'received' && before.required?.includes(name) && !after.required?.includes(name))
      changes.push(`${member} may now be missing`);
    else changes.push(...compare(schema, after.properties[name], way, member));
  }

  for (const inner of ['items', 'additionalProperties'])
    if (before[inner] && after[inner])
      changes.push(...compare(before[inner], after[inner], way, `${place}[]`));
  return changes;
}

function tightenings(before, after, place) {
  const rose = (bound) => (after[bound] ?? -Infinity) > (before[bound] ?? -Infinity);
  const fell = (bound) => (after[bound] ?? Infinity) < (before[bound] ?? Infinity);

  return [
    ...(after.required ?? [])
      .filter((name) => !before.required?.includes(name))
      .map((name) => `${place}.${name} is now required`),
    ...[
      ...['minimum', 'exclusiveMinimum', 'minLength', 'minItems'].filter(rose),
      ...['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'].filter(fell),
      ...(after.pattern && after.pattern !== before.pattern ? ['pattern'] : []),
      ...(valuesOf(after) && !valuesOf(before) ? ['enum'] : []),
    ].map((keyword) => `${place} has a stricter ${keyword}`),
    ...('default' in before && JSON.stringify(before.default) !== JSON.stringify(after.default)
      ? [`${place} has another default`]
      : []),
  ];
}
