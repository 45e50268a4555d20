import type { Account } from '../../domain/accounts.js';
import { listEntitlements } from '../billing/entitlements.js';
import type { Database } from '../database.js';
import { readBalances } from '../ledger/read.js';

/** What has to be settled before the account can be erased, as sentences for its owner. */
export async function findObstacles(db: Database, { id, isAdmin }: Account): Promise<string[]> {
  const openCases = await db
    .selectFrom('caseMembers')
    .innerJoin('openCases', 'openCases.id', 'caseMembers.caseId')
    .select('openCases.kind')
    .where('accountId', '=', id)
    // Anybody can name an account in an escrow and never fund it. Nobody can fund it once the account is erased.
    .where('phase', '!=', 'unfunded')
    .execute();
  const kinds = [...new Set(openCases.map(({ kind }) => kind))].sort();

  const tokens = (await readBalances(db, id))
    .filter(({ amount }) => BigInt(amount) !== 0n)
    .map(({ token }) => token);

  const isSubscribed = (await listEntitlements(db, id)).some(
    ({ stripeSubscriptionId, status }) => stripeSubscriptionId !== null && status !== 'EXPIRED',
  );

  return [
    kinds.length > 0 && `It takes part in open cases (${kinds.join(', ')}). Finish or withdraw them.`,
    tokens.length > 0 && `It holds money (${tokens.join(', ')}). Have that paid out.`,
    isSubscribed && 'It pays for a subscription. Have that cancelled.',
    isAdmin && !(await hasOtherAdmin(db, id)) && 'It is this server’s only admin. Make another.',
  ].filter((obstacle) => obstacle !== false);
}

async function hasOtherAdmin(db: Database, id: string): Promise<boolean> {
  const other = db.selectFrom('accounts').select('id').where('isAdmin', '=', true).where('id', '!=', id);
  return (await other.executeTakeFirst()) !== undefined;
}
