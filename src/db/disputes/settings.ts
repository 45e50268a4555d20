import { amendConfig, type Config } from '../../domain/dispute/config.js';
import type { Desk, Openings } from '../../domain/dispute/desk.js';
import { disputeFault } from '../../domain/dispute/faults.js';
import { PLATFORM } from '../../domain/ledger/ledger.js';
import { orThrow, Refused } from '../../domain/refusal.js';
import { findAccount } from '../accounts.js';
import type { Occasion } from '../cases/change.js';
import { type Database, inTransaction, type Transaction } from '../database.js';
import { aloneAtDesk, recordDeskEvent, updateDesk } from './desk.js';
import { readPerson } from './people.js';

export function initialize(
  db: Database,
  admin: string,
  changes: Partial<Config>,
  occasion: Occasion,
): Promise<Config> {
  return aloneAtDesk(db, async (transaction, desk) => {
    if (desk.isInitialized) {
      throw new Refused(
        disputeFault('AlreadyInitialized', 'This can be done once. Use PUT …/config from now on.'),
      );
    }
    // Otherwise a key for disputes alone could make an admin of the whole server.
    if (!(await findAccount(transaction, admin))?.isAdmin) {
      throw new Refused(disputeFault('InvalidAddress', 'admin must be the address of an admin.', 'admin'));
    }

    await updateDesk(transaction, { isInitialized: true });
    await recordDeskEvent(transaction, 'contract_initialized', { admin }, occasion);
    return amend(transaction, desk, changes);
  });
}

export function configure(db: Database, changes: Partial<Config>, occasion: Occasion): Promise<Config> {
  return aloneAtDesk(db, async (transaction, desk) => {
    const config = await amend(transaction, desk, changes);
    await recordDeskEvent(transaction, 'cfg_upd', { config }, occasion);
    return config;
  });
}

export function setDefaultTimeout(db: Database, seconds: number, occasion: Occasion): Promise<void> {
  return aloneAtDesk(db, async (transaction, desk) => {
    await amend(transaction, desk, { default_timeout: seconds }, 'timeout_seconds');
    await recordDeskEvent(transaction, 'timeout_updated', { timeout_seconds: seconds }, occasion);
  });
}

/** Exempts an account from the limit on openings, or clears its count. */
export function changeOpenings(
  db: Database,
  address: string,
  changes: Partial<Openings>,
  occasion: Occasion,
): Promise<Openings> {
  return inTransaction(db, async (transaction) => {
    await readPerson(transaction, address, 'address', disputeFault);
    const openings = await transaction
      .insertInto('disputeOpenings')
      .values({ accountId: address, ...changes })
      .onConflict((conflict) => conflict.column('accountId').doUpdateSet(changes))
      .returning(['windowStart', 'count', 'isExempt'])
      .executeTakeFirstOrThrow();

    const data = { address, exempt: openings.isExempt, count: openings.count };
    await recordDeskEvent(transaction, 'rate_limit_updated', data, occasion);
    return openings;
  });
}

async function amend(
  transaction: Transaction,
  desk: Desk,
  changes: Partial<Config>,
  timeoutField = 'default_timeout',
): Promise<Config> {
  const config = orThrow(amendConfig(desk.config, changes, timeoutField));
  if (config.fee_manager !== PLATFORM)
    await readPerson(transaction, config.fee_manager, 'fee_manager', disputeFault);

  await updateDesk(transaction, { config });
  return config;
}
