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
export function insertAccount(db: Database, name: string, { isGuest = false } = {}): Promise<Account> {
  return db
    .insertInto('accounts')
    .values({ id: randomUUID(), name, isGuest })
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

/** As `ensureNamedAccount`, and creates none. */
export async function findNamedAccount(db: Database, name: string): Promise<Account | undefined> {
  const handle = comparable(name);
  const byHandle = db.selectFrom('accounts').select(ACCOUNT_COLUMNS).where('handle', '=', handle);
  return (await findAccount(db, handle)) ?? byHandle.executeTakeFirst();
}

/** An erased account is not found, so that nobody can name it in a new case or pay it. */
export function findAccount(db: Database, id: string): Promise<Account | undefined> {
  return db
    .selectFrom('accounts')
    .select(ACCOUNT_COLUMNS)
    .where('id', '=', id)
    .where('erasedAt', 'is', null)
    .executeTakeFirst();
}

export async function isGuest(db: Database, id: string): Promise<boolean> {
  const account = await db.selectFrom('accounts').select('isGuest').where('id', '=', id).executeTakeFirst();
  return account?.isGuest === true;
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
