import { findNamedAccount } from '../../db/accounts.js';
import type { Database } from '../../db/database.js';
import { eraseAccount } from '../../db/privacy/erase.js';
import { exportAccount } from '../../db/privacy/export.js';
import type { Account } from '../../domain/accounts.js';
import { Refused } from '../../domain/refusal.js';
import { OperatorError } from '../../operator-error.js';
import type { Settings } from '../../settings.js';
import { withDatabase } from '../database.js';
import { readAccountName } from './account-name.js';

export async function printAccountData(settings: Settings, typedName: string): Promise<void> {
  const data = await withDatabase(settings, async (db) =>
    exportAccount(db, await readNamedAccount(db, typedName), new Date().toISOString()),
  );
  console.log(JSON.stringify(data, null, 2));
}

export function eraseNamedAccount(
  settings: Settings,
  options: { account: string; yes?: boolean },
): Promise<void> {
  return withDatabase(settings, async (db) => {
    const { id } = await readNamedAccount(db, options.account);
    if (!options.yes)
      throw new OperatorError(`Erasing the account ${id} cannot be undone. Add --yes to do it.`);

    const { keptCases } = await eraseAccount(db, id, new Date().toISOString()).catch((error: unknown) => {
      throw error instanceof Refused ? new OperatorError(error.message) : error;
    });
    console.log(`Erased the account ${id}. Cases whose records are kept: ${keptCases}.`);
  });
}

async function readNamedAccount(db: Database, typedName: string): Promise<Account> {
  const account = await findNamedAccount(db, readAccountName(typedName));
  if (account) return account;

  throw new OperatorError(
    'No account has this name, e-mail address or id. One that registered itself is found by its id.',
  );
}
