import { inTransaction } from '../../db/database.js';
import { keyIdOf, withSecretKeys } from '../../db/secrets/keyring.js';
import { encryptAnew } from '../../db/secrets/stored-secrets.js';
import { forgetUnguardedKey } from '../../db/secrets/unguarded-key.js';
import { openLog } from '../../log.js';
import { OperatorError } from '../../operator-error.js';
import type { Settings } from '../../settings.js';
import { withDatabase } from '../database.js';
import { addHomeKey, ensureSecretKeys, keyFileOf, unlockSecrets } from '../secret-keys.js';
import { findOwner } from '../services/home-lock.js';

export async function rotateSecrets(settings: Settings): Promise<void> {
  const { home, operations } = settings;
  const isKeyInHome = operations.secretKeys.length === 0;

  // A server reads the home's keys once, and would not know the new one.
  if (isKeyInHome && (await findOwner(home)))
    throw new OperatorError(`Pacta is running on ${home}. Stop it, rotate the key, and start it again.`);
  if (isKeyInHome && settings.databaseUrl) {
    throw new OperatorError(
      'Other processes may be using this database. Give them and this command the new key in PACTA_SECRET_KEY.',
    );
  }

  await withDatabase(settings, async (db) => {
    await unlockSecrets(db, settings, openLog('silent'));
    if (isKeyInHome) await addHomeKey(home);

    const secretKeys = await ensureSecretKeys(db, settings);
    const count = await inTransaction(withSecretKeys(db, secretKeys), async (transaction) => {
      await forgetUnguardedKey(transaction);
      return encryptAnew(transaction);
    });
    const [newest] = secretKeys.map(keyIdOf);

    const place = isKeyInHome ? keyFileOf(home) : 'PACTA_SECRET_KEY';
    console.log(`Encrypted ${count} secrets under the first key in ${place} (its id is ${newest}).`);
    console.log('Only backups from before now still need the older keys.');
  });
}
