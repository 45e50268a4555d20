import { randomUUID } from 'node:crypto';
import { open, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { type BackupSummary, writeBackup } from '../../db/backup/write-backup.js';
import type { Database } from '../../db/database.js';
import { listMigrations } from '../../db/migrate.js';
import { readUnguardedKeys } from '../../db/secrets/unguarded-key.js';
import { OperatorError } from '../../operator-error.js';
import type { Settings } from '../../settings.js';
import { withUnmigratedDatabase } from '../database.js';
import { readHomeKeys } from '../secret-keys.js';
import { exists } from '../services/files.js';
import { readAddresses } from '../services/home.js';

export async function backup(
  settings: Settings,
  typedFile: string | undefined,
  options: { key: boolean },
): Promise<void> {
  const { home, databaseUrl } = settings;
  const file = typedFile ?? `pacta-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}.backup`;

  if (await exists(file)) throw new OperatorError(`${file} is already there. Give the backup another name.`);
  // Otherwise a mistyped home would be created, and its empty database backed up every night.
  if (!databaseUrl && !(await readAddresses(home)) && !(await exists(join(home, 'postgres'))))
    throw new OperatorError(
      `There is no database in ${home}. Set PACTA_HOME or DATABASE_URL as the server has it.`,
    );

  const offeredKeys = options.key ? await readHomeKeys(home) : [];
  // Not migrated, so that a new version can make the backup that comes before its own upgrade.
  const { cases, missingKeyIds } = await withUnmigratedDatabase(settings, (db, interrupted) =>
    writeWhole(db, file, offeredKeys, interrupted),
  );

  console.log(`Backed up ${cases} cases to ${file}.`);
  console.log(
    missingKeyIds.length === 0
      ? 'It holds the key to its own secrets, so keep it as you would a password.'
      : `Restoring it needs the secret key with the id ${missingKeyIds.join(' and ')}, which it does not hold.`,
  );
}

/** The file gets its name only when all of it is on the disk. */
async function writeWhole(
  db: Database,
  file: string,
  offeredKeys: string[],
  interrupted: Promise<void>,
): Promise<BackupSummary> {
  if ((await listMigrations(db)).length === 0)
    throw new OperatorError(
      'Pacta has never run on this database, so there is nothing to back up. Check DATABASE_URL.',
    );

  const draft = `${file}.${randomUUID()}.tmp`;
  const handle = await open(draft, 'wx', 0o600).catch(({ code }: NodeJS.ErrnoException) => {
    throw new OperatorError(`Cannot write ${file} (${code}). Name a file in a folder that you can write to.`);
  });

  const stream = handle.createWriteStream({ flush: true });
  // The pipeline reports the error, also one that comes before it has begun.
  stream.on('error', () => undefined);
  interrupted.then(() => stream.destroy(new OperatorError('Interrupted. No backup was made.')));

  try {
    const summary = await writeBackup(db, stream, [...offeredKeys, ...(await readUnguardedKeys(db))]);
    await rename(draft, file);
    return summary;
  } finally {
    await rm(draft, { force: true });
  }
}
