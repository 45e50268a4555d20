import { z } from 'zod';
import { parseAddressRange } from '../domain/webhooks/addresses.js';
import { OperatorError } from '../operator-error.js';

const ON = ['on', 'true', 'yes', '1'];
const OFF = ['off', 'false', 'no', '0'];

export const onOrOff: z.ZodType<boolean> = z
  .string()
  .toLowerCase()
  .refine((value) => [...ON, ...OFF].includes(value), 'must be "on" or "off"')
  .transform((value) => ON.includes(value));

export const list = z.string().transform((text) => text.split(/[\s,;]+/).filter((item) => item !== ''));

export const addressRanges = list.transform((items, context) =>
  items.flatMap((text) => {
    const range = parseAddressRange(text);
    if (!range) context.addIssue(`must list ranges such as 10.0.0.0/8, and "${text}" is none`);
    return range ? [range] : [];
  }),
);

export function oneOf<const Value extends string>(values: readonly Value[]): z.ZodType<Value> {
  const message = `must be one of ${values.join(', ')}`;
  return z.string().toLowerCase().pipe(z.enum(values, message));
}

export function url(protocol: RegExp, example: string): z.ZodType<string> {
  return z.url({ protocol, error: `must be a URL such as ${example}` });
}

export function parseVariables<Output>(variables: z.ZodType<Output>, environment: NodeJS.ProcessEnv): Output {
  // Compose files and shells often set a variable to nothing when they mean to leave it out.
  const filled = Object.entries(environment).map(([name, value]) => [name, value?.trim() || undefined]);

  const parsed = variables.safeParse(Object.fromEntries(filled));
  if (parsed.success) return parsed.data;

  throw new OperatorError(
    parsed.error.issues.map(({ path, message }) => `${path.join()} ${message}.`).join('\n'),
  );
}
