import { sql } from 'kysely';
import { type Amount, type EntryKind, type Line, OUTSIDE } from '../../domain/ledger/ledger.js';
import type { Instant } from '../../domain/time.js';
import type { Database } from '../database.js';

interface Balance {
  token: string;
  amount: Amount;
}

interface StatementLine extends Balance {
  entryId: string;
  kind: EntryKind;
  purpose: Line['purpose'];
  reference: string;
  memo: string;
  caseId: string | null;
  balanceAfter: Amount;
  at: Instant;
}

export function readBalances(db: Database, holder: string): Promise<Balance[]> {
  return db
    .selectFrom('ledgerBalances')
    .select(['token', 'amount'])
    .where('holder', '=', holder)
    .orderBy('token')
    .execute();
}

/** The newest first. */
export function readStatement(
  db: Database,
  holder: string,
  { token, limit, offset }: { token?: string | undefined; limit: number; offset: number },
): Promise<StatementLine[]> {
  const lines = db
    .selectFrom('ledgerLines as line')
    .innerJoin('ledgerEntries as entry', 'entry.id', 'line.entryId')
    .select([
      'entryId',
      'kind',
      'purpose',
      'reference',
      'memo',
      'caseId',
      'token',
      'amount',
      'balanceAfter',
      'at',
    ])
    .where('holder', '=', holder)
    .orderBy('line.id', 'desc')
    .limit(limit)
    .offset(offset);

  return (token === undefined ? lines : lines.where('token', '=', token)).execute();
}

/** For each token, what has been paid in and not out again, and where it lies now. */
export function readTotals(
  db: Database,
): Promise<{ token: string; paidIn: Amount; inEscrows: Amount; inAccounts: Amount }[]> {
  const isOutside = sql`holder = ${OUTSIDE}`;
  const isEscrow = sql`holder like 'escrow:%'`;

  return db
    .selectFrom('ledgerBalances')
    .select([
      'token',
      sql<Amount>`coalesce(-sum(amount) filter (where ${isOutside}), 0)`.as('paidIn'),
      sql<Amount>`coalesce(sum(amount) filter (where ${isEscrow}), 0)`.as('inEscrows'),
      sql<Amount>`coalesce(sum(amount) filter (where not (${isOutside} or ${isEscrow})), 0)`.as('inAccounts'),
    ])
    .groupBy('token')
    .orderBy('token')
    .execute();
}
