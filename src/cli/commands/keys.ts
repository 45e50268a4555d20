import { ensureNamedAccount, updateAccount } from '../../db/accounts.js';
import { issueKey } from '../../db/keys.js';
import { KEY_KINDS, SCOPES } from '../../domain/accounts.js';
import { comparable } from '../../domain/text.js';
import { OperatorError } from '../../operator-error.js';
import type { Settings } from '../../settings.js';
import { withDatabase } from '../database.js';
import { readAccountName } from './account-name.js';

export interface KeyOptions {
  account: string;
  kind: string;
  scopes?: string;
  admin?: boolean;
}

export async function createKey(settings: Settings, options: KeyOptions): Promise<void> {
  const name = readAccountName(options.account);
  const kind = pick('--kind', KEY_KINDS, options.kind.replace(/_\s*$/, ''));
  const typedScopes = options.scopes?.split(/[\s,]+/).filter((scope) => scope !== '');
  if (typedScopes?.length === 0)
    throw new OperatorError('--scopes is empty. Leave it out to grant every scope.');
  const scopes = typedScopes?.map((scope) => pick('--scopes', SCOPES, scope)) ?? null;

  const { key } = await withDatabase(settings, async (db) => {
    const account = await ensureNamedAccount(db, name);
    if (options.admin) await updateAccount(db, account.id, { isAdmin: true });
    return issueKey(db, { accountId: account.id, kind, name: 'Made on the command line', scopes });
  });
  console.log(key);
}

function pick<Value extends string>(flag: string, values: readonly Value[], typed: string): Value {
  const value = values.find((candidate) => candidate === comparable(typed));
  if (!value) throw new OperatorError(`${flag} cannot be "${typed}". Choose from: ${values.join(', ')}.`);
  return value;
}
