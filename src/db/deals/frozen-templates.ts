import type { ContractTemplate } from '../../domain/deal/wording.js';
import { sha256 } from '../../domain/hashing.js';
import { batched, type Placed } from '../batches.js';
import type { Database } from '../database.js';
import { prepare } from '../prepared.js';

/** A template takes megabytes at the most, and what a hash stands for never changes. So the latest are kept. */
const TEMPLATES_KEPT = 16;
const recent = new Map<string, ContractTemplate>();

const hashes = new WeakMap<ContractTemplate, string>();

const selectKept = prepare<Placed>(`
  select place::integer from json_array_elements_text($1) with ordinality as asked (hash, place), lateral (
    select from frozen_templates where hash = asked.hash limit 1
  ) as kept
`);

const findKept = batched((db, wanted: string[]) => selectKept(db, JSON.stringify(wanted)));

export function hashOfTemplate(template: ContractTemplate): string {
  const hash = hashes.get(template) ?? sha256(JSON.stringify(template));
  hashes.set(template, hash);
  return hash;
}

/** Keeps the template as it stands now, and resolves to the hash that finds it again. */
export async function freezeTemplate(db: Database, template: ContractTemplate): Promise<string> {
  const hash = hashOfTemplate(template);

  if (!(await findKept(db, hash))) {
    await db
      .insertInto('frozenTemplates')
      .values({ hash, template: JSON.stringify(template) })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
  return hash;
}

export async function readFrozenTemplate(db: Database, hash: string): Promise<ContractTemplate> {
  const template = recent.get(hash) ?? (await selectTemplate(db, hash));
  hashes.set(template, hash);

  // A Map keeps the order of insertion, so the first key is the one unused for longest.
  recent.delete(hash);
  recent.set(hash, template);
  for (const stale of [...recent.keys()].slice(0, -TEMPLATES_KEPT)) recent.delete(stale);

  return template;
}

async function selectTemplate(db: Database, hash: string): Promise<ContractTemplate> {
  const { template } = await db
    .selectFrom('frozenTemplates')
    .select('template')
    .where('hash', '=', hash)
    .executeTakeFirstOrThrow();
  return template;
}
