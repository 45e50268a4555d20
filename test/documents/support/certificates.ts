/** Certificates and a timestamp authority, all made by OpenSSL. */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { SealIdentity } from '../../../src/documents/seal/identity.js';
import { inScratchFolder } from './scratch-folder.js';

export const KEYS = {
  p256: 'ec -pkeyopt ec_paramgen_curve:P-256',
  p384: 'ec -pkeyopt ec_paramgen_curve:P-384',
  rsa: 'rsa:2048',
  weakRsa: 'rsa:1024',
  ed25519: 'ed25519',
};

export const USES = {
  authority: ['basicConstraints=critical,CA:TRUE', 'keyUsage=critical,keyCertSign'],
  sealing: ['keyUsage=critical,digitalSignature,nonRepudiation'],
  encrypting: ['keyUsage=critical,keyAgreement'],
  timestamping: ['keyUsage=critical,digitalSignature', 'extendedKeyUsage=critical,timeStamping'],
};

const AUTHORITY_SETTINGS = `[tsa]
default_tsa = test
[test]
serial = serial
signer_digest = sha256
default_policy = 1.2.3.4
digests = sha256
`;

/** Runs OpenSSL in a folder that holds `files`, and returns the file named `out`. */
export function openssl(command: string | string[], files: Record<string, string | Buffer> = {}): Buffer {
  return inScratchFolder((cwd) => {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);

    const words = typeof command === 'string' ? command.split(' ') : command;
    execFileSync('openssl', [...words, '-out', 'out'], { cwd, stdio: 'pipe' });
    return readFileSync(join(cwd, 'out'));
  });
}

/** Valid for 30 days. Without an issuer it is self-signed. */
export function issue(
  name: string,
  options: { key?: string; use?: string[]; issuer?: SealIdentity } = {},
): SealIdentity {
  const { key = KEYS.p256, use = USES.sealing, issuer } = options;
  const command = [
    ...`req -x509 -config empty -days 30 -nodes -keyout out -newkey ${key}`.split(' '),
    ...['-subj', `/CN=${name}`, ...use.flatMap((extension) => ['-addext', extension])],
    ...(issuer ? ['-CA', 'issuer', '-CAkey', 'issuer'] : []),
  ];

  const both = openssl(command, { empty: '', issuer: issuer ? pemOf(issuer) : '' }).toString();
  const certificateStart = both.indexOf('-----BEGIN CERTIFICATE');
  return { privateKeyPem: both.slice(0, certificateStart), certificatePem: both.slice(certificateStart) };
}

export function pemOf({ certificatePem, privateKeyPem }: SealIdentity): string {
  return certificatePem + privateKeyPem;
}

export function timestampFor(query: Buffer, authority: SealIdentity): Buffer {
  const files = { query, signer: pemOf(authority), settings: AUTHORITY_SETTINGS, serial: '01\n' };
  return openssl('ts -reply -config settings -queryfile query -signer signer -inkey signer', files);
}

/** Serves on loopback while `work` runs. `answer` gives a body, or an HTTP status to fail with. */
export async function withAuthority<Result>(
  answer: (query: Buffer, request: IncomingMessage) => Buffer | number,
  work: (url: string) => Promise<Result>,
): Promise<Result> {
  const server = createServer(async (request, response) => {
    const reply = answer(await buffer(request), request);
    if (typeof reply === 'number') response.writeHead(reply).end();
    else response.writeHead(200, { 'content-type': 'application/timestamp-reply' }).end(reply);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  try {
    return await work(`http://127.0.0.1:${(server.address() as AddressInfo).port}/tsr`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}
