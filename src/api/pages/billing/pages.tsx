/** For whoever pays for an account. That is often a bot's owner, who has a link and is not signed in. */
import type { ComponentChildren, JSX } from 'preact';
import { z } from 'zod';
import { findAccount } from '../../../db/accounts.js';
import type { Account } from '../../../domain/accounts.js';
import { isAtLeast, PAID_TIERS, type PaidTier } from '../../../domain/billing/entitlement.js';
import { TIER_LIMITS, tierOf } from '../../../domain/mediation/tiers.js';
import { Refused, refuse } from '../../../domain/refusal.js';
import { HOUR } from '../../../domain/time.js';
import type { Settings } from '../../../settings.js';
import { startCheckout } from '../../billing/checkout.js';
import { choice, id } from '../../http/fields.js';
import type { Services } from '../../services.js';
import { page, type View } from '../page.js';
import { Notice } from '../parts.js';

const NAMES: Record<PaidTier, string> = { plus: 'Plus', pro: 'Pro' };

const path = '/billing/upgrade/:accountId/:tier';
const params = z.object({ accountId: id, tier: choice(PAID_TIERS) });

const offer = page({
  method: 'GET',
  path,
  audience: 'anybody',
  params,
  async handle({ params: { accountId, tier } }, services) {
    const { settings } = services;
    const account = await readAccount(services, accountId);
    const obstacle = findObstacle(account, tier, settings);

    return card(
      `Upgrade to ${NAMES[tier]}`,
      <>
        <p>
          For the mediations of <strong dir="auto">{account.name}</strong>.
        </p>
        <Limits tier={tier} />
        {obstacle ? (
          <Notice>{obstacle}</Notice>
        ) : (
          <form method="post" class="stack">
            <button type="submit">Subscribe for {priceOf(tier, settings)} a month</button>
            <small class="muted">
              You pay on Stripe’s page. A subscription to a lower tier ends when this one begins, without a
              refund.
            </small>
          </form>
        )}
      </>,
    );
  },
});

const checkOut = page({
  method: 'POST',
  path,
  audience: 'anybody',
  rateLimit: { group: 'checkouts', requests: 30, windowSeconds: HOUR },
  params,
  async handle({ params: { accountId, tier }, context }, services) {
    const { settings } = services;
    const obstacle = findObstacle(await readAccount(services, accountId), tier, settings);
    if (obstacle) throw new Refused(refuse('conflict', 'cannot_upgrade', obstacle));

    const name = `Pacta mediation: ${NAMES[tier]}`;
    const offers = [{ kind: 'tier' as const, item: tier, name, centsAMonth: settings.billing.prices[tier] }];
    const checkoutUrl = await startCheckout(services, { accountId, offers });

    // Browsers hold a redirect after a POST to the policy's `form-action 'self'`. A refresh is a new navigation.
    context.set('Refresh', `0; url=${checkoutUrl}`);
    return card(
      'On to Stripe',
      <a class="button" href={checkoutUrl}>
        Continue to the payment
      </a>,
    );
  },
});

const thanks = page({
  method: 'GET',
  path: '/billing/thanks',
  audience: 'anybody',
  handle: async () =>
    card(
      'Thank you',
      <p>Your subscription begins as soon as Stripe confirms the payment. You can close this page.</p>,
    ),
});

const cancelled = page({
  method: 'GET',
  path: '/billing/cancelled',
  audience: 'anybody',
  handle: async () =>
    card('Nothing was charged', <p>You left before paying. To try again, open your link once more.</p>),
});

export const billingPages = [offer, checkOut, thanks, cancelled];

async function readAccount({ db }: Services, accountId: string): Promise<Account> {
  const account = await findAccount(db, accountId);
  if (account) return account;

  throw new Refused(
    refuse('not_found', 'account_not_found', 'This link names no account. Check that it is complete.'),
  );
}

function findObstacle(account: Account, wanted: PaidTier, settings: Settings): string | undefined {
  const tier = tierOf(account, settings);
  if (isAtLeast(tier, wanted))
    return `This account is already on the ${tier} tier, so there is nothing to pay.`;
  if (settings.billing.stripe) return undefined;

  return `This server takes no payments. Ask an admin to grant the ${wanted} tier to the account ${account.id}.`;
}

function priceOf(tier: PaidTier, { billing: { prices, currency } }: Settings): string {
  return (prices[tier] / 100).toLocaleString('en', { style: 'currency', currency });
}

function Limits({ tier }: { tier: PaidTier }): JSX.Element {
  const { sessions, parties, turnsEach, characters } = TIER_LIMITS[tier];

  return (
    <ul>
      <li>{sessions ?? 'Any number of'} sessions at a time</li>
      <li>Up to {parties} parties</li>
      <li>{turnsEach} turns for each party</li>
      <li>{characters.toLocaleString('en')} characters in a message</li>
    </ul>
  );
}

function card(title: string, content: ComponentChildren): View {
  return {
    title,
    width: 'narrow',
    body: (
      <div class="card stack">
        <h1>{title}</h1>
        {content}
      </div>
    ),
  };
}
