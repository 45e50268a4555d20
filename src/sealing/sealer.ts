/**
 * A case's workflow makes its PDF. A download that comes first makes it too, rather than wait for a worker
 * that may be down. Whichever PDF is stored first is the document, for ever.
 */
import { readFile } from 'node:fs/promises';
import type { Database } from '../db/database.js';
import { ensureServerSecret } from '../db/server-secrets.js';
import { openPress, type Press } from '../documents/press.js';
import type { SealIdentity } from '../documents/seal/identity.js';
import { OperatorError } from '../operator-error.js';
import type { Settings } from '../settings.js';

export interface Sealer {
  db: Database;
  press: Press;
}

export async function openServerPress(db: Database, settings: Settings): Promise<Press> {
  return openPress(await readServerSeal(db, settings), { timestampUrl: settings.signing.timestampUrl });
}

/** The one seal that all of a server's processes share. An operator's that would not be valid stops the start. */
export async function readServerSeal(db: Database, { signing: { seal } }: Settings): Promise<SealIdentity> {
  if (!seal) return ensureServerSecret(db, 'seal-identity', generateIdentity);

  const files = {
    certificate: await readNamedFile('PACTA_SEAL_CERTIFICATE', seal.certificateFile),
    key: seal.keyFile ? await readNamedFile('PACTA_SEAL_KEY', seal.keyFile) : undefined,
    password: seal.password,
  };
  const { readSealIdentity } = await import('../documents/seal/operator-identity.js');
  return readSealIdentity(files, new Date().toISOString());
}

// The packages for certificates are slow to load, and most starts need neither this nor an operator's seal.
async function generateIdentity(): Promise<SealIdentity> {
  return (await import('../documents/seal/identity.js')).generateSealIdentity();
}

// The value stays out of the message: somebody may have put the key itself where its path belongs.
function readNamedFile(setting: string, path: string): Promise<Buffer> {
  return readFile(path).catch(({ code }: NodeJS.ErrnoException) => {
    throw new OperatorError(`${setting} must be the path of a file that Pacta can read (${code}).`);
  });
}
