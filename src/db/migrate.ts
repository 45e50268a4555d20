import { sql } from 'kysely';
import { OperatorError } from '../operator-error.js';
import { type Database, inTransaction } from './database.js';
import { MIGRATIONS } from './migrations/index.js';

/**
 * Runs those of the migrations that the database lacks, all or none, and names what it ran. Processes that start
 * together take turns. Kysely's migrator cannot join a transaction, which a restore needs in order to be all or none.
 */
export function migrate(db: Database, wanted = Object.keys(MIGRATIONS)): Promise<string[]> {
  return inTransaction(db, async (transaction) => {
    await sql`select pg_advisory_xact_lock(hashtextextended('pacta migrations', 0))`.execute(transaction);

    const applied = await listMigrations(transaction);
    const unknown = applied.find((name) => !(name in MIGRATIONS));
    if (unknown) {
      throw new OperatorError(
        `A newer Pacta has migrated this database (to ${unknown}). Run that version or a later one.`,
      );
    }

    const pending = Object.entries(MIGRATIONS).filter(
      ([name]) => wanted.includes(name) && !applied.includes(name),
    );
    for (const [name, statements] of pending) {
      await sql.raw(statements).execute(transaction);
      await sql`insert into migrations (name) values (${name})`.execute(transaction);
    }
    return pending.map(([name]) => name);
  });
}

export async function listMigrations(db: Database): Promise<string[]> {
  // The first migration makes the table.
  const { rows: tables } = await sql`
    select from pg_tables where schemaname = current_schema() and tablename = 'migrations'
  `.execute(db);
  if (tables.length === 0) return [];

  const { rows } = await sql<{ name: string }>`select name from migrations order by name`.execute(db);
  return rows.map(({ name }) => name);
}
