import type Stripe from 'stripe';
import { Refused, refuse } from '../../domain/refusal.js';
import type { StripeSettings } from '../../settings/billing.js';
import type { Services } from '../services.js';

// Two tries must fit into the 30 seconds for which a request's transaction may lie idle.
const TIMEOUT_MS = 10_000;

export function requireStripe({ settings }: Services): StripeSettings {
  if (settings.billing.stripe) return settings.billing.stripe;

  const message = 'Payments are switched off on this server. Ask an admin to grant what you need.';
  throw new Refused(refuse('conflict', 'payments_off', message));
}

/** Loaded on first use, since the SDK is large and many servers sell nothing. */
export async function openStripe({ secretKey, apiUrl }: StripeSettings): Promise<Stripe> {
  const { default: Client } = await import('stripe');
  const { hostname, port, protocol } = new URL(apiUrl);
  const isPlain = protocol === 'http:';

  return new Client(secretKey, {
    host: hostname,
    port: port || (isPlain ? 80 : 443),
    protocol: isPlain ? 'http' : 'https',
    timeout: TIMEOUT_MS,
    maxNetworkRetries: 1,
    telemetry: false,
  });
}

/** Stripe's own words go to the log alone, since they can quote part of the key. */
export async function askStripe<Answer>(
  services: Services,
  ask: (stripe: Stripe) => Promise<Answer>,
): Promise<Answer> {
  const stripe = await openStripe(requireStripe(services));

  try {
    return await ask(stripe);
  } catch (error) {
    if (!(error instanceof stripe.errors.StripeError)) throw error;

    services.log.error({ error }, 'A request to Stripe failed');
    const message = 'Stripe could not be reached, or refused the request. Try again shortly.';
    throw new Refused(refuse('upstream_failed', 'stripe_failed', message));
  }
}
