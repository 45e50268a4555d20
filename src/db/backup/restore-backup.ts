import type { Readable } from 'node:stream';
import { sql } from 'kysely';
import type { Instant } from '../../domain/time.js';
import { OperatorError } from '../../operator-error.js';
import { type Database, inTransaction } from '../database.js';
import { listMigrations, migrate } from '../migrate.js';
import { MIGRATIONS } from '../migrations/index.js';
import { withSecretKeys } from '../secrets/keyring.js';
import { encryptAnew } from '../secrets/stored-secrets.js';
import { damaged, entry, header, parseLine, type Row, readLines } from './format.js';
import { listTables, type Table } from './tables.js';
import { countAllCases } from './write-backup.js';

const CHARACTERS_AT_A_TIME = 2_000_000;

/**
 * Builds the schema that the backup was made on, fills it, migrates it to this version's, and encrypts the secrets
 * under the first of this server's keys. It is one transaction, so a failure leaves the database as empty as it was.
 */
export function restoreBackup(
  db: Database,
  file: Readable,
  ensureKeys: (restored: Database) => Promise<string[]>,
): Promise<{ createdAt: Instant; cases: number }> {
  return inTransaction(db, async (transaction) => {
    await sql`set local idle_in_transaction_session_timeout = 0`.execute(transaction);

    const lines = readLines(file);
    const backup = parseLine(header, (await lines.next()).value);
    await prepareSchema(transaction, backup.migrations);
    await fill(transaction.withoutPlugins(), lines);

    await migrate(transaction);
    await encryptAnew(
      withSecretKeys(transaction, [...(await ensureKeys(transaction)), ...backup.secretKeys]),
    );
    return { createdAt: backup.createdAt, cases: await countAllCases(transaction) };
  });
}

async function prepareSchema(db: Database, migrations: string[]): Promise<void> {
  if (migrations.some((name) => !(name in MIGRATIONS)))
    throw new OperatorError('A newer Pacta made this backup. Restore it with that version or a later one.');

  await migrate(db, migrations);

  const { rows: used } = await sql`select from accounts union all select from server_secrets limit 1`.execute(
    db,
  );
  if (used.length > 0 || (await listMigrations(db)).length > migrations.length) {
    throw new OperatorError(
      'The database is not empty, and a restore never overwrites. ' +
        'Set PACTA_HOME to a new folder, or DATABASE_URL to a new database.',
    );
  }
}

async function fill(db: Database, lines: AsyncIterable<unknown>): Promise<void> {
  const tables = await listTables(db);

  // Triggers would post the ledger's lines a second time. References are still checked.
  for (const { name } of tables) await sql`alter table ${sql.id(name)} disable trigger user`.execute(db);
  // Migrations seed some rows, which the backup holds too.
  await sql`truncate ${sql.join(tables.map(({ name }) => sql.id(name)))}`.execute(db);

  for (const [name, value] of Object.entries(await insertTables(db, tables, lines)))
    await sql`select setval(quote_ident(${name})::regclass, ${value})`.execute(db);

  // A table cannot be altered while one of its checks is still deferred.
  await sql`set constraints all immediate`.execute(db);
  for (const { name } of tables) await sql`alter table ${sql.id(name)} enable trigger user`.execute(db);
}

/** Resolves to the values of the sequences, with which a whole backup ends. */
async function insertTables(
  db: Database,
  tables: Table[],
  lines: AsyncIterable<unknown>,
): Promise<Record<string, string>> {
  let table: Table | undefined;
  let sequences: Record<string, string> | undefined;
  let rows: Row[] = [];
  let characters = 0;

  for await (const line of lines) {
    const next = parseLine(entry, line);

    if (Array.isArray(next)) {
      rows.push(next);
      characters += next.reduce((sum, value) => sum + (value?.length ?? 0), 0);
      if (characters < CHARACTERS_AT_A_TIME) continue;
    }

    if (table && rows.length > 0) await insertRows(db, table, rows);
    rows = [];
    characters = 0;

    if ('table' in next) table = findTable(tables, next.table, next.columns);
    if ('sequences' in next) sequences = next.sequences;
  }

  if (!sequences) throw damaged();
  return sequences;
}

function findTable(tables: Table[], name: string, columns: string[]): Table {
  const table = tables.find((each) => each.name === name);
  if (table?.columns.map((column) => column.name).join() === columns.join()) return table;

  throw new OperatorError(
    `The backup’s table "${name}" is not as Pacta’s migrations make it. ` +
      'Restore it with the version that made it, from a database that only Pacta has altered.',
  );
}

async function insertRows(db: Database, { name, columns }: Table, rows: Row[]): Promise<void> {
  const names = sql.join(columns.map((column) => sql.id(column.name)));
  // The types come from the catalogue, never from the file.
  const values = sql.join(
    columns.map(({ type }, index) => sql`(value ->> ${sql.lit(index)})::${sql.raw(type)}`),
  );

  await sql`
    insert into ${sql.id(name)} (${names}) overriding system value
    select ${values} from json_array_elements(${JSON.stringify(rows)}::json)
  `.execute(db);
}
