import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { TLSConfig } from '@temporalio/client';
import { z } from 'zod';
import { OperatorError } from '../operator-error.js';
import { onOrOff, parseVariables, url } from './variables.js';

export interface TemporalSettings {
  address: string | undefined;
  namespace: string;
  apiKey: string | undefined;
  tls: TLSConfig | false;
  /** Without a trailing slash. */
  uiUrl: string | undefined;
}

// The names are those that Temporal's own command and SDKs read.
const variables = z.object({
  TEMPORAL_ADDRESS: z
    .string()
    .regex(/^[^\s/]+$/, 'must be a host and a port, such as temporal.example.com:7233')
    .optional(),
  TEMPORAL_NAMESPACE: z.string().default('default'),
  TEMPORAL_API_KEY: z.string().optional(),
  TEMPORAL_TLS: onOrOff.optional(),
  TEMPORAL_TLS_SERVER_NAME: z.string().optional(),
  TEMPORAL_TLS_SERVER_CA_CERT_PATH: z.string().optional(),
  TEMPORAL_TLS_SERVER_CA_CERT_DATA: z.string().optional(),
  TEMPORAL_TLS_CLIENT_CERT_PATH: z.string().optional(),
  TEMPORAL_TLS_CLIENT_CERT_DATA: z.string().optional(),
  TEMPORAL_TLS_CLIENT_KEY_PATH: z.string().optional(),
  TEMPORAL_TLS_CLIENT_KEY_DATA: z.string().optional(),
  PACTA_TEMPORAL_UI_URL: url(/^https?$/, 'https://cloud.temporal.io').optional(),
});

type Given = z.output<typeof variables>;
type PemName = `TEMPORAL_TLS_${'SERVER_CA_CERT' | 'CLIENT_CERT' | 'CLIENT_KEY'}`;

export function readTemporalSettings(environment: NodeJS.ProcessEnv): TemporalSettings {
  const given = parseVariables(variables, environment);

  return {
    address: given.TEMPORAL_ADDRESS,
    namespace: given.TEMPORAL_NAMESPACE,
    apiKey: given.TEMPORAL_API_KEY,
    tls: given.TEMPORAL_TLS === false ? false : readTls(given),
    uiUrl: given.PACTA_TEMPORAL_UI_URL?.replace(/\/+$/, ''),
  };
}

/** An API key, or any of the TLS variables, switches TLS on. */
function readTls(given: Given): TLSConfig | false {
  const tls = {
    serverNameOverride: given.TEMPORAL_TLS_SERVER_NAME,
    serverRootCACertificate: readPem(given, 'TEMPORAL_TLS_SERVER_CA_CERT'),
    clientCertPair: readClientCertificate(given),
  };
  return [given.TEMPORAL_TLS, given.TEMPORAL_API_KEY, ...Object.values(tls)].some(Boolean) && tls;
}

function readClientCertificate(given: Given): TLSConfig['clientCertPair'] {
  const crt = readPem(given, 'TEMPORAL_TLS_CLIENT_CERT');
  const key = readPem(given, 'TEMPORAL_TLS_CLIENT_KEY');
  if (!crt && !key) return undefined;

  if (!crt || !key || !new X509Certificate(crt).checkPrivateKey(createPrivateKey(key))) {
    throw new OperatorError(
      'TEMPORAL_TLS_CLIENT_CERT_PATH and TEMPORAL_TLS_CLIENT_KEY_PATH (or their _DATA forms) go together. ' +
        'Set both, to a certificate and its own key.',
    );
  }
  return { crt, key };
}

// No message quotes a value: somebody may have put the key itself where its path belongs.
function readPem(given: Given, name: PemName): Buffer | undefined {
  const [path, data] = [given[`${name}_PATH`], given[`${name}_DATA`]];
  if (path && data) throw new OperatorError(`${name}_PATH and ${name}_DATA are both set. Keep one.`);

  const text = path ? readNamedFile(`${name}_PATH`, path) : data;
  if (text === undefined) return undefined;

  // Files of variables hold one line each, so people write a PEM's line ends as \n there.
  const pem = Buffer.from(`${text.replaceAll('\\n', '\n').trim()}\n`);
  const isKey = name.endsWith('KEY');
  try {
    if (isKey) createPrivateKey(pem);
    else new X509Certificate(pem);
    return pem;
  } catch {
    const wanted = isKey ? 'a private key without a password' : 'a certificate';
    throw new OperatorError(`${name}_${path ? 'PATH' : 'DATA'} must give ${wanted}, in PEM form.`);
  }
}

function readNamedFile(setting: string, path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new OperatorError(`${setting} must be the path of a file that Pacta can read (${code}).`);
  }
}
