import type { Product } from '../../domain/billing/entitlement.js';
import { metadataOf } from '../../domain/billing/subscription.js';
import type { Services } from '../services.js';
import { askStripe } from './stripe.js';

export interface Offer extends Product {
  /** As Stripe's page and the invoice show it. */
  name: string;
  centsAMonth: number;
}

export interface Order {
  accountId: string;
  offers: Offer[];
  /** Where Stripe sends the payer afterwards, paid or not. Pacta's own pages unless stated. */
  returnUrl?: string | undefined;
}

/** Resolves to the address of Stripe's payment page. Nothing is granted until Stripe reports the subscription. */
export async function startCheckout(
  services: Services,
  { accountId, offers, returnUrl }: Order,
): Promise<string> {
  const { publicUrl, billing } = services.settings;

  const session = await askStripe(services, (stripe) =>
    stripe.checkout.sessions.create({
      mode: 'subscription',
      client_reference_id: accountId,
      line_items: offers.map(({ name, centsAMonth }) => ({
        quantity: 1,
        price_data: {
          currency: billing.currency,
          unit_amount: centsAMonth,
          recurring: { interval: 'month' },
          product_data: { name },
        },
      })),
      subscription_data: { metadata: metadataOf({ accountId, products: offers }) },
      success_url: returnUrl ?? `${publicUrl}/billing/thanks`,
      cancel_url: returnUrl ?? `${publicUrl}/billing/cancelled`,
    }),
  );

  if (!session.url) throw new Error(`Stripe's Checkout session ${session.id} has no URL.`);
  return session.url;
}
