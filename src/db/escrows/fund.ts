import { type Escrow, escrowFault } from '../../domain/escrow/escrow.js';
import { decideDeposit } from '../../domain/escrow/rules.js';
import { isRefusal } from '../../domain/refusal.js';
import { findAccount, lockAccount } from '../accounts.js';
import type { Occasion } from '../cases/change.js';
import { type Database, inTransaction } from '../database.js';
import { changeEscrow } from './change.js';

const FREELANCER_ERASED = escrowFault(
  'InvalidAddress',
  'The freelancer has erased their account, and could never be paid.',
);

export function fundEscrow(
  db: Database,
  { id, freelancer }: Escrow,
  accountId: string,
  occasion: Occasion,
): Promise<Escrow> {
  return inTransaction(db, async (transaction) => {
    // An erasure takes the same lock, so it either sees the money or is seen here.
    await lockAccount(transaction, freelancer.id);
    const isErased = (await findAccount(transaction, freelancer.id)) === undefined;

    return changeEscrow(transaction, id, occasion, (escrow) => {
      const decision = decideDeposit(escrow, accountId, occasion.at);
      return isErased && !isRefusal(decision) ? FREELANCER_ERASED : decision;
    });
  });
}
