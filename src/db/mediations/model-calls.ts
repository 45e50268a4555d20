import { type Insertable, sql } from 'kysely';
import type { Database } from '../database.js';
import type { Schema } from '../schema/index.js';

export interface ModelUse {
  calls: number;
  inputTokens: number;
  outputTokens: number;
}

export async function insertModelCall(db: Database, call: Insertable<Schema['modelCalls']>): Promise<void> {
  await db.insertInto('modelCalls').values(call).execute();
}

export function readModelUse(db: Database, caseId: string): Promise<ModelUse> {
  return db
    .selectFrom('modelCalls')
    .select([
      sql<number>`count(*)::integer`.as('calls'),
      sql<number>`coalesce(sum(input_tokens), 0)::float8`.as('inputTokens'),
      sql<number>`coalesce(sum(output_tokens), 0)::float8`.as('outputTokens'),
    ])
    .where('caseId', '=', caseId)
    .executeTakeFirstOrThrow();
}
