import { z } from 'zod';
import type { AddressRange } from '../domain/webhooks/addresses.js';
import { addressRanges, list, onOrOff, parseVariables } from './variables.js';

export const SHORTEST_SECRET = 32;

export interface OperationsSettings {
  /** The first one encrypts, and all of them decrypt. */
  secretKeys: string[];
  isRegistrationOpen: boolean;
  trustedProxies: AddressRange[];
  metricsToken: string | undefined;
  /** How long a stopping API goes on serving while its health checks fail. */
  drainDelaySeconds: number;
  /** How long requests and activities that are under way may take to finish. */
  drainSeconds: number;
  /** By `provider:model`. */
  modelPrices: Map<string, ModelPrice>;
}

/** For a million tokens. */
export interface ModelPrice {
  input: number;
  output: number;
}

const TOO_SHORT = `must have at least ${SHORTEST_SECRET} characters. Make one with: openssl rand -hex 32`;

const seconds = z
  .string()
  .transform(Number)
  .refine((value) => value >= 0 && value <= 3600, 'must be a number of seconds from 0 to 3600');

const modelPrices = z
  .string()
  .transform((text) => text.replace(/\s*([=/:])\s*/g, '$1'))
  .pipe(list)
  .transform((entries, context) => {
    const prices = new Map<string, ModelPrice>();

    for (const entry of entries) {
      const [, provider, model, input, output] =
        /^([\w.-]+):(.+)=(\d+(?:\.\d+)?)\/(\d+(?:\.\d+)?)$/.exec(entry) ?? [];

      if (provider)
        prices.set(`${provider.toLowerCase()}:${model}`, { input: Number(input), output: Number(output) });
      else context.addIssue(`must list prices such as openai:gpt-5=1.25/10, and "${entry}" is none`);
    }
    return prices;
  });

const variables = z.object({
  PACTA_SECRET_KEY: list
    .refine((keys) => keys.length > 0 && keys.every((key) => key.length >= SHORTEST_SECRET), TOO_SHORT)
    .default([]),
  PACTA_REGISTRATION: onOrOff.default(true),
  PACTA_TRUSTED_PROXIES: addressRanges.default([]),
  PACTA_METRICS_TOKEN: z
    .string()
    .min(SHORTEST_SECRET, TOO_SHORT)
    .regex(/^\S*$/, 'must have no spaces')
    .optional(),
  PACTA_DRAIN_DELAY: seconds.default(0),
  PACTA_DRAIN_TIMEOUT: seconds.default(5),
  PACTA_MODEL_PRICES: modelPrices.optional(),
});

export function readOperationsSettings(environment: NodeJS.ProcessEnv): OperationsSettings {
  const given = parseVariables(variables, environment);

  return {
    secretKeys: given.PACTA_SECRET_KEY,
    isRegistrationOpen: given.PACTA_REGISTRATION,
    trustedProxies: given.PACTA_TRUSTED_PROXIES,
    metricsToken: given.PACTA_METRICS_TOKEN,
    drainDelaySeconds: given.PACTA_DRAIN_DELAY,
    drainSeconds: given.PACTA_DRAIN_TIMEOUT,
    modelPrices: given.PACTA_MODEL_PRICES ?? new Map(),
  };
}
