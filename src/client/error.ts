/** An answer that is no success. Pacta's five APIs each have their own error body, and all read the same here. */
export class PactaError extends Error {
  override readonly name = 'PactaError';
  readonly status: number;
  /** Stable, for programs. The routes for deals give none. */
  readonly code: string | undefined;
  /** The field at fault, such as `signers[1].email`. */
  readonly field: string | undefined;
  readonly retryAfterSeconds: number | undefined;
  /** As the server sent it. */
  readonly body: unknown;

  constructor({ status, headers }: Response, text: string) {
    const body = parse(text);
    const { error, code, message, field } = fieldsOf(body);
    const nested = fieldsOf(error);

    super(firstText(nested.message, message, error) ?? `Pacta answered with the status ${status}.`);
    this.status = status;
    // Where there is a separate message, `error` is the error's name.
    this.code = firstText(nested.type, code, message && error);
    this.field = firstText(nested.param, field);
    this.retryAfterSeconds = Number(headers.get('Retry-After')) || undefined;
    this.body = body;
  }
}

/** A proxy in between may answer with anything. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' ? { ...value } : {};
}

function firstText(...values: unknown[]): string | undefined {
  return values.find((value) => typeof value === 'string');
}
