import type { Database } from './database.js';

/** The secret of that name, generated on first use. Processes that generate it together all get the one that won. */
export async function ensureServerSecret<Value>(
  db: Database,
  name: string,
  generate: () => Value | Promise<Value>,
): Promise<Value> {
  const stored = await db
    .selectFrom('serverSecrets')
    .select('value')
    .where('name', '=', name)
    .executeTakeFirst();
  if (stored) return stored.value as Value;

  const winner = await db
    .insertInto('serverSecrets')
    .values({ name, value: JSON.stringify(await generate()) })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ name }))
    .returning('value')
    .executeTakeFirstOrThrow();
  return winner.value as Value;
}
