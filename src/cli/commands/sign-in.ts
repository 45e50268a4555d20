import { ensureNamedAccount } from '../../db/accounts.js';
import { issueBrowserToken } from '../../db/browser-tokens.js';
import type { Settings } from '../../settings.js';
import { findPublicUrl, withDatabase } from '../database.js';
import { readAccountName } from './account-name.js';

export async function printSignInLink(settings: Settings, typedName: string): Promise<void> {
  const name = readAccountName(typedName);

  const token = await withDatabase(settings, async (db) => {
    const account = await ensureNamedAccount(db, name);
    return issueBrowserToken(db, 'sign-in', account.id, new Date().toISOString());
  });
  console.log(`${await findPublicUrl(settings)}/sign-in/${token}`);
}
