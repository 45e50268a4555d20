/** Where the keys of stored secrets come from: PACTA_SECRET_KEY first, and then the file in the home. */
import { randomBytes, randomUUID } from 'node:crypto';
import { link, mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Database } from '../db/database.js';
import { keyringOf, withSecretKeys } from '../db/secrets/keyring.js';
import { listKeyIdsInUse } from '../db/secrets/stored-secrets.js';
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

/** As `readSecretKeys`, and generates one in the home if there is none. */
export async function ensureSecretKeys(settings: Settings): Promise<string[]> {
  if ((await readSecretKeys(settings)).length === 0) await generateFirstKey(settings.home);
  return readSecretKeys(settings);
}

/** Gives the database its keys, and refuses if they do not open every secret in it. */
export async function unlockSecrets(db: Database, settings: Settings): Promise<Database> {
  const keyIds = await listKeyIdsInUse(db);
  const secretKeys = keyIds.length === 0 ? await ensureSecretKeys(settings) : await readSecretKeys(settings);

  const unlocked = withSecretKeys(db, secretKeys);
  for (const keyId of keyIds) keyringOf(unlocked).requireKey(keyId);
  return unlocked;
}

/** A replica's default home is often lost with its container, and a key that was generated there would go with it. */
export async function requireLastingKey(settings: Settings, command: string): Promise<void> {
  if (settings.operations.isHomeChosen || (await readSecretKeys(settings)).length > 0) return;

  throw new OperatorError(
    `pacta ${command} needs PACTA_SECRET_KEY, which encrypts stored secrets. Give every API and worker the same ` +
      'one, made with: openssl rand -hex 32. On one machine, a PACTA_HOME that they share does as well.',
  );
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
