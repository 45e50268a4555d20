import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import type { Playbook, PlaybookTerms } from '../../domain/deal/playbook.js';
import { Refused, refuse } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import { lockAccount } from '../accounts.js';
import { batched, type Placed } from '../batches.js';
import { type Database, inTransaction, type Transaction } from '../database.js';
import { isUniqueViolation } from '../faults.js';
import { prepare } from '../prepared.js';

export type PlaybookContent = Pick<Playbook, 'name' | 'contractType' | 'isDefault' | 'terms'>;

/** What a list shows of a playbook. The entries can take megabytes, so they stay in Postgres. */
export interface PlaybookOutline extends Omit<Playbook, 'terms'> {
  terms: Omit<PlaybookTerms, 'entries' | 'metadata'>;
  entryCount: number;
}

export function insertPlaybook(
  db: Database,
  accountId: string,
  content: PlaybookContent,
  at: Instant,
): Promise<Playbook> {
  return inTransaction(db, async (transaction) => {
    await lockAccount(transaction, accountId);
    return save(transaction, { ...content, id: randomUUID(), accountId, createdAt: at, updatedAt: at });
  });
}

export function updatePlaybook(
  db: Database,
  { accountId, id, at }: { accountId: string; id: string; at: Instant },
  revise: (playbook: Playbook) => PlaybookContent,
): Promise<Playbook> {
  return inTransaction(db, async (transaction) => {
    await lockAccount(transaction, accountId);
    const playbook = await readPlaybook(transaction, accountId, id, 'id');
    return save(transaction, { ...playbook, ...revise(playbook), updatedAt: at });
  });
}

export function deletePlaybook(db: Database, accountId: string, id: string): Promise<void> {
  return inTransaction(db, async (transaction) => {
    await lockAccount(transaction, accountId);
    await readPlaybook(transaction, accountId, id, 'id');
    await transaction.deleteFrom('playbooks').where('id', '=', id).execute();
  });
}

const selectPlaybooks = prepare<Placed & Playbook>(`
  select ordinality::integer as place, playbook.*
  from rows from (json_to_recordset($1) as (id text, "accountId" text)) with ordinality as asked, lateral (
    select id, account_id, name, contract_type, is_default, terms, created_at, updated_at
    from playbooks where id = asked.id and account_id = asked."accountId"
    limit 1
  ) as playbook
`);

const findPlaybook = batched((db, wanted: object[]) => selectPlaybooks(db, JSON.stringify(wanted)));

/** `field` is where the request gave the id. */
export async function readPlaybook(
  db: Database,
  accountId: string,
  id: string,
  field: string,
): Promise<Playbook> {
  const playbook = await findPlaybook(db, { id, accountId });

  if (!playbook) {
    throw new Refused(
      refuse('not_found', 'playbook_not_found', `You have no playbook with this ${field}.`, field),
    );
  }
  return playbook;
}

export function listPlaybooks(db: Database, accountId: string): Promise<PlaybookOutline[]> {
  return db
    .selectFrom('playbooks')
    .select(['id', 'accountId', 'name', 'contractType', 'isDefault', 'createdAt', 'updatedAt'])
    .select([
      sql<PlaybookOutline['terms']>`terms - 'entries' - 'metadata'`.as('terms'),
      sql<number>`jsonb_array_length(terms -> 'entries')`.as('entryCount'),
    ])
    .where('accountId', '=', accountId)
    .orderBy('updatedAt', 'desc')
    .execute();
}

async function save(transaction: Transaction, playbook: Playbook): Promise<Playbook> {
  if (playbook.isDefault) {
    await transaction
      .updateTable('playbooks')
      .set({ isDefault: false })
      .where('accountId', '=', playbook.accountId)
      .where('contractType', '=', playbook.contractType)
      .execute();
  }

  const row = { ...playbook, terms: JSON.stringify(playbook.terms) };
  try {
    await transaction
      .insertInto('playbooks')
      .values(row)
      .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
      .execute();
  } catch (error) {
    if (!isUniqueViolation(error)) throw error;
    const message = `You already have a playbook with the name "${playbook.name}".`;
    throw new Refused(refuse('conflict', 'playbook_name_taken', message, 'name'));
  }
  return playbook;
}
