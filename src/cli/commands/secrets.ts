import { keyIdOf, withSecretKeys } from '../../db/secrets/keyring.js';
import { encryptAnew } from '../../db/secrets/stored-secrets.js';
import { OperatorError } from '../../operator-error.js';
import type { Settings } from '../../settings.js';
import { withDatabase } from '../database.js';
import { addHomeKey, keyFileOf, readSecretKeys, unlockSecrets } from '../secret-keys.js';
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
    await unlockSecrets(db, settings);
    if (isKeyInHome) await addHomeKey(home);

    const secretKeys = await readSecretKeys(settings);
    const count = await encryptAnew(withSecretKeys(db, secretKeys));
    const [newest] = secretKeys.map(keyIdOf);

    const place = isKeyInHome ? keyFileOf(home) : 'PACTA_SECRET_KEY';
    console.log(`Encrypted ${count} secrets under the first key in ${place} (its id is ${newest}).`);
    console.log('Only backups from before now still need the older keys.');
  });
}
