import { z } from 'zod';
import type { PaidTier } from '../domain/billing/entitlement.js';
import { OperatorError } from '../operator-error.js';
import { oneOf, parseVariables, url } from './variables.js';

const CURRENCIES = ['usd', 'eur'] as const;

export interface BillingSettings {
  /** Without it nothing can be bought, and only an admin can grant. */
  stripe: StripeSettings | undefined;
  currency: (typeof CURRENCIES)[number];
  /** In cents a month. */
  prices: Record<'template' | PaidTier, number>;
}

export interface StripeSettings {
  secretKey: string;
  webhookSecret: string;
  apiUrl: string;
}

// Stripe charges no less than 50 cents, so a smaller figure was meant as dollars or euros.
const cents = z
  .string()
  .refine(
    (text) => /^\d{2,8}$/.test(text) && Number(text) >= 50,
    'must be a whole number of cents from 50, such as 900',
  )
  .transform(Number);

const variables = z.object({
  STRIPE_SECRET_KEY: z
    .string()
    .regex(/^[sr]k_/, 'must be a secret key, which starts with sk_ or rk_')
    .optional(),
  STRIPE_WEBHOOK_SECRET: z.string().startsWith('whsec_', 'must start with whsec_').optional(),
  STRIPE_API_URL: url(/^https?$/, 'https://api.stripe.com').default('https://api.stripe.com'),
  PACTA_CURRENCY: oneOf(CURRENCIES).default('usd'),
  PACTA_PRICE_TEMPLATE: cents.default(900),
  PACTA_PRICE_PLUS: cents.default(1900),
  PACTA_PRICE_PRO: cents.default(4900),
});

export function readBillingSettings(environment: NodeJS.ProcessEnv): BillingSettings {
  const given = parseVariables(variables, environment);
  const {
    STRIPE_SECRET_KEY: secretKey,
    STRIPE_WEBHOOK_SECRET: webhookSecret,
    STRIPE_API_URL: apiUrl,
  } = given;

  // With the key alone, customers would pay and get nothing.
  if ((secretKey === undefined) !== (webhookSecret === undefined)) {
    throw new OperatorError('STRIPE_SECRET_KEY and STRIPE_WEBHOOK_SECRET go together. Set both, or neither.');
  }

  return {
    stripe: secretKey && webhookSecret ? { secretKey, webhookSecret, apiUrl } : undefined,
    currency: given.PACTA_CURRENCY,
    prices: {
      template: given.PACTA_PRICE_TEMPLATE,
      plus: given.PACTA_PRICE_PLUS,
      pro: given.PACTA_PRICE_PRO,
    },
  };
}
