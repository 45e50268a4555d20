import { expect, test } from '@jest/globals';
import { statusAt } from '../../src/domain/billing/entitlement.js';
import { purchaseOf, termsOfStatus } from '../../src/domain/billing/subscription.js';
import { readBillingSettings } from '../../src/settings/billing.js';

const NOON = '2030-01-01T12:00:00.000Z';

test('a grant ends by the clock, and a subscription only when Stripe says so', () => {
  const held = { status: 'ACTIVE', expiresAt: NOON };

  expect(statusAt({ ...held, stripeSubscriptionId: null }, NOON)).toBe('EXPIRED');
  expect(statusAt({ ...held, stripeSubscriptionId: 'sub_1' }, NOON)).toBe('ACTIVE');
});

test.each([
  ['trialing', 'ACTIVE', 'TRIAL'],
  ['incomplete', 'SUSPENDED', 'SUBSCRIPTION'],
  ['incomplete_expired', 'EXPIRED', 'SUBSCRIPTION'],
  ['paused', 'SUSPENDED', 'SUBSCRIPTION'],
  ['something_new', 'SUSPENDED', 'SUBSCRIPTION'],
])('Stripe’s status %s is %s', (stripeStatus, status, licenseType) => {
  expect(termsOfStatus(stripeStatus)).toEqual({ status, licenseType });
});

test('another product’s metadata is no purchase', () => {
  expect(purchaseOf({ pacta_account: 'a', plan: 'tier:pro' })).toBeUndefined();
});

test.each([
  [{ STRIPE_SECRET_KEY: 'sk_test_1' }, 'go together'],
  [{ STRIPE_SECRET_KEY: 'pk_test_1', STRIPE_WEBHOOK_SECRET: 'whsec_1' }, 'must be a secret key'],
  [{ PACTA_PRICE_PRO: '49' }, 'cents'],
  [{ PACTA_PRICE_PLUS: '19.00' }, 'cents'],
])('the settings %j stop the server with their cause', (environment, words) => {
  expect(() => readBillingSettings(environment)).toThrow(words);
});
