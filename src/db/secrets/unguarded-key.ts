/**
 * The key of a database whose operator has set none. Lying beside the secrets, it guards them from nobody, but
 * unlike a file in a container it cannot be lost while they are kept, and every replica finds it.
 */
import type { Database } from '../database.js';

export async function readUnguardedKeys(db: Database): Promise<string[]> {
  return (await db.selectFrom('unguardedKey').select('key').execute()).map(({ key }) => key);
}

/** Of processes that offer one together, the first wins. */
export async function offerUnguardedKey(db: Database, key: string): Promise<void> {
  await db
    .insertInto('unguardedKey')
    .values({ key })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function forgetUnguardedKey(db: Database): Promise<void> {
  await db.deleteFrom('unguardedKey').execute();
}
