import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Account } from '../domain/accounts.js';
import { comparable, isEmailAddress } from '../domain/text.js';
import type { Database, Transaction } from './database.js';

export const ACCOUNT_COLUMNS = [
  'accounts.id',
  'accounts.name',
  'accounts.email',
  'accounts.isAdmin',
  'accounts.tier',
] as const;

/** An account for somebody who registers. Its name is only a label, which any number of accounts may share. */
export function insertAccount(db: Database, name: string): Promise<Account> {
  return db
    .insertInto('accounts')
    .values({ id: randomUUID(), name })
    .returning(ACCOUNT_COLUMNS)
    .executeTakeFirstOrThrow();
}

/**
 * The account that an operator means by an id, an e-mail address or a name, created if it is new.
 * A name never finds an account that registered itself: anybody could have registered as "admin".
 */
export async function ensureNamedAccount(db: Database, name: string): Promise<Account> {
  const handle = comparable(name);
  const byId = await findAccount(db, handle);
  if (byId) return byId;

  return db
    .insertInto('accounts')
    .values({ id: randomUUID(), name, handle, email: isEmailAddress(handle) ? handle : null })
    .onConflict((conflict) => conflict.column('handle').doUpdateSet({ handle }))
    .returning(ACCOUNT_COLUMNS)
    .executeTakeFirstOrThrow();
}

export function findAccount(db: Database, id: string): Promise<Account | undefined> {
  return db.selectFrom('accounts').select(ACCOUNT_COLUMNS).where('id', '=', id).executeTakeFirst();
}

export async function updateAccount(
  db: Database,
  id: string,
  changes: Partial<Pick<Account, 'isAdmin' | 'tier'>>,
): Promise<void> {
  await db.updateTable('accounts').set(changes).where('id', '=', id).execute();
}

/** Makes an account's requests take turns until the transaction ends, so that two cannot both take its last place. */
export async function lockAccount(transaction: Transaction, id: string): Promise<void> {
  await sql`select from accounts where id = ${id} for no key update`.execute(transaction);
}
