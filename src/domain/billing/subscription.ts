/** How a purchase is written on a Stripe subscription, and read back from it. */
import type { Instant } from '../time.js';
import type { Entitlement, Product } from './entitlement.js';

const ACCOUNT_KEY = 'pacta_account';
const PRODUCT_KEY = 'pacta_product_';

export interface Purchase {
  accountId: string;
  products: Product[];
}

/** A subscription as Stripe reports it now. */
export interface Subscription extends Purchase, Pick<Entitlement, 'status' | 'licenseType'> {
  id: string;
  expiresAt: Instant | null;
}

/** A key for each product, since Stripe allows a value only 500 characters. */
export function metadataOf({ accountId, products }: Purchase): Record<string, string> {
  const keys = products.map(({ kind, item }, index) => [`${PRODUCT_KEY}${index + 1}`, `${kind}:${item}`]);
  return { [ACCOUNT_KEY]: accountId, ...Object.fromEntries(keys) };
}

/** Undefined for a subscription to something else that the same Stripe account sells. */
export function purchaseOf(metadata: Record<string, string>): Purchase | undefined {
  const products = Object.entries(metadata).flatMap(([key, value]): Product[] => {
    const [, kind, item] = /^(template|tier):(.+)$/.exec(value) ?? [];
    return key.startsWith(PRODUCT_KEY) && item ? [{ kind: kind as Product['kind'], item }] : [];
  });

  const accountId = metadata[ACCOUNT_KEY];
  return accountId && products.length > 0 ? { accountId, products } : undefined;
}

/** A status that Stripe adds later suspends, like every other that is not known to be paid for. */
export function termsOfStatus(stripeStatus: string): Pick<Entitlement, 'status' | 'licenseType'> {
  switch (stripeStatus) {
    case 'active':
      return { status: 'ACTIVE', licenseType: 'SUBSCRIPTION' };
    case 'trialing':
      return { status: 'ACTIVE', licenseType: 'TRIAL' };
    case 'canceled':
    case 'incomplete_expired':
      return { status: 'EXPIRED', licenseType: 'SUBSCRIPTION' };
    default:
      return { status: 'SUSPENDED', licenseType: 'SUBSCRIPTION' };
  }
}
