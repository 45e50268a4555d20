import type { Entitlement } from '../../domain/billing/entitlement.js';

export interface BillingTables {
  entitlements: Entitlement & {
    /** Which look at Stripe the row reflects. A bigint, which pg passes as text. */
    stripeReading: string | null;
  };
}
