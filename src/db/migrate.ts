import { type Migration, Migrator, sql } from 'kysely';
import { OperatorError } from '../operator-error.js';
import type { Database } from './database.js';
import { MIGRATIONS } from './migrations/index.js';

/** Brings the schema up to date, and names what it ran. Kysely's lock makes processes that start together take turns. */
export async function migrate(db: Database): Promise<string[]> {
  await refuseNewerSchema(db);

  const { error, results = [] } = await migratorOf(db).migrateToLatest();
  if (error) throw error;
  return results.map(({ migrationName }) => migrationName);
}

async function refuseNewerSchema(db: Database): Promise<void> {
  const { rows: tables } = await sql`select where to_regclass('kysely_migration') is not null`.execute(db);
  if (tables.length === 0) return;

  const { rows } = await sql<{ name: string }>`select name from kysely_migration`.execute(db);
  const unknown = rows.find(({ name }) => !(name in MIGRATIONS));
  if (unknown) {
    throw new OperatorError(
      `A newer Pacta has migrated this database (to ${unknown.name}). Run that version or a later one.`,
    );
  }
}

function migratorOf(db: Database): Migrator {
  const migrations: Record<string, Migration> = {};
  for (const [name, statements] of Object.entries(MIGRATIONS)) {
    migrations[name] = { up: async (transaction) => void (await sql.raw(statements).execute(transaction)) };
  }
  return new Migrator({ db: db.withoutPlugins(), provider: { getMigrations: async () => migrations } });
}
