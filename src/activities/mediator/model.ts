import type { JSONSchema7 } from 'ai';
import type { MediatorSettings } from '../../settings/mediator.js';
import { faultOf, ModelFault } from './faults.js';
import { openProviderModel } from './providers.js';

export interface Question {
  purpose: 'turn' | 'draft' | 'ruling';
  system: string;
  prompt: string;
  /** Has the server hold the answer to a schema, or just to JSON. */
  format?: { type: 'json'; schema?: JSONSchema7 } | undefined;
  /** Gets all the text so far, each time that it grows. */
  onText?: ((text: string) => Promise<void>) | undefined;
}

export interface ModelCall {
  purpose: Question['purpose'];
  inputTokens: number | null;
  outputTokens: number | null;
  fault: string | null;
}

export interface Model {
  name: string;
  /** One call, without retries. Fails with a `ModelFault`. */
  ask(question: Question): Promise<string>;
}

// Room for a model that reasons before it answers, and a bound on one that rambles.
const MOST_OUTPUT_TOKENS = 4000;

export function openModel(
  settings: MediatorSettings,
  name: string,
  { record, signal }: { record(call: ModelCall): Promise<void>; signal?: AbortSignal },
): Model {
  return {
    name,
    async ask(question) {
      const call: ModelCall = {
        purpose: question.purpose,
        inputTokens: null,
        outputTokens: null,
        fault: null,
      };

      try {
        return await stream(settings, name, question, call, signal);
      } catch (error) {
        const fault = faultOf(error);
        call.fault = fault.kind;
        throw fault;
      } finally {
        await record(call);
      }
    },
  };
}

async function stream(
  settings: MediatorSettings,
  name: string,
  question: Question,
  call: ModelCall,
  signal?: AbortSignal,
): Promise<string> {
  const { defaultSettingsMiddleware, streamText, wrapLanguageModel } = await import('ai');
  // The SDK would print its warnings to the console, outside Pacta's log.
  globalThis.AI_SDK_LOG_WARNINGS = false;

  // The SDK's own `output` would also parse the answer, more strictly than small models can bear.
  const middleware = defaultSettingsMiddleware({ settings: { responseFormat: question.format } });
  const model = wrapLanguageModel({ model: await openProviderModel(settings, name), middleware });

  const ending = new AbortController();
  const silence = setTimeout(() => ending.abort(), settings.timeoutSeconds * 1000);
  const { fullStream } = streamText({
    model,
    system: question.system,
    prompt: question.prompt,
    maxOutputTokens: MOST_OUTPUT_TOKENS,
    // Retries are the workflow's.
    maxRetries: 0,
    abortSignal: AbortSignal.any([ending.signal, ...(signal ? [signal] : [])]),
    onError: () => undefined,
  });

  let text = '';
  try {
    for await (const part of fullStream) {
      silence.refresh();

      if (part.type === 'error') throw part.error;
      if (part.type === 'text-delta') {
        text += part.text;
        await question.onText?.(text);
      }
      if (part.type === 'finish') {
        call.inputTokens = part.totalUsage.inputTokens ?? null;
        call.outputTokens = part.totalUsage.outputTokens ?? null;
        if (['stop', 'length', 'tool-calls'].includes(part.finishReason)) return text;
      }
    }

    if (ending.signal.aborted)
      throw new ModelFault('timeout', `The model was silent for ${settings.timeoutSeconds} s`);
    throw new ModelFault('cut_off', 'The model’s answer was cut off');
  } finally {
    clearTimeout(silence);
    ending.abort();
  }
}
