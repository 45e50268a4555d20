import type { ContractTemplate } from '../../domain/deal/wording.js';
import { canonicalJson, sha256 } from '../../domain/hashing.js';
import type { Database } from '../database.js';

/** Keeps the template as it stands now, and resolves to the hash that finds it again. */
export async function freezeTemplate(db: Database, template: ContractTemplate): Promise<string> {
  const content = canonicalJson(template);
  const hash = sha256(content);

  const isKept = await db
    .selectFrom('frozenTemplates')
    .select('hash')
    .where('hash', '=', hash)
    .executeTakeFirst();
  if (!isKept) {
    await db
      .insertInto('frozenTemplates')
      .values({ hash, template: content })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
  return hash;
}

export async function readFrozenTemplate(db: Database, hash: string): Promise<ContractTemplate> {
  const { template } = await db
    .selectFrom('frozenTemplates')
    .select('template')
    .where('hash', '=', hash)
    .executeTakeFirstOrThrow();
  return template;
}
