import type { LanguageModel } from 'ai';
import { addressOfModel, type MediatorSettings } from '../../settings/mediator.js';

export type ProviderModel = Extract<LanguageModel, { specificationVersion: 'v3' }>;

/** Stops a worker's start if a model that sessions will ask for cannot be reached with these settings. */
export function checkModels(settings: MediatorSettings): void {
  for (const name of [...Object.values(settings.modelOfTier), ...settings.arbiterModels]) {
    if (name !== null) addressOfModel(settings, name);
  }
}

/** A provider's package is loaded on first use, which keeps the start quick for a server that has no model. */
export async function openProviderModel(settings: MediatorSettings, name: string): Promise<ProviderModel> {
  const { provider, model, apiKey, baseUrl: baseURL } = addressOfModel(settings, name);

  switch (provider) {
    case 'anthropic':
      return (await import('@ai-sdk/anthropic')).createAnthropic({ apiKey, baseURL })(model);
    case 'openai':
      return (await import('@ai-sdk/openai')).createOpenAI({ apiKey, baseURL }).chat(model);
    case 'google':
      return (await import('@ai-sdk/google')).createGoogleGenerativeAI({ apiKey, baseURL })(model);
    case 'compatible': {
      const { createOpenAICompatible } = await import('@ai-sdk/openai-compatible');
      const options = {
        name: provider,
        apiKey,
        baseURL: baseURL ?? '',
        includeUsage: true,
        supportsStructuredOutputs: true,
      };
      return createOpenAICompatible(options)(model);
    }
  }
}
