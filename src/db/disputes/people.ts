import type { Account } from '../../domain/accounts.js';
import type { Fault } from '../../domain/dispute/faults.js';
import { type Person, personOf, type Requester } from '../../domain/dispute/people.js';
import { Refused } from '../../domain/refusal.js';
import { findAccount } from '../accounts.js';
import type { Database } from '../database.js';

/** The account at an address that a request gave in `field`. */
export async function readPerson(
  db: Database,
  address: string,
  field: string,
  fault: Fault<'InvalidAddress'>,
): Promise<Person> {
  const account = await findAccount(db, address);
  if (account) return personOf(account);

  const message = `${field} is not the address of an account. An account finds its own at GET /api/v1/me.`;
  throw new Refused(fault('InvalidAddress', message, field));
}

export async function readRequester(db: Database, account: Account): Promise<Requester> {
  const registered = await db
    .selectFrom('neutrals')
    .select('role')
    .where('accountId', '=', account.id)
    .where('isActive', '=', true)
    .orderBy('role')
    .execute();

  return { ...personOf(account), isAdmin: account.isAdmin, roles: registered.map(({ role }) => role) };
}
