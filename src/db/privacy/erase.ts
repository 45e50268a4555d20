import { sql } from 'kysely';
import type { Account } from '../../domain/accounts.js';
import { SERVER } from '../../domain/audit.js';
import { UNCHANGED } from '../../domain/case.js';
import { ENVELOPE, type Envelope } from '../../domain/envelope/envelope.js';
import type { Letter } from '../../domain/letter.js';
import { Refused, refuse } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import { findAccount } from '../accounts.js';
import { readAuditTrail } from '../cases/audit.js';
import { changeCase } from '../cases/change.js';
import { listCases } from '../cases/members.js';
import { type Database, inTransaction, type Transaction } from '../database.js';
import { cancelPendingDeliveries } from '../webhooks/deliveries.js';
import { isMailOf } from './mails.js';
import { findObstacles } from './obstacles.js';

const ERASED = 'Erased';
const ERASED_LETTER: Letter = { to: { name: '', email: '' }, subject: ERASED, paragraphs: [] };

const OWN_TABLES = [
  'apiKeys',
  'browserTokens',
  'idempotentRequests',
  'playbooks',
  'ownPapers',
  'mirLinks',
] as const;

/**
 * Erases what is the account's alone. Its cases, their audit trails and the ledger stay, since they are the other
 * parties' proof too, and a hash chain or a seal breaks if one name in it changes.
 */
export function eraseAccount(db: Database, id: string, at: Instant): Promise<{ keptCases: number }> {
  return inTransaction(db, async (transaction) => {
    // This lock also holds up any transaction that would add the account to a case.
    await sql`select from accounts where id = ${id} for update`.execute(transaction);
    const account = await findAccount(transaction, id);
    if (!account)
      throw new Refused(refuse('not_found', 'account_not_found', 'The account is already erased.'));

    const obstacles = await findObstacles(transaction, account);
    if (obstacles.length > 0) {
      const message = `The account cannot be erased yet. ${obstacles.join(' ')}`;
      throw new Refused(refuse('conflict', 'account_in_use', message));
    }

    for (const table of OWN_TABLES) await transaction.deleteFrom(table).where('accountId', '=', id).execute();
    await transaction.deleteFrom('arbiters').where('ownerId', '=', id).execute();
    await transaction
      .updateTable('neutrals')
      .set({ name: ERASED, isActive: false })
      .where('accountId', '=', id)
      .execute();

    await blankWebhooks(transaction, id, at);
    await blankMails(transaction, account);
    const erasedDrafts = await eraseDrafts(transaction, id, at);

    await transaction
      .updateTable('accounts')
      .set({ name: ERASED, handle: null, email: null, isAdmin: false, erasedAt: at })
      .where('id', '=', id)
      .execute();

    const cases = await transaction
      .selectFrom('caseMembers')
      .select('caseId')
      .where('accountId', '=', id)
      .execute();
    return { keptCases: cases.length - erasedDrafts };
  });
}

// Deliveries and mails are emptied and not deleted, since a workflow may still be about to read them.

async function blankWebhooks(transaction: Transaction, accountId: string, at: Instant): Promise<void> {
  const endpoints = await transaction
    .updateTable('webhookEndpoints')
    .set({ url: '', isActive: false, deletedAt: at })
    .where('accountId', '=', accountId)
    .returning('id')
    .execute();

  for (const { id } of endpoints) {
    await cancelPendingDeliveries(transaction, id);
    await transaction
      .updateTable('webhookDeliveries')
      .set({ body: '' })
      .where('endpointId', '=', id)
      .execute();

    const deliveries = transaction.selectFrom('webhookDeliveries').select('id').where('endpointId', '=', id);
    await transaction.deleteFrom('webhookTries').where('deliveryId', 'in', deliveries).execute();
  }
}

async function blankMails(transaction: Transaction, account: Account): Promise<void> {
  const givenUp = sql`jsonb_build_object('phase', 'failed', 'dueAt', null, 'version', (standing -> 'version')::integer + 1)`;

  await transaction
    .updateTable('mails')
    .set({
      letter: JSON.stringify(ERASED_LETTER),
      standing: sql`case when due_at is null then standing else standing || ${givenUp} end`,
      dueAt: null,
      error: null,
    })
    .where(isMailOf(account))
    .execute();
}

/** A document that was never sent is nobody's proof. Resolves to the number of them. */
async function eraseDrafts(transaction: Transaction, accountId: string, at: Instant): Promise<number> {
  const candidates = await listCases(transaction, ENVELOPE, { accountId, statuses: ['draft', 'deleted'] });
  let erased = 0;

  for (const { id, status } of candidates) {
    if (status === 'deleted' && !(await wasNeverSent(transaction, id))) continue;

    const { state } = await changeCase<Envelope>(
      transaction,
      ENVELOPE,
      id,
      { actor: SERVER, at },
      (envelope) => {
        if (envelope.status !== status) return UNCHANGED;

        const blanks = {
          title: ERASED,
          message: null,
          tags: [],
          signers: [],
          sender: { accountId, name: ERASED },
        };
        return {
          state: { ...envelope, ...blanks, status: 'deleted' },
          events: [{ type: 'envelopeDeleted' }],
        };
      },
    );
    if (state.signers.length > 0) continue;

    await transaction.deleteFrom('caseFiles').where('caseId', '=', id).execute();
    erased += 1;
  }
  return erased;
}

async function wasNeverSent(transaction: Transaction, id: string): Promise<boolean> {
  const { events } = await readAuditTrail(transaction, id);
  return events[0]?.data.status === 'draft' && !events.some(({ type }) => type === 'envelopeSent');
}
