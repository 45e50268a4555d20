import type { Database } from './database.js';
import { keyringOf } from './secrets/keyring.js';

/** The secret of that name, generated on first use. Processes that generate it together all get the one that won. */
export async function ensureServerSecret<Value>(
  db: Database,
  name: string,
  generate: () => Value | Promise<Value>,
): Promise<Value> {
  const keyring = keyringOf(db);

  const { value } =
    (await db.selectFrom('serverSecrets').select('value').where('name', '=', name).executeTakeFirst()) ??
    (await db
      .insertInto('serverSecrets')
      .values({ name, value: keyring.encrypt(JSON.stringify(await generate()), name) })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ name }))
      .returning('value')
      .executeTakeFirstOrThrow());

  return JSON.parse(keyring.decrypt(value, name)) as Value;
}
