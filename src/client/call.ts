import { PactaError } from './error.js';

export interface ClientOptions {
  /** The server's address, such as `http://127.0.0.1:3000`. */
  url: string;
  /** Left out, only public routes work. */
  key?: string;
  /** How often a call that is safe to repeat is tried again after a passing fault. 2 unless stated. */
  retries?: number;
}

export interface CallOptions {
  /** A POST gets a new one unless you give your own, which you can keep across a restart of your program. */
  idempotencyKey?: string;
  signal?: AbortSignal;
}

export interface Download {
  bytes: Uint8Array;
  mediaType: string;
}

export interface RouteFacts {
  method: string;
  path: string;
  query?: string[];
  sends?: string;
  isDownload?: boolean;
  isPublic?: boolean;
}

const PASSING_STATUSES = [429, 502, 503, 504];
const LONGEST_PAUSE_SECONDS = 10;

export async function call(
  client: ClientOptions,
  route: RouteFacts,
  input: Record<string, unknown> = {},
  options: CallOptions = {},
): Promise<unknown> {
  const { url, init } = requestOf(client, route, input, options);
  const isRepeatable = route.method === 'GET' || 'Idempotency-Key' in init.headers;

  for (let tries = 0; ; tries++) {
    try {
      return await answerOf(await fetch(url, init), route);
    } catch (error) {
      const seconds = pauseAfter(error, tries);
      if (!isRepeatable || tries >= (client.retries ?? 2) || seconds === undefined) throw error;
      await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    }
  }
}

function requestOf(
  { url: server, key }: ClientOptions,
  route: RouteFacts,
  input: Record<string, unknown>,
  { idempotencyKey = crypto.randomUUID(), signal }: CallOptions,
): { url: URL; init: RequestInit & { headers: object } } {
  const rest = { ...input };
  const take = (name: string): unknown => {
    delete rest[name];
    return input[name];
  };

  const path = route.path.replace(/:(\w+)/g, (_whole, name: string) => segmentOf(name, take(name)));
  const url = new URL(server.trim().replace(/\/+$/, '') + path);
  for (const name of route.query ?? []) {
    const value = take(name);
    if (value !== undefined && value !== null) url.searchParams.set(name, String(value));
  }

  const headers: Record<string, string> = {};
  if (key) headers.Authorization = `Bearer ${key.trim()}`;
  if (route.method === 'POST' && !route.isPublic) headers['Idempotency-Key'] = idempotencyKey;
  if (route.sends)
    headers['Content-Type'] = route.sends === 'file' ? 'application/octet-stream' : 'application/json';

  const body =
    route.sends === 'file' ? (input.file as Uint8Array<ArrayBuffer>) : route.sends && JSON.stringify(rest);
  return { url, init: { method: route.method, headers, body, signal } };
}

/** A blank or a dot would turn the path into that of another route. */
function segmentOf(name: string, value: unknown): string {
  const text = String(value ?? '');
  if (/^\.{0,2}$/.test(text)) throw new TypeError(`${name} is required.`);
  return encodeURIComponent(text);
}

async function answerOf(response: Response, route: RouteFacts): Promise<unknown> {
  if (!response.ok) throw new PactaError(response, await response.text());
  if (!route.isDownload) return response.json();

  return {
    bytes: new Uint8Array(await response.arrayBuffer()),
    mediaType: response.headers.get('Content-Type') ?? '',
  } satisfies Download;
}

/** The seconds to wait before another try, or undefined where one would not help. */
function pauseAfter(error: unknown, tries: number): number | undefined {
  const usual = Math.min(0.25 * 2 ** tries, LONGEST_PAUSE_SECONDS);
  // This is how fetch reports a connection that failed.
  if ((error as Error).name === 'TypeError') return usual;
  if (!(error instanceof PactaError) || !PASSING_STATUSES.includes(error.status)) return undefined;

  const seconds = error.retryAfterSeconds ?? usual;
  return seconds <= LONGEST_PAUSE_SECONDS ? seconds : undefined;
}
