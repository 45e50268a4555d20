import { z } from 'zod';
import { readPerson } from '../../db/disputes/people.js';
import { adjustBalance } from '../../db/ledger/post.js';
import { readBalances, readStatement, readTotals } from '../../db/ledger/read.js';
import type { Account } from '../../domain/accounts.js';
import { unixSeconds } from '../../domain/dispute/events.js';
import { escrowFault } from '../../domain/escrow/escrow.js';
import { PLATFORM } from '../../domain/ledger/ledger.js';
import { id, line, optional, paging } from '../http/fields.js';
import { type Route, route } from '../http/route.js';
import { requireAdmin } from './errors.js';
import { amount, token, tokenOrDefault } from './fields.js';

const path = '/api/v1/ledger';

const balance = route({
  name: 'getBalance',
  summary: 'Read your balance in each token. An admin may name another account',
  method: 'GET',
  path: `${path}/balance`,
  access: 'ledger:read',
  query: z.object({ account: optional(id) }),
  reply: z.object({ balances: z.array(z.object({ token: z.string(), amount: z.string() })) }),
  async handle({ account, query }, { db }) {
    return { balances: await readBalances(db, holderFor(account, query.account)) };
  },
});

const statement = route({
  name: 'getStatement',
  summary: 'List each change to your balance, newest first. An admin may name another account',
  method: 'GET',
  path: `${path}/statements`,
  access: 'ledger:read',
  query: z.object({ account: optional(id), token: optional(token), ...paging(50) }),
  reply: z.object({
    lines: z.array(
      z.object({
        entry_id: z.string(),
        kind: z.string(),
        reference: z.string(),
        memo: z.string(),
        case_id: z.string().nullable(),
        token: z.string(),
        amount: z.string(),
        is_fee: z.boolean(),
        balance_after: z.string(),
        timestamp: z.number(),
      }),
    ),
  }),
  async handle({ account, query }, { db }) {
    const lines = await readStatement(db, holderFor(account, query.account), query);

    return {
      lines: lines.map(({ entryId, caseId, purpose, balanceAfter, at, ...others }) => ({
        entry_id: entryId,
        ...others,
        case_id: caseId,
        is_fee: purpose === 'fee',
        balance_after: balanceAfter,
        timestamp: unixSeconds(at),
      })),
    };
  },
});

const totals = route({
  name: 'getLedgerTotals',
  summary: 'Read how much of each token has been paid in, and where it lies, as an admin',
  method: 'GET',
  path: `${path}/totals`,
  access: 'ledger:read',
  reply: z.object({
    totals: z.array(
      z.object({ token: z.string(), paid_in: z.string(), in_escrows: z.string(), in_accounts: z.string() }),
    ),
  }),
  async handle({ account }, { db }) {
    requireAdmin(account);

    return {
      totals: (await readTotals(db)).map(({ token, paidIn, inEscrows, inAccounts }) => ({
        token,
        paid_in: paidIn,
        in_escrows: inEscrows,
        in_accounts: inAccounts,
      })),
    };
  },
});

export const ledgerRoutes = [
  balance,
  statement,
  totals,
  adjustment('credit', 'Book money that an account has paid in, as an admin'),
  adjustment('debit', 'Book money that is paid out to an account’s owner, as an admin'),
];

function adjustment(kind: 'credit' | 'debit', summary: string): Route {
  return route({
    name: `${kind}Account`,
    summary,
    method: 'POST',
    path: `${path}/${kind}s`,
    access: 'ledger:write',
    body: z.object({
      account: id,
      amount: amount.refine((value) => value > 0n, 'must be at least 1'),
      token: tokenOrDefault,
      memo: optional(line()),
      reference: optional(line()),
    }),
    status: 201,
    reply: z.object({ entry_id: z.string(), account: z.string(), token: z.string(), amount: z.string() }),
    async handle({ account, body, actor, at }, { db }) {
      requireAdmin(account);
      const { account: holder, amount, token, memo, reference } = body;
      // An escrow's holder is no account, so not even an admin can reach into one.
      if (holder !== PLATFORM) await readPerson(db, holder, 'account', escrowFault);

      const entryId = await adjustBalance(
        db,
        { kind, holder, amount, token, memo, reference },
        { actor, at },
      );
      return { entry_id: entryId, account: holder, token, amount: String(amount) };
    },
  });
}

function holderFor(reader: Account, wanted = reader.id): string {
  if (wanted !== reader.id) requireAdmin(reader);
  return wanted;
}
