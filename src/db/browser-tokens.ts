import type { Account } from '../domain/accounts.js';
import { sha256 } from '../domain/hashing.js';
import { DAY, type Instant, secondsAfter } from '../domain/time.js';
import { mintToken } from '../tokens.js';
import { ACCOUNT_COLUMNS } from './accounts.js';
import type { Database } from './database.js';

/** Seconds for which the token of a sign-in link, and that of the session it leads to, are good. */
export const TOKEN_LIFETIMES = { 'sign-in': DAY, session: 90 * DAY } as const;
type Purpose = keyof typeof TOKEN_LIFETIMES;

export async function issueBrowserToken(
  db: Database,
  purpose: Purpose,
  accountId: string,
  at: Instant,
): Promise<string> {
  const token = mintToken();
  const expiresAt = secondsAfter(at, TOKEN_LIFETIMES[purpose]);

  await db
    .insertInto('browserTokens')
    .values({ hash: sha256(token), purpose, accountId, expiresAt })
    .execute();
  return token;
}

export function findTokenHolder(
  db: Database,
  purpose: Purpose,
  token: string,
  at: Instant,
): Promise<Account | undefined> {
  return db
    .selectFrom('browserTokens')
    .innerJoin('accounts', 'accounts.id', 'browserTokens.accountId')
    .select(ACCOUNT_COLUMNS)
    .where('hash', '=', sha256(token))
    .where('purpose', '=', purpose)
    .where('expiresAt', '>', at)
    .executeTakeFirst();
}

/** Resolves to the account's id for one caller only, however many present the token at once. */
export async function spendBrowserToken(
  db: Database,
  purpose: Purpose,
  token: string,
  at: Instant,
): Promise<string | undefined> {
  const spent = await db
    .deleteFrom('browserTokens')
    .where('hash', '=', sha256(token))
    .where('purpose', '=', purpose)
    .where('expiresAt', '>', at)
    .returning('accountId')
    .executeTakeFirst();
  return spent?.accountId;
}
