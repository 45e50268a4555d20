/** A client of one server. Each call resolves to `{ status, headers, body }`, with the body as JSON or as bytes. */
export function clientOf(baseUrl, key?, commonHeaders = {}) {
  async function send(method, path, body?, headers = {}) {
    const isRaw = typeof body === 'string' || body instanceof Uint8Array || body instanceof URLSearchParams;

    const response = await fetch(new URL(path, baseUrl), {
      method,
      redirect: 'manual',
      headers: { ...(key ? { Authorization: `Bearer ${key}` } : {}), ...commonHeaders, ...headers },
      body: isRaw || body === undefined ? body : JSON.stringify(body),
    });

    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('Content-Type')?.includes('json');
    return {
      status: response.status,
      headers: response.headers,
      body: isJson ? JSON.parse(bytes.toString()) : bytes,
    };
  }

  return {
    key,
    send,
    get: (path, headers?) => send('GET', path, undefined, headers),
    post: (path, body?, headers?) => send('POST', path, body, headers),
    put: (path, body?, headers?) => send('PUT', path, body, headers),
    patch: (path, body?, headers?) => send('PATCH', path, body, headers),
    delete: (path, headers?) => send('DELETE', path, undefined, headers),
  };
}

/** The body of an answer that a test needs to have succeeded. */
export async function succeed(call) {
  const { status, body } = await call;
  if (status >= 300)
    throw new Error(`The server answered ${status}: ${Buffer.isBuffer(body) ? body : JSON.stringify(body)}`);
  return body;
}
