import { CamelCasePlugin, Kysely, type Transaction as KyselyTransaction, PostgresDialect } from 'kysely';
import pg from 'pg';
import type { Log } from '../log.js';
import { withPreparedStatements } from './prepared.js';
import type { Schema } from './schema/index.js';

/** The pool, or a transaction that the caller has already begun. */
export type Database = Kysely<Schema>;
export type Transaction = KyselyTransaction<Schema>;

const POOL_SIZE = 20;

export function openDatabase(url: string, log: Log): Database {
  const types = new pg.TypeOverrides();
  const parseTimestamp: (text: string) => Date = pg.types.getTypeParser(pg.types.builtins.TIMESTAMPTZ);
  types.setTypeParser(pg.types.builtins.TIMESTAMPTZ, (text) => parseTimestamp(text).toISOString());

  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'pacta',
    max: POOL_SIZE,
    connectionTimeoutMillis: 10_000,
    // A frozen process must not hold a case's lock for ever.
    idle_in_transaction_session_timeout: 30_000,
    types,
  });

  // Unheard, the error of a connection that Postgres drops would end the process. A query on it still fails.
  pool.on('error', (error) => log.warn({ error }, 'An idle Postgres connection was lost'));
  pool.on('connect', (client) => client.on('error', () => undefined));

  return new Kysely<Schema>({
    dialect: new PostgresDialect({ pool: withPreparedStatements(pool) }),
    plugins: [new CamelCasePlugin({ maintainNestedObjectKeys: true })],
  });
}

/** Joins the caller's transaction if there is one, so that a request's writes commit together. */
export function inTransaction<Result>(
  db: Database,
  work: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  return isTransaction(db) ? work(db) : db.transaction().execute(work);
}

function isTransaction(db: Database): db is Transaction {
  return db.isTransaction;
}
