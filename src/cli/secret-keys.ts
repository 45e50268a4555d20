/** Where the keys of stored secrets come from: PACTA_SECRET_KEY first, then the file in the home, then the database. */
import { randomBytes, randomUUID } from 'node:crypto';
import { link, mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Database } from '../db/database.js';
import { keyringOf, withSecretKeys } from '../db/secrets/keyring.js';
import { listKeyIdsInUse } from '../db/secrets/stored-secrets.js';
import { offerUnguardedKey, readUnguardedKeys } from '../db/secrets/unguarded-key.js';
import type { Log } from '../log.js';
import { OperatorError } from '../operator-error.js';
import { SHORTEST_SECRET } from '../settings/operations.js';
import type { Settings } from '../settings.js';
import { hasCode, readIfPresent, writePrivateFile } from './services/files.js';

export function keyFileOf(home: string): string {
  return join(home, 'secret.key');
}

export async function readHomeKeys(home: string): Promise<string[]> {
  const text = await readIfPresent(keyFileOf(home));
  const keys = text?.trim().split(/\s+/) ?? [];

  if (keys.some((key) => key.length < SHORTEST_SECRET))
    throw new OperatorError(`${keyFileOf(home)} must hold one key a line. Put back your copy of it.`);
  return keys;
}

export async function readSecretKeys({ home, operations }: Settings): Promise<string[]> {
  return [...operations.secretKeys, ...(await readHomeKeys(home))];
}

/**
 * Every key there is, the one that encrypts first. Without any, one is generated where it cannot be parted from the
 * database: in the home of an embedded one, and otherwise in the database itself.
 */
export async function ensureSecretKeys(db: Database, settings: Settings): Promise<string[]> {
  const keys = await findSecretKeys(db, settings);
  if (keys.length > 0) return keys;

  if (settings.databaseUrl) await offerUnguardedKey(db, mintKey());
  else await generateFirstKey(settings.home);
  return findSecretKeys(db, settings);
}

/** Gives the database its keys, and refuses if they do not open every secret in it. */
export async function unlockSecrets(db: Database, settings: Settings, log: Log): Promise<Database> {
  const keyIds = await listKeyIdsInUse(db);
  const secretKeys = await (keyIds.length === 0 ? ensureSecretKeys : findSecretKeys)(db, settings);

  const unlocked = withSecretKeys(db, secretKeys);
  for (const keyId of keyIds) keyringOf(unlocked).requireKey(keyId);

  if ((await readUnguardedKeys(db)).length > 0) {
    log.warn(
      'The key of the stored secrets lies in the database beside them. ' +
        'Give every process PACTA_SECRET_KEY (openssl rand -hex 32), and then run pacta secrets rotate',
    );
  }
  return unlocked;
}

async function findSecretKeys(db: Database, settings: Settings): Promise<string[]> {
  return [...(await readSecretKeys(settings)), ...(await readUnguardedKeys(db))];
}

/** The old keys stay below the new one: a crash may come before the secrets are encrypted anew. */
export async function addHomeKey(home: string): Promise<void> {
  await writePrivateFile(keyFileOf(home), `${[mintKey(), ...(await readHomeKeys(home))].join('\n')}\n`);
}

async function generateFirstKey(home: string): Promise<void> {
  const draft = `${keyFileOf(home)}.${randomUUID()}`;
  await mkdir(home, { recursive: true, mode: 0o700 });
  await writePrivateFile(draft, `${mintKey()}\n`);

  try {
    // Unlike a rename, a link never replaces the key of a process that was a moment faster.
    await link(draft, keyFileOf(home));
  } catch (error) {
    if (!hasCode(error, 'EEXIST')) throw error;
  } finally {
    await rm(draft);
  }
}

function mintKey(): string {
  return randomBytes(32).toString('hex');
}
