import type { Database } from '../../db/database.js';
import { ensureServerSecret } from '../../db/server-secrets.js';
import type { Settings } from '../../settings.js';
import { mintToken } from '../../tokens.js';

export interface SigningServices {
  /** The key of each signature's HMAC. */
  signatureKey: string;
}

export async function openSigningServices(db: Database, _settings: Settings): Promise<SigningServices> {
  return { signatureKey: await ensureServerSecret(db, 'signature-key', () => mintToken()) };
}
