import type { ColumnType } from 'kysely';

/** Read as a value, and written as JSON text, since pg would send a JavaScript array as a Postgres array. */
export type Json<Value> = ColumnType<Value, string, string>;
