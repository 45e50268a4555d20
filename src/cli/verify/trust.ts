import { z } from 'zod';
import { decodeText } from '../../documents/decode-text.js';
import { certificatesIn } from '../../documents/seal/certificates.js';
import { fingerprintOf } from '../../domain/proof/log-key.js';
import { OperatorError } from '../../operator-error.js';

/** The fingerprints that the reader accepts. */
export interface Trust {
  logKeys: string[];
  certificates: string[];
}

const keysFile = z.object({
  keys: z.array(z.object({ pub: z.string() })),
  sealCertificate: z.string().default(''),
});

/** Reads PEM certificates, or what a server publishes at `/api/v1/log/keys` or `/.well-known/mir.json`. */
export function readTrust(name: string, file: Uint8Array): Trust {
  const message = `${name} holds neither a PEM certificate nor the keys that a server publishes at /api/v1/log/keys.`;
  let trust: Trust;

  try {
    trust = parseTrust(decodeText(file).trim());
  } catch (cause) {
    throw new OperatorError(message, { cause });
  }

  if (trust.logKeys.length + trust.certificates.length === 0) throw new OperatorError(message);
  return trust;
}

function parseTrust(text: string): Trust {
  const { keys, sealCertificate } = text.startsWith('{')
    ? keysFile.parse(JSON.parse(text))
    : { keys: [], sealCertificate: text };

  return {
    logKeys: keys.map(({ pub }) => fingerprintOf(pub)),
    certificates: certificatesIn(sealCertificate).map(({ fingerprint256 }) => fingerprint256),
  };
}
