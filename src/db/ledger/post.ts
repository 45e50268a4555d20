import { randomUUID } from 'node:crypto';
import type { DisputeEvent } from '../../domain/dispute/events.js';
import { escrowFault } from '../../domain/escrow/escrow.js';
import {
  type EntryKind,
  linesFrom,
  OUTSIDE,
  type Posting,
  payment,
  spellAmount,
} from '../../domain/ledger/ledger.js';
import { Refused } from '../../domain/refusal.js';
import type { Occasion } from '../cases/change.js';
import { type Database, inTransaction, type Transaction } from '../database.js';
import { announce, type News } from '../disputes/announce.js';

const EVENTS: Partial<Record<EntryKind, DisputeEvent>> = {
  credit: 'account_credited',
  debit: 'account_debited',
  payout: 'payout_made',
};

interface Adjustment {
  kind: 'credit' | 'debit';
  holder: string;
  amount: bigint;
  token: string;
  memo: string | undefined;
  /** The payment provider's own id. With it, a payment that is reported twice is booked once. */
  reference: string | undefined;
}

/**
 * Writes one entry, and resolves to its id. Balances are the last thing that a transaction locks, in the order of
 * their holders, so it may post only once.
 */
export async function post(
  transaction: Transaction,
  posting: Posting,
  caseId: string | null,
  { actor, at }: Occasion,
): Promise<string> {
  const { lines, ...entry } = posting;
  const { id: entryId } = await transaction
    .insertInto('ledgerEntries')
    .values({ ...entry, caseId, actorId: actor.accountId ?? null, at })
    .returning('id')
    .executeTakeFirstOrThrow();

  const rows = lines
    .toSorted((first, second) => Number(first.holder > second.holder) - Number(first.holder < second.holder))
    .map((line) => ({ ...line, entryId, amount: String(line.amount) }));
  try {
    await transaction.insertInto('ledgerLines').values(rows).execute();
  } catch (error) {
    if (!violates(error, 'no_overdraft')) throw error;

    const wanted = spellAmount(-(lines[0]?.amount ?? 0n), posting.token);
    throw new Refused(
      escrowFault('InsufficientFunds', `The balance is less than the ${wanted} that this takes.`),
    );
  }

  await announce(transaction, newsOf(posting, entryId), at);
  return entryId;
}

/** Books money that has come in from outside, or has left for it. */
export async function adjustBalance(
  db: Database,
  adjustment: Adjustment,
  occasion: Occasion,
): Promise<string> {
  const { kind, holder, amount, token, memo, reference = randomUUID() } = adjustment;
  const [from, to] = kind === 'credit' ? [OUTSIDE, holder] : [holder, OUTSIDE];
  const posting: Posting = {
    kind,
    reference: `${kind}/${reference}`,
    token,
    memo: memo ?? (kind === 'credit' ? 'Paid in' : 'Paid out'),
    lines: linesFrom(from, payment(to, amount)),
  };

  try {
    return await inTransaction(db, (transaction) => post(transaction, posting, null, occasion));
  } catch (error) {
    if (!violates(error, 'posted_once')) throw error;
    throw new Refused(escrowFault('AlreadyPosted', `A ${kind} with this reference is booked.`, 'reference'));
  }
}

function newsOf({ kind, reference, token, lines }: Posting, entryId: string): News[] {
  const event = EVENTS[kind];
  if (!event) return [];

  return lines
    .filter(({ holder, purpose }) => (kind === 'payout' ? purpose !== 'source' : holder !== OUTSIDE))
    .map(({ holder, amount, purpose }) => ({
      event,
      accountIds: [holder],
      data: {
        entry_id: entryId,
        reference,
        account: holder,
        amount: String(amount < 0n ? -amount : amount),
        token,
        is_fee: purpose === 'fee',
      },
    }));
}

function violates(error: unknown, constraint: string): boolean {
  return typeof error === 'object' && error !== null && Reflect.get(error, 'constraint') === constraint;
}
