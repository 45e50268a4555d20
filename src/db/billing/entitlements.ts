import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { bestTierOf, type Entitlement } from '../../domain/billing/entitlement.js';
import type { Subscription } from '../../domain/billing/subscription.js';
import type { Tier } from '../../domain/mediation/tiers.js';
import type { Instant } from '../../domain/time.js';
import { lockAccount, updateAccount } from '../accounts.js';
import { type Database, inTransaction, type Transaction } from '../database.js';

type Grant = Pick<Entitlement, 'accountId' | 'item' | 'licenseType' | 'expiresAt'>;

/** The newest first. */
export function listEntitlements(db: Database, accountId: string): Promise<Entitlement[]> {
  return db
    .selectFrom('entitlements')
    .selectAll()
    .where('accountId', '=', accountId)
    .orderBy('createdAt', 'desc')
    .orderBy('item')
    .execute();
}

/** Replaces an earlier grant of the same template. */
export function grantTemplate(db: Database, grant: Grant, at: Instant): Promise<void> {
  return inTransaction(db, async (transaction) => {
    await lockAccount(transaction, grant.accountId);
    await revokeTemplate(transaction, grant.accountId, grant.item);
    await insertGrant(transaction, 'template', grant, at);
  });
}

/** Takes back a grant. What is paid for through Stripe stays. */
export function revokeTemplate(db: Database, accountId: string, contractType: string): Promise<void> {
  return deleteGrants(db, accountId, 'template', contractType);
}

/** Null takes the grant back. A higher tier that is paid for still holds. */
export function grantTier(db: Database, accountId: string, tier: Tier | null, at: Instant): Promise<void> {
  return inTransaction(db, async (transaction) => {
    await lockAccount(transaction, accountId);
    await deleteGrants(transaction, accountId, 'tier');
    if (tier) {
      await insertGrant(
        transaction,
        'tier',
        { accountId, item: tier, licenseType: 'PERPETUAL', expiresAt: null },
        at,
      );
    }
    await settleTier(transaction, accountId, at);
  });
}

/**
 * Numbers a look at Stripe, and is called before it. Every change at Stripe is followed by an event, so the
 * look with the highest number began after the last change, whichever answer is the last to arrive.
 */
export async function nextReading(db: Database): Promise<string> {
  const { reading } = await db
    .selectNoFrom(sql<string>`nextval('stripe_readings')`.as('reading'))
    .executeTakeFirstOrThrow();
  return reading;
}

export function recordSubscription(
  db: Database,
  { id, accountId, products, ...terms }: Subscription,
  { reading, at }: { reading: string; at: Instant },
): Promise<void> {
  const news = { ...terms, stripeReading: reading };

  return inTransaction(db, async (transaction) => {
    await lockAccount(transaction, accountId);

    for (const product of products) {
      await transaction
        .insertInto('entitlements')
        .values({ ...product, ...news, id: randomUUID(), accountId, stripeSubscriptionId: id, createdAt: at })
        .onConflict((conflict) =>
          conflict
            .columns(['stripeSubscriptionId', 'kind', 'item'])
            .doUpdateSet(news)
            .where('entitlements.stripeReading', '<', reading),
        )
        .execute();
    }
    if (products.some(({ kind }) => kind === 'tier')) await settleTier(transaction, accountId, at);
  });
}

async function insertGrant(
  transaction: Transaction,
  kind: Entitlement['kind'],
  grant: Grant,
  at: Instant,
): Promise<void> {
  await transaction
    .insertInto('entitlements')
    .values({ ...grant, id: randomUUID(), kind, status: 'ACTIVE', createdAt: at })
    .execute();
}

async function deleteGrants(
  db: Database,
  accountId: string,
  kind: Entitlement['kind'],
  item?: string,
): Promise<void> {
  const grants = db
    .deleteFrom('entitlements')
    .where('accountId', '=', accountId)
    .where('kind', '=', kind)
    .where('stripeSubscriptionId', 'is', null);
  await (item === undefined ? grants : grants.where('item', '=', item)).execute();
}

/** The rest of the product reads the tier from the account, so it is written there whenever it may have changed. */
async function settleTier(transaction: Transaction, accountId: string, at: Instant): Promise<void> {
  const tier = bestTierOf(await listEntitlements(transaction, accountId), at);
  await updateAccount(transaction, accountId, { tier });
}
