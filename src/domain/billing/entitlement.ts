import { TIERS, type Tier } from '../mediation/tiers.js';
import type { Instant } from '../time.js';

export const ENTITLEMENT_STATUSES = ['ACTIVE', 'EXPIRED', 'SUSPENDED'] as const;
export const LICENSE_TYPES = ['TRIAL', 'SUBSCRIPTION', 'PERPETUAL'] as const;

export const PAID_TIERS = ['plus', 'pro'] as const satisfies Tier[];
export type PaidTier = (typeof PAID_TIERS)[number];

/** What can be bought or granted: a premium template by its contract type, or a mediation tier. */
export interface Product {
  kind: 'template' | 'tier';
  item: string;
}

/** An account's right to one product. */
export interface Entitlement extends Product {
  id: string;
  accountId: string;
  status: (typeof ENTITLEMENT_STATUSES)[number];
  licenseType: (typeof LICENSE_TYPES)[number];
  /** Null on an admin's grant. */
  stripeSubscriptionId: string | null;
  expiresAt: Instant | null;
  createdAt: Instant;
}

/** A grant ends by the clock. A subscription ends when Stripe says so, or late news of a renewal would lock out a payer. */
export function statusAt(
  { status, stripeSubscriptionId, expiresAt }: Entitlement,
  at: Instant,
): Entitlement['status'] {
  const hasRunOut = stripeSubscriptionId === null && expiresAt !== null && at >= expiresAt;
  return hasRunOut ? 'EXPIRED' : status;
}

export function activeItems(entitlements: Entitlement[], kind: Product['kind'], at: Instant): string[] {
  return entitlements
    .filter((each) => each.kind === kind && statusAt(each, at) === 'ACTIVE')
    .map(({ item }) => item);
}

/** The highest tier that is granted or paid for. Null follows the server's default. */
export function bestTierOf(entitlements: Entitlement[], at: Instant): Tier | null {
  const held = activeItems(entitlements, 'tier', at);
  return TIERS.findLast((tier) => held.includes(tier)) ?? null;
}

export function isAtLeast(tier: Tier, wanted: Tier): boolean {
  return TIERS.indexOf(tier) >= TIERS.indexOf(wanted);
}

/** The subscriptions to a tier that would go on charging although a higher one is now paid for. */
export function outgrownSubscriptions(entitlements: Entitlement[], at: Instant): string[] {
  const bought = entitlements.filter(
    ({ kind, stripeSubscriptionId }) => kind === 'tier' && stripeSubscriptionId,
  );
  const best = bestTierOf(bought, at);
  const lower: string[] = best ? TIERS.slice(0, TIERS.indexOf(best)) : [];

  return bought
    .filter(({ item, status }) => lower.includes(item) && status !== 'EXPIRED')
    .flatMap(({ stripeSubscriptionId }) => stripeSubscriptionId ?? []);
}
