import type { Attestation } from '../../domain/deal/contract.js';
import type { ContractTemplate } from '../../domain/deal/wording.js';
import type { Instant } from '../../domain/time.js';
import type { Database } from '../database.js';
import { freezeTemplate } from './frozen-templates.js';

export async function recordAttestation(
  db: Database,
  template: ContractTemplate,
  attestation: Attestation & { recordedBy: string; recordedAt: Instant },
): Promise<void> {
  await db
    .insertInto('attestations')
    .values({ ...attestation, templateHash: await freezeTemplate(db, template) })
    .onConflict((conflict) => conflict.column('templateHash').doUpdateSet(attestation))
    .execute();
}

export function findAttestation(db: Database, templateHash: string): Promise<Attestation | undefined> {
  return db
    .selectFrom('attestations')
    .select(['name', 'barNumber', 'statement'])
    .where('templateHash', '=', templateHash)
    .executeTakeFirst();
}

/** Deals that were agreed under it keep their copy. */
export async function withdrawAttestation(db: Database, templateHash: string): Promise<void> {
  await db.deleteFrom('attestations').where('templateHash', '=', templateHash).execute();
}
