import type { Database } from '../../db/database.js';
import { ensureLogKey, setClaimDomain } from '../../db/proof/issuer.js';
import { ensureServerSecret } from '../../db/server-secrets.js';
import { type Library, loadLibrary } from '../../documents/library/load-library.js';
import type { LogKey } from '../../domain/proof/log-key.js';
import { readServerSeal } from '../../sealing/sealer.js';
import { DOMAIN_NAME } from '../../settings/signing.js';
import type { Settings } from '../../settings.js';
import { mintToken } from '../../tokens.js';

export interface SigningServices {
  /** The key of each signature's HMAC. */
  signatureKey: string;
  logKey: LogKey;
  /** As PEM, followed by those of its issuers. */
  sealCertificate: string;
  library: Library;
}

export async function openSigningServices(db: Database, settings: Settings): Promise<SigningServices> {
  const { claimDomain, templatesFolder } = settings.signing;
  const { hostname } = new URL(settings.publicUrl);
  await setClaimDomain(db, claimDomain ?? (DOMAIN_NAME.test(hostname) ? hostname : null));

  return {
    signatureKey: await ensureServerSecret(db, 'signature-key', () => mintToken()),
    logKey: await ensureLogKey(db),
    sealCertificate: (await readServerSeal(db, settings)).certificatePem,
    library: await loadLibrary(templatesFolder),
  };
}
