/**
 * A case's workflow makes its PDF. A download that comes first makes it too, rather than wait for a worker
 * that may be down. Whichever PDF is stored first is the document, for ever.
 */
import type { Database } from '../db/database.js';
import { ensureServerSecret } from '../db/server-secrets.js';
import { openPress, type Press } from '../documents/press.js';
import { generateSealIdentity } from '../documents/seal/identity.js';
import type { Settings } from '../settings.js';

export interface Sealer {
  db: Database;
  press: Press;
}

/** The press, with the one seal that all of a server's processes share. */
export async function openServerPress(db: Database, _settings: Settings): Promise<Press> {
  return openPress(await ensureServerSecret(db, 'seal-identity', generateSealIdentity));
}
