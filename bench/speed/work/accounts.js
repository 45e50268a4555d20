import { insertAccount } from '../../../dist/db/accounts.js';
import { issueKey } from '../../../dist/db/keys.js';
import { repeat } from '../load.js';

/** Load is spread over many accounts, since rate limits are on and one account would soon meet them. */
export function makeAccounts({ db }, count) {
  return repeat(count, 8, async (index) => {
    const { id } = await insertAccount(db, `Party ${index}`);
    const { key } = await issueKey(db, { accountId: id, kind: 'pct', name: 'Benchmark', scopes: null });
    return { id, key };
  });
}

/** Each account with the next, so that every one of them opens a session and joins another. */
export function pairsOf(accounts) {
  return accounts.map((account, index) => [account, accounts[(index + 1) % accounts.length]]);
}
