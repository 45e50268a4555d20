import { decideWithdraw } from '../../domain/dispute/arbitration.js';
import { disputeFault } from '../../domain/dispute/faults.js';
import type { Role } from '../../domain/dispute/people.js';
import { Refused } from '../../domain/refusal.js';
import type { Occasion } from '../cases/change.js';
import type { Database } from '../database.js';
import { applyToDispute } from './change.js';
import { aloneAtDesk, recordDeskEvent } from './desk.js';
import { readPerson } from './people.js';

interface Registration {
  role: Role;
  address: string;
  /** The account's own name, if it is left out. */
  name: string | undefined;
  categories: string[];
}

/** One who was removed comes back with their track record. */
export function addNeutral(db: Database, registration: Registration, occasion: Occasion): Promise<void> {
  const { role, address, name, categories } = registration;

  return aloneAtDesk(db, async (transaction) => {
    const person = await readPerson(transaction, address, 'address', disputeFault);
    const entry = { name: name ?? person.name, categories: [...new Set(categories)], isActive: true };

    const added = await transaction
      .insertInto('neutrals')
      .values({ ...entry, role, accountId: address, addedAt: occasion.at })
      .onConflict((conflict) =>
        conflict.columns(['accountId', 'role']).doUpdateSet(entry).where('neutrals.isActive', '=', false),
      )
      .returning('role')
      .executeTakeFirst();
    if (!added)
      throw new Refused(disputeFault('InvalidArbitrator', `address is already a ${label(role)}.`, 'address'));

    await recordDeskEvent(transaction, `${role}_added`, { [role]: address }, occasion);
  });
}

/** Also takes the neutral off every case that is before them. */
export function removeNeutral(
  db: Database,
  role: Role,
  accountId: string,
  occasion: Occasion,
): Promise<void> {
  return aloneAtDesk(db, async (transaction) => {
    const removed = await transaction
      .updateTable('neutrals')
      .set({ isActive: false })
      .where('accountId', '=', accountId)
      .where('role', '=', role)
      .where('isActive', '=', true)
      .returning('role')
      .executeTakeFirst();
    if (!removed)
      throw new Refused(disputeFault('InvalidArbitrator', `address is not a ${label(role)}.`, 'address'));

    const running = await transaction
      .selectFrom('caseMembers')
      .innerJoin('cases', 'cases.id', 'caseMembers.caseId')
      .select('cases.id')
      .where('accountId', '=', accountId)
      .where('caseMembers.kind', '=', 'dispute')
      .where('dueAt', 'is not', null)
      .execute();
    for (const { id: disputeId } of running) {
      await applyToDispute(transaction, { disputeId, ...occasion }, (dispute) =>
        decideWithdraw(dispute, { accountId, role }, occasion.at),
      );
    }

    await recordDeskEvent(transaction, `${role}_removed`, { [role]: accountId }, occasion);
  });
}

function label(role: Role): string {
  return `registered ${role}`;
}
