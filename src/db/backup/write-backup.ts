import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { sql } from 'kysely';
import type { Database, Transaction } from '../database.js';
import { listMigrations } from '../migrate.js';
import { keyIdOf } from '../secrets/keyring.js';
import { listKeyIdsInUse } from '../secrets/stored-secrets.js';
import type { Line, Row } from './format.js';
import { listTables, type Table } from './tables.js';

const ROWS_AT_A_TIME = 200;
const FILES_AT_A_TIME = 4;

export interface BackupSummary {
  cases: number;
  /** The keys that its secrets need, and that it does not hold itself. */
  missingKeyIds: string[];
}

/** Writes the database as it stood at one moment, and holds up no writer. It takes along those of the keys that it needs. */
export function writeBackup(db: Database, file: Writable, offeredKeys: string[]): Promise<BackupSummary> {
  const snapshot = db.transaction().setIsolationLevel('repeatable read').setAccessMode('read only');

  return snapshot.execute(async (transaction) => {
    await sql`set local idle_in_transaction_session_timeout = 0; set local datestyle = iso`.execute(
      transaction,
    );

    const keyIds = await listKeyIdsInUse(transaction);
    const secretKeys = offeredKeys.filter((key) => keyIds.includes(keyIdOf(key)));
    await pipeline(linesOf(transaction, secretKeys), asText, createGzip(), file);

    return {
      cases: await countAllCases(transaction),
      missingKeyIds: keyIds.filter((id) => !secretKeys.map(keyIdOf).includes(id)),
    };
  });
}

export async function countAllCases(db: Database): Promise<number> {
  const { total } = await db
    .selectFrom('cases')
    .select(({ fn }) => fn.countAll().as('total'))
    .executeTakeFirstOrThrow();
  return Number(total);
}

async function* linesOf(transaction: Transaction, secretKeys: string[]): AsyncGenerator<Line> {
  const migrations = await listMigrations(transaction);
  yield { pactaBackup: 1, createdAt: new Date().toISOString(), migrations, secretKeys };

  for (const table of await listTables(transaction)) {
    yield { table: table.name, columns: table.columns.map(({ name }) => name) };
    yield* rowsOf(transaction, table);
  }

  const { rows } = await sql<{ name: string; value: string }>`
    select sequencename as name, last_value as value from pg_sequences
    where schemaname = current_schema() and last_value is not null
  `.execute(transaction);
  yield { sequences: Object.fromEntries(rows.map(({ name, value }) => [name, value])) };
}

async function* rowsOf(transaction: Transaction, { name, columns }: Table): AsyncGenerator<Row> {
  const values = sql.join(columns.map((column) => sql`${sql.id(column.name)}::text`));
  const atATime = columns.some(({ type }) => type === 'bytea') ? FILES_AT_A_TIME : ROWS_AT_A_TIME;
  const verbatim = transaction.withoutPlugins();

  await sql`declare backup no scroll cursor for select to_json(array[${values}]) as row from ${sql.id(name)}`.execute(
    verbatim,
  );
  for (;;) {
    const { rows } = await sql<{ row: Row }>`fetch ${sql.lit(atATime)} from backup`.execute(verbatim);
    if (rows.length === 0) break;
    yield* rows.map(({ row }) => row);
  }
  await sql`close backup`.execute(verbatim);
}

async function* asText(lines: AsyncIterable<Line>): AsyncGenerator<string> {
  for await (const line of lines) yield `${JSON.stringify(line)}\n`;
}
