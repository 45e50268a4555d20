import { sql } from 'kysely';
import { type Database, inTransaction } from '../database.js';
import { keyringOf } from './keyring.js';

/** Every column that holds encrypted text, with the column that its text is bound to. */
const ENCRYPTED_COLUMNS = [
  { table: 'server_secrets', column: 'value', owner: 'name' },
  { table: 'webhook_endpoints', column: 'secret', owner: 'id' },
];

/** The ids of the keys without which some stored secret could not be read. */
export async function listKeyIdsInUse(db: Database): Promise<string[]> {
  const selections = ENCRYPTED_COLUMNS.map(
    ({ table, column }) => sql`select split_part(${sql.id(column)}, '.', 1) as id from ${sql.id(table)}`,
  );
  const { rows } = await sql<{ id: string }>`${sql.join(selections, sql` union `)}`.execute(db);
  return rows.map(({ id }) => id);
}

/** Encrypts every secret anew under the database's first key, all or none, and resolves to their number. */
export function encryptAnew(db: Database): Promise<number> {
  const keyring = keyringOf(db);

  return inTransaction(db, async (transaction) => {
    let count = 0;

    for (const { table, column, owner } of ENCRYPTED_COLUMNS) {
      const { rows } = await sql<{ owner: string; stored: string }>`
        select ${sql.id(owner)} as owner, ${sql.id(column)} as stored from ${sql.id(table)} for no key update
      `.execute(transaction);

      const owners = rows.map((row) => row.owner);
      const fresh = rows.map((row) => keyring.encrypt(keyring.decrypt(row.stored, row.owner), row.owner));
      await sql`
        update ${sql.id(table)} set ${sql.id(column)} = fresh.stored
        from unnest(${owners}::text[], ${fresh}::text[]) as fresh (owner, stored)
        where ${sql.id(table, owner)} = fresh.owner
      `.execute(transaction);
      count += rows.length;
    }
    return count;
  });
}
