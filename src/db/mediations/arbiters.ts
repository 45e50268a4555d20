import { type SelectQueryBuilder, sql } from 'kysely';
import type { Arbiter } from '../../domain/mediation/arbiters.js';
import { Refused, refuse } from '../../domain/refusal.js';
import type { Database } from '../database.js';
import type { Schema } from '../schema/index.js';

export interface ListedArbiter extends Arbiter {
  sessionCount: number;
  /** Null for a built-in arbiter. */
  ownerName: string | null;
}

const NOT_FOUND = refuse('not_found', 'arbiter_not_found', 'No arbiter has this slug.', 'slug');

/** The built-in ones first, then the most used. */
export function listPublicArbiters(
  db: Database,
  { limit, offset }: { limit: number; offset: number },
): Promise<ListedArbiter[]> {
  return arbitersWithOwners(db)
    .where('isPublic', '=', true)
    .orderBy(sql`owner_id is not null`)
    .orderBy('sessionCount', 'desc')
    .orderBy('slug')
    .limit(limit)
    .offset(offset)
    .execute();
}

export function listOwnArbiters(db: Database, ownerId: string): Promise<ListedArbiter[]> {
  return arbitersWithOwners(db).where('ownerId', '=', ownerId).orderBy('slug').execute();
}

/** A public arbiter, or one of the reader's own. */
export async function readArbiter(db: Database, slug: string, readerId?: string): Promise<ListedArbiter> {
  const arbiter = await arbitersWithOwners(db).where('slug', '=', slug).executeTakeFirst();
  if (!arbiter || !(arbiter.isPublic || arbiter.ownerId === readerId)) throw new Refused(NOT_FOUND);
  return arbiter;
}

export async function readOwnArbiter(db: Database, slug: string, ownerId: string): Promise<ListedArbiter> {
  const arbiter = await readArbiter(db, slug, ownerId);
  if (arbiter.ownerId !== ownerId)
    throw new Refused(refuse('forbidden', 'not_the_owner', 'Only its owner can change an arbiter.'));
  return arbiter;
}

export async function insertArbiter(db: Database, arbiter: Arbiter): Promise<void> {
  const { numInsertedOrUpdatedRows } = await db
    .insertInto('arbiters')
    .values(arbiter)
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();

  if (!numInsertedOrUpdatedRows)
    throw new Refused(refuse('conflict', 'slug_taken', `The slug "${arbiter.slug}" is taken.`, 'slug'));
}

export async function updateArbiter(db: Database, slug: string, changes: Partial<Arbiter>): Promise<void> {
  await db
    .updateTable('arbiters')
    .set({ ...changes, slug })
    .where('slug', '=', slug)
    .execute();
}

export async function deleteArbiter(db: Database, slug: string): Promise<void> {
  await db.deleteFrom('arbiters').where('slug', '=', slug).execute();
}

export async function countArbiterSession(db: Database, slug: string): Promise<void> {
  await db
    .updateTable('arbiters')
    .set({ sessionCount: sql`session_count + 1` })
    .where('slug', '=', slug)
    .execute();
}

function arbitersWithOwners(db: Database): SelectQueryBuilder<Schema, 'arbiters', ListedArbiter> {
  return db
    .selectFrom('arbiters')
    .selectAll()
    .select(({ selectFrom }) =>
      selectFrom('accounts').select('accounts.name').whereRef('accounts.id', '=', 'ownerId').as('ownerName'),
    );
}
