export type FaultKind =
  'timeout' | 'rate_limited' | 'too_long' | 'refused' | 'denied' | 'unreachable' | 'cut_off' | 'malformed';

/** Why a model gave no usable answer. Its message holds nothing of the conversation, so it may enter Temporal. */
export class ModelFault extends Error {
  override readonly name = 'ModelFault';

  constructor(
    readonly kind: FaultKind,
    message: string,
    readonly retryAfterSeconds?: number,
  ) {
    super(message);
  }
}

// How OpenAI, Anthropic, Google, llama.cpp and vLLM each say it.
const TOO_LONG =
  /context.(length|window|size)|prompt is too long|exceeds? the maximum number of tokens|too many tokens/i;

interface CallError {
  statusCode?: number;
  message?: string;
  responseBody?: string;
  responseHeaders?: Record<string, string>;
}

/** Sorts whatever the SDK threw. A server's own words are left behind, since they may quote the prompt. */
export function faultOf(error: unknown): ModelFault {
  if (error instanceof ModelFault) return error;

  const { statusCode, message, responseBody, responseHeaders } = Object(error) as CallError;
  const answered = `The model’s server answered ${statusCode}`;

  if (statusCode === 429)
    return new ModelFault('rate_limited', answered, Number(responseHeaders?.['retry-after']) || undefined);
  if (statusCode === 413 || TOO_LONG.test(`${message} ${responseBody}`)) {
    return new ModelFault('too_long', 'The conversation is longer than the model’s context');
  }
  if (statusCode === undefined || statusCode < 400)
    return new ModelFault('unreachable', 'The model’s server could not be reached, or broke off');
  if ([401, 402, 403, 404].includes(statusCode))
    return new ModelFault('denied', `${answered}. Check the key, the URL and the model’s name`);
  return new ModelFault([400, 422, 500, 501].includes(statusCode) ? 'refused' : 'unreachable', answered);
}
