import type { Database } from '../database.js';

export async function findMirId(db: Database, accountId: string): Promise<string | undefined> {
  const link = await db
    .selectFrom('mirLinks')
    .select('externalId')
    .where('accountId', '=', accountId)
    .executeTakeFirst();
  return link?.externalId;
}

export async function linkMir(db: Database, accountId: string, externalId: string): Promise<void> {
  await db
    .insertInto('mirLinks')
    .values({ accountId, externalId })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function unlinkMir(db: Database, accountId: string): Promise<void> {
  await db.deleteFrom('mirLinks').where('accountId', '=', accountId).execute();
}

/** The ids of the accounts at these addresses that are linked. */
export async function listLinkedAccounts(db: Database, mailboxes: string[]): Promise<string[]> {
  if (mailboxes.length === 0) return [];

  const accounts = await db
    .selectFrom('mirLinks')
    .innerJoin('accounts', 'accounts.id', 'mirLinks.accountId')
    .select('accounts.id')
    .where('email', 'in', mailboxes)
    .execute();
  return accounts.map(({ id }) => id);
}
