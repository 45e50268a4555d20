import { z } from 'zod';
import { OperatorError } from '../operator-error.js';
import { parseVariables, url } from './variables.js';

export interface SigningSettings {
  /** The operator's own certificate. Without one, a self-signed seal is generated. */
  seal: { certificateFile: string; keyFile: string | undefined; password: string | undefined } | undefined;
  timestampUrl: string | undefined;
  templatesFolder: string | undefined;
  /** The domain that MIR claims name, where it is not that of the public URL. */
  claimDomain: string | undefined;
  mir: MirSettings | undefined;
}

export interface MirSettings {
  url: string;
  apiKey: string;
}

export const DOMAIN_NAME = /^([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z]{2,}$/;

const variables = z.object({
  PACTA_SEAL_CERTIFICATE: z.string().optional(),
  PACTA_SEAL_KEY: z.string().optional(),
  PACTA_TIMESTAMP_URL: url(/^https?$/, 'https://timestamp.example.com').optional(),
  PACTA_TEMPLATES_DIR: z.string().optional(),
  PACTA_MIR_DOMAIN: z
    .string()
    .toLowerCase()
    .regex(DOMAIN_NAME, 'must be a domain such as example.com')
    .optional(),
  PACTA_MIR_API_KEY: z.string().optional(),
  PACTA_MIR_URL: url(/^https?$/, 'https://mir.example.com').default('https://myinternetreputation.org'),
});

export function readSigningSettings(environment: NodeJS.ProcessEnv): SigningSettings {
  const given = parseVariables(variables, environment);
  const {
    PACTA_SEAL_CERTIFICATE: certificateFile,
    PACTA_SEAL_KEY: keyFile,
    PACTA_MIR_API_KEY: apiKey,
  } = given;
  // Not trimmed as the others are, since a password may end in a space.
  const password = environment.PACTA_SEAL_PASSWORD || undefined;

  if (keyFile && !certificateFile)
    throw new OperatorError('PACTA_SEAL_KEY is set, so PACTA_SEAL_CERTIFICATE must name its certificate.');

  return {
    seal: certificateFile ? { certificateFile, keyFile, password } : undefined,
    timestampUrl: given.PACTA_TIMESTAMP_URL,
    templatesFolder: given.PACTA_TEMPLATES_DIR,
    claimDomain: given.PACTA_MIR_DOMAIN,
    mir: apiKey ? { url: given.PACTA_MIR_URL.replace(/\/+$/, ''), apiKey } : undefined,
  };
}
