import { Pool } from 'undici';

/**
 * Calls one server, and fails on any answer but a success. It uses undici's lowest level, because the load
 * shares the machine with the servers, and a costly client would draw every ratio towards 1.
 */
export function openClient(url) {
  const pool = new Pool(url, { keepAliveTimeout: 60_000 });

  function send(method, { key, headers: more }, path, body) {
    const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json', ...more };

    return new Promise((resolve, reject) => {
      const chunks = [];
      let status;

      pool.dispatch(
        { method, path, headers, body: body && JSON.stringify(body) },
        {
          onRequestStart() {},
          onResponseStart: (_controller, statusCode) => (status = statusCode),
          onResponseData: (_controller, chunk) => chunks.push(chunk),
          onResponseError: (_controller, error) => reject(error),
          onResponseEnd() {
            const bytes = Buffer.concat(chunks);
            if (status < 300) resolve(bytes);
            else reject(new Error(`${method} ${path} was answered ${status}: ${bytes}`));
          },
        },
      );
    });
  }

  return {
    url,
    get: (account, path) => send('GET', account, path).then(JSON.parse),
    post: (account, path, body) => send('POST', account, path, body).then(JSON.parse),
    download: (account, path) => send('GET', account, path),
    close: () => pool.destroy(),
  };
}
