import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createSecureServer } from 'node:http2';
import { join } from 'node:path';

const PERMISSION_DENIED = '7';
const UNAUTHENTICATED = '16';

/** Makes `NAME.pem` and `NAME.key` in the folder, issued by `ca` unless that is the name. */
export function makeCertificate(folder, name) {
  const issuer =
    name === 'ca'
      ? ''
      : `-CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE -addext subjectAltName=DNS:${name}`;
  const command = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${name} -keyout ${name}.key -out ${name}.pem ${issuer}`;

  execFileSync('openssl', command.trim().split(' '), { cwd: folder, stdio: 'pipe' });
  return { cert: join(folder, `${name}.pem`), key: join(folder, `${name}.key`) };
}

/** Stands before a Temporal as a hosted one's gateway does: it wants a client certificate and a key, and bars the operator's calls. */
export async function startGateway(temporalAddress, { ca, server, apiKey }) {
  const upstream = connect(`http://${temporalAddress}`).on('error', () => {});
  const calls = new Set();
  const tls = { ca: readFileSync(ca.cert), cert: readFileSync(server.cert), key: readFileSync(server.key) };

  const gateway = createSecureServer({ ...tls, requestCert: true }).on('stream', (stream, headers) => {
    stream.on('error', () => {});
    const refuse = (status) =>
      stream
        .resume()
        .respond({ 'content-type': 'application/grpc', 'grpc-status': status }, { endStream: true });

    if (headers.authorization !== `Bearer ${apiKey}`) return refuse(UNAUTHENTICATED);
    if (headers[':path'].includes('OperatorService')) return refuse(PERMISSION_DENIED);
    calls.add(headers[':path'].split('/').at(-1));
    forward(stream, upstream.request({ ...headers, ':scheme': 'http' }));
  });
  await once(gateway.listen(0, '127.0.0.1'), 'listening');

  function close() {
    upstream.destroy();
    gateway.close();
  }
  return { address: `127.0.0.1:${gateway.address().port}`, calls, close };
}

function forward(stream, request) {
  let trailers = {};
  stream.on('wantTrailers', () => stream.sendTrailers(trailers)).on('close', () => request.close());
  request.on('error', () => stream.close()).on('trailers', (given) => (trailers = given));

  stream.pipe(request).on('response', (headers) => {
    if (stream.destroyed) return;

    const endStream = 'grpc-status' in headers;
    stream.respond(headers, { endStream, waitForTrailers: !endStream });
    if (!endStream) request.pipe(stream);
  });
}
