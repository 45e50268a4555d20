import type { Account } from '../../domain/accounts.js';
import type { Instant } from '../../domain/time.js';
import type { Database } from '../database.js';
import { readBalances, readStatement } from '../ledger/read.js';
import { exportActions, exportCases, exportMessages, exportSignatures } from './export-cases.js';
import { isMailOf } from './mails.js';

const EVERYTHING = { limit: Number.MAX_SAFE_INTEGER, offset: 0 };

/** What is stored about an account. It holds nothing that opens anything, and nothing private to another party. */
export async function exportAccount(
  db: Database,
  account: Account,
  at: Instant,
): Promise<Record<string, unknown>> {
  const { id } = account;

  return {
    exportedAt: at,
    account: await db
      .selectFrom('accounts')
      .select(['id', 'name', 'email', 'isAdmin', 'tier', 'createdAt'])
      .where('id', '=', id)
      .executeTakeFirstOrThrow(),
    keys: await db
      .selectFrom('apiKeys')
      .select(['name', 'kind', 'prefix', 'scopes', 'createdAt', 'revokedAt'])
      .where('accountId', '=', id)
      .execute(),
    webhooks: await db
      .selectFrom('webhookEndpoints')
      .select(['url', 'dialect', 'events', 'isActive', 'createdAt', 'deletedAt'])
      .where('accountId', '=', id)
      .execute(),
    playbooks: await db.selectFrom('playbooks').selectAll().where('accountId', '=', id).execute(),
    templates: await db
      .selectFrom('ownPapers')
      .innerJoin('frozenTemplates', 'frozenTemplates.hash', 'ownPapers.templateHash')
      .select(['contractType', 'template', 'createdAt'])
      .where('accountId', '=', id)
      .execute(),
    arbiters: await db.selectFrom('arbiters').selectAll().where('ownerId', '=', id).execute(),
    entitlements: await db.selectFrom('entitlements').selectAll().where('accountId', '=', id).execute(),
    neutralRoles: await db.selectFrom('neutrals').selectAll().where('accountId', '=', id).execute(),
    mirLinks: await db.selectFrom('mirLinks').select('externalId').where('accountId', '=', id).execute(),
    balances: await readBalances(db, id),
    statement: await readStatement(db, id, EVERYTHING),
    mails: await exportMails(db, account),
    cases: await exportCases(db, id),
    actions: await exportActions(db, id),
    messages: await exportMessages(db, id),
    signatures: await exportSignatures(db, account),
  };
}

/** Without their links, which sign in or sign. */
async function exportMails(db: Database, account: Account): Promise<object[]> {
  const mails = await db
    .selectFrom('mails')
    .select(['letter', 'createdAt'])
    .where(isMailOf(account))
    .orderBy('createdAt')
    .execute();

  return mails.map(({ letter: { to, subject, paragraphs }, createdAt }) => ({
    to,
    subject,
    paragraphs,
    createdAt,
  }));
}
