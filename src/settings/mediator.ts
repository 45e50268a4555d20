import { z } from 'zod';
import type { Tier } from '../domain/mediation/tiers.js';
import { OperatorError } from '../operator-error.js';
import { parseVariables, url } from './variables.js';

export const HOSTED_PROVIDERS = ['anthropic', 'openai', 'google'] as const;
export type HostedProvider = (typeof HOSTED_PROVIDERS)[number];

export interface ProviderAccess {
  apiKey: string | undefined;
  baseUrl: string | undefined;
}

/** Every model is named as `provider:model`. */
export interface MediatorSettings {
  /** Null is the procedural mediator. */
  modelOfTier: Record<Tier, string | null>;
  /** What an arbiter may choose from, beside the model of its owner's tier. */
  arbiterModels: string[];
  hosted: Record<HostedProvider, ProviderAccess>;
  /** An OpenAI-compatible server. Where one is set, it serves every provider but `anthropic` and `google`. */
  compatible: ProviderAccess;
  /** How long a model may stay silent, before its first word or between two. */
  timeoutSeconds: number;
}

export const KEY_VARIABLES: Record<HostedProvider, string> = {
  anthropic: 'ANTHROPIC_API_KEY',
  openai: 'OPENAI_API_KEY',
  google: 'GOOGLE_GENERATIVE_AI_API_KEY',
};

const model = z
  .string()
  .regex(/^[\w.-]+\s*:\s*\S+$/, 'must name a provider and a model, such as anthropic:claude-sonnet-4-5')
  .transform((name) =>
    name.replace(/^([^:\s]+)\s*:\s*/, (_whole, provider: string) => `${provider.toLowerCase()}:`),
  );

const baseUrl = url(/^https?$/, 'http://127.0.0.1:11434/v1').optional();

const variables = z.object({
  PACTA_MODEL: model.optional(),
  PACTA_MODEL_FREE: model.optional(),
  PACTA_MODEL_PLUS: model.optional(),
  PACTA_MODEL_PRO: model.optional(),
  PACTA_ARBITER_MODELS: z
    .string()
    .transform((list) => list.split(/[\s,]+/).filter((name) => name !== ''))
    .pipe(z.array(model))
    .default([]),
  PACTA_MODEL_URL: baseUrl,
  PACTA_MODEL_KEY: z.string().optional(),
  PACTA_MODEL_TIMEOUT: z
    .string()
    .transform(Number)
    .refine((seconds) => seconds >= 1 && seconds <= 600, 'must be a number of seconds from 1 to 600')
    .default(60),
  ANTHROPIC_API_KEY: z.string().optional(),
  ANTHROPIC_BASE_URL: baseUrl,
  OPENAI_API_KEY: z.string().optional(),
  OPENAI_BASE_URL: baseUrl,
  GOOGLE_GENERATIVE_AI_API_KEY: z.string().optional(),
  GOOGLE_GENERATIVE_AI_BASE_URL: baseUrl,
});

export function readMediatorSettings(environment: NodeJS.ProcessEnv): MediatorSettings {
  const given = parseVariables(variables, environment);
  const usual = given.PACTA_MODEL ?? null;

  return {
    modelOfTier: {
      free: given.PACTA_MODEL_FREE ?? usual,
      plus: given.PACTA_MODEL_PLUS ?? usual,
      pro: given.PACTA_MODEL_PRO ?? usual,
    },
    arbiterModels: given.PACTA_ARBITER_MODELS,
    hosted: {
      anthropic: { apiKey: given.ANTHROPIC_API_KEY, baseUrl: withVersion(given.ANTHROPIC_BASE_URL, 'v1') },
      openai: { apiKey: given.OPENAI_API_KEY, baseUrl: withVersion(given.OPENAI_BASE_URL, 'v1') },
      google: {
        apiKey: given.GOOGLE_GENERATIVE_AI_API_KEY,
        baseUrl: withVersion(given.GOOGLE_GENERATIVE_AI_BASE_URL, 'v1beta'),
      },
    },
    compatible: { apiKey: given.PACTA_MODEL_KEY, baseUrl: withVersion(given.PACTA_MODEL_URL, 'v1') },
    timeoutSeconds: given.PACTA_MODEL_TIMEOUT,
  };
}

export type ModelAddress = ProviderAccess & { provider: HostedProvider | 'compatible'; model: string };

/** Where a model is served. Throws, with the cure, if the settings do not say. */
export function addressOfModel({ hosted, compatible }: MediatorSettings, name: string): ModelAddress {
  const [prefix = ''] = name.split(':', 1);
  const model = name.slice(prefix.length + 1);
  const provider = HOSTED_PROVIDERS.find((each) => each === prefix);

  if (compatible.baseUrl && (!provider || provider === 'openai')) {
    const apiKey = compatible.apiKey ?? (provider && hosted[provider].apiKey);
    return { provider: 'compatible', model, baseUrl: compatible.baseUrl, apiKey };
  }
  if (!provider) {
    throw new OperatorError(
      `The model ${name} needs PACTA_MODEL_URL, since its provider is none of ${HOSTED_PROVIDERS.join(', ')}.`,
    );
  }
  if (!hosted[provider].apiKey)
    throw new OperatorError(`The model ${name} needs ${KEY_VARIABLES[provider]}. Set it.`);
  return { provider, model, ...hosted[provider] };
}

/** People give a server's bare address as often as that of its API. */
function withVersion(address: string | undefined, version: string): string | undefined {
  const trimmed = address?.replace(/\/+$/, '');
  return trimmed && new URL(trimmed).pathname === '/' ? `${trimmed}/${version}` : trimmed;
}
