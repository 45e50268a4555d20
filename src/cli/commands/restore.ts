import { open } from 'node:fs/promises';
import { restoreBackup } from '../../db/backup/restore-backup.js';
import { spellInstant } from '../../domain/time.js';
import { OperatorError } from '../../operator-error.js';
import type { Settings } from '../../settings.js';
import { withUnmigratedDatabase } from '../database.js';
import { ensureSecretKeys } from '../secret-keys.js';

export async function restore(settings: Settings, file: string): Promise<void> {
  const handle = await open(file).catch(({ code }: NodeJS.ErrnoException) => {
    throw new OperatorError(`Cannot read the file ${file} (${code}).`);
  });

  const { cases, createdAt } = await withUnmigratedDatabase(settings, async (db, interrupted) => {
    const stream = handle.createReadStream();
    // The restore reports the error, also one that comes before it has begun to read.
    stream.on('error', () => undefined);
    interrupted.then(() => stream.destroy(new OperatorError('Interrupted. Nothing was restored.')));

    return restoreBackup(db, stream, (restored) => ensureSecretKeys(restored, settings));
  }).finally(() => handle.close());

  console.log(`Restored ${cases} cases as they stood on ${spellInstant(createdAt)}.`);
  console.log('Start Pacta on an empty Temporal, and the open ones carry on.');
}
