/**
 * Stripe sends its events in any order and any number of times. So an event only says which subscription to
 * look at, and what is stored is what Stripe says of that subscription now.
 */
import type Stripe from 'stripe';
import { z } from 'zod';
import { findAccount } from '../../db/accounts.js';
import { listEntitlements, nextReading, recordSubscription } from '../../db/billing/entitlements.js';
import { outgrownSubscriptions } from '../../domain/billing/entitlement.js';
import { purchaseOf, type Subscription, termsOfStatus } from '../../domain/billing/subscription.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { type Instant, MINUTE } from '../../domain/time.js';
import { route } from '../http/route.js';
import type { Services } from '../services.js';
import { askStripe, openStripe, requireStripe } from './stripe.js';

export const stripeEventsRoute = route({
  name: 'receiveStripeEvent',
  summary: 'Take a signed event from Stripe. For Stripe’s webhook alone',
  method: 'POST',
  path: '/api/v1/billing/stripe',
  access: 'public',
  rateLimit: { group: 'stripe-events', requests: 6000, windowSeconds: MINUTE },
  takesBytes: true,
  reply: z.object({ received: z.boolean() }),
  async handle({ bytes, headers, at }, services) {
    const subscriptionId = subscriptionIdOf(await verify(services, bytes, headers['stripe-signature']));
    const accountId = subscriptionId && (await refresh(services, subscriptionId, at));
    if (accountId) await cancelOutgrown(services, accountId, at);

    return { received: true };
  },
});

async function verify(
  services: Services,
  bytes: Buffer,
  signature: string | string[] = '',
): Promise<Stripe.Event> {
  const settings = requireStripe(services);
  const { webhooks } = await openStripe(settings);

  try {
    return webhooks.constructEvent(bytes, signature, settings.webhookSecret);
  } catch {
    const message =
      'Stripe-Signature is missing, is too old, or does not match the body and STRIPE_WEBHOOK_SECRET.';
    throw new Refused(refuse('invalid', 'bad_signature', message, 'Stripe-Signature'));
  }
}

function subscriptionIdOf({ data: { object } }: Stripe.Event): string | undefined {
  if (object.object === 'subscription') return object.id;
  if (object.object !== 'checkout.session') return undefined;

  return typeof object.subscription === 'string' ? object.subscription : object.subscription?.id;
}

/** Resolves to the subscriber's account, unless the subscription is none of this server's. */
async function refresh(services: Services, id: string, at: Instant): Promise<string | undefined> {
  const { db } = services;
  const reading = await nextReading(db);
  const subscription = readSubscription(
    await askStripe(services, (stripe) => stripe.subscriptions.retrieve(id)),
  );
  if (!subscription || !(await findAccount(db, subscription.accountId))) return undefined;

  await recordSubscription(db, subscription, { reading, at });
  return subscription.accountId;
}

/** A failure here fails the event, and Stripe's retry of it tries again. */
async function cancelOutgrown(services: Services, accountId: string, at: Instant): Promise<void> {
  for (const id of outgrownSubscriptions(await listEntitlements(services.db, accountId), at)) {
    try {
      await askStripe(services, (stripe) => stripe.subscriptions.cancel(id));
    } finally {
      // If it failed because the subscription had ended already, this keeps the retry from failing too.
      await refresh(services, id, at);
    }
  }
}

function readSubscription({
  id,
  metadata,
  status,
  items,
  ended_at,
}: Stripe.Subscription): Subscription | undefined {
  const purchase = purchaseOf(metadata);
  const end = ended_at ?? items.data[0]?.current_period_end;

  return (
    purchase && {
      id,
      ...purchase,
      ...termsOfStatus(status),
      expiresAt: end ? new Date(end * 1000).toISOString() : null,
    }
  );
}
