/**
 * Statements that run for nearly every request are written out as SQL and prepared once on each connection.
 * Building, parsing and planning one of them anew costs several times what running it does.
 */
import { CompiledQuery, type PostgresPool, type PostgresPoolClient } from 'kysely';
import type pg from 'pg';
import type { Database } from './database.js';

const namesByText = new Map<string, string>();

export type Statement<Row> = (db: Database, ...values: unknown[]) => Promise<Row[]>;

/** Name its columns: a prepared `select *` fails once a migration adds one. */
export function prepare<Row>(text: string): Statement<Row> {
  namesByText.set(text, `pacta_${namesByText.size}`);

  return async (db, ...values) => (await db.executeQuery<Row>(CompiledQuery.raw(text, values))).rows;
}

/** Kysely has no way to name a statement, which is how pg is told to prepare it. */
export function withPreparedStatements(pool: pg.Pool): PostgresPool {
  return {
    end: () => pool.end(),

    async connect() {
      const client = await pool.connect();
      const query = (text: string, values: unknown[]): Promise<pg.QueryResult> =>
        client.query({ name: namesByText.get(text), text }, values);

      return { query, release: () => client.release() } as unknown as PostgresPoolClient;
    },
  };
}
