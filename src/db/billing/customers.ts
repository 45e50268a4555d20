import { sql } from 'kysely';
import type { Account, Scope } from '../../domain/accounts.js';
import type { Instant } from '../../domain/time.js';
import { ACCOUNT_COLUMNS } from '../accounts.js';
import type { Database } from '../database.js';

export interface Customer extends Account {
  createdAt: Instant;
}

/** The accounts whose name, address or id contains the text, the newest first. */
export function searchCustomers(
  db: Database,
  text: string,
  page: { limit: number; offset: number },
): Promise<Customer[]> {
  return db
    .selectFrom('accounts')
    .select([...ACCOUNT_COLUMNS, 'createdAt'])
    .where(sql<boolean>`strpos(lower(concat_ws(' ', name, email, id)), lower(${text})) > 0`)
    .orderBy('createdAt', 'desc')
    .orderBy('id')
    .limit(page.limit)
    .offset(page.offset)
    .execute();
}

export async function renameCustomer(db: Database, id: string, name: string): Promise<void> {
  await db.updateTable('accounts').set({ name }).where('id', '=', id).execute();
}

/** Resolves to whether the account has such a key. */
export async function setKeyScopes(
  db: Database,
  accountId: string,
  id: string,
  scopes: Scope[] | null,
): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('apiKeys')
    .set({ scopes })
    .where('accountId', '=', accountId)
    .where('id', '=', id)
    .where('revokedAt', 'is', null)
    .executeTakeFirst();
  return numUpdatedRows > 0n;
}
