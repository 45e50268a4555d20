import type { ComponentChildren, JSX } from 'preact';
import type { Account } from '../../../domain/accounts.js';
import { type Entitlement, statusAt } from '../../../domain/billing/entitlement.js';
import type { Template } from '../../../domain/deal/template.js';
import { TIERS, type Tier, tierOf } from '../../../domain/mediation/tiers.js';
import type { Instant } from '../../../domain/time.js';
import { Badge, Field, Time, type Tone } from '../parts.js';
import { pathOf } from './customers.js';
import { LONGEST_GRANT_DAYS } from './grants.js';

const TONES: Record<Entitlement['status'], Tone> = { ACTIVE: 'good', SUSPENDED: 'waiting', EXPIRED: 'plain' };

interface Holdings {
  customer: Account;
  entitlements: Entitlement[];
  at: Instant;
}

export function TemplateGrants({
  customer,
  entitlements,
  at,
  templates,
}: Holdings & { templates: Template[] }): JSX.Element {
  const path = `${pathOf(customer)}/templates`;
  const nameOf = (item: string): string =>
    templates.find(({ contractType }) => contractType === item)?.displayName ?? item;

  return (
    <section class="card stack">
      <h2>Premium templates</h2>
      {entitlements
        .filter(({ kind }) => kind === 'template')
        .map((held) => (
          <Holding name={nameOf(held.item)} held={held} at={at}>
            {held.stripeSubscriptionId === null && (
              <form method="post" action={`${path}/revoke`}>
                <button type="submit" class="danger small" name="contractType" value={held.item}>
                  Revoke<span class="unseen"> {nameOf(held.item)}</span>
                </button>
              </form>
            )}
          </Holding>
        ))}
      <form method="post" action={path} class="stack">
        <div class="fields">
          <Field label="Template">
            <select name="contractType">
              {templates.map(({ contractType, displayName }) => (
                <option value={contractType}>{displayName}</option>
              ))}
            </select>
          </Field>
          <Field label="For how many days">
            <input type="number" name="days" min={1} max={LONGEST_GRANT_DAYS} placeholder="For good" />
          </Field>
          <button type="submit">Grant</button>
        </div>
        <label class="choice">
          <input type="checkbox" name="isTrial" />
          As a trial
        </label>
      </form>
    </section>
  );
}

export function TierGrant({
  customer,
  entitlements,
  at,
  defaultTier,
}: Holdings & { defaultTier: Tier }): JSX.Element {
  const tiers = entitlements.filter(({ kind }) => kind === 'tier');
  const granted = tiers.find(({ stripeSubscriptionId }) => stripeSubscriptionId === null);

  return (
    <section class="card stack">
      <h2>Mediation tier: {tierOf(customer, { defaultTier })}</h2>
      {tiers.map((held) => held !== granted && <Holding name={held.item} held={held} at={at} />)}
      <form method="post" action={`${pathOf(customer)}/tier`} class="fields">
        <Field label="Granted tier" hint="A higher tier that the customer pays for still holds.">
          <select name="tier">
            <option value="">None: the server’s default ({defaultTier})</option>
            {TIERS.map((tier) => (
              <option selected={tier === granted?.item}>{tier}</option>
            ))}
          </select>
        </Field>
        <button type="submit">Set the tier</button>
      </form>
    </section>
  );
}

function Holding({
  name,
  held,
  at,
  children,
}: {
  name: string;
  held: Entitlement;
  at: Instant;
  children?: ComponentChildren;
}): JSX.Element {
  const { stripeSubscriptionId, licenseType, expiresAt } = held;
  const status = statusAt(held, at);

  return (
    <div class="holding row spread">
      <div>
        <strong>{name}</strong> <Badge tone={TONES[status]}>{status.toLowerCase()}</Badge>
        <div class="muted">
          {stripeSubscriptionId ? `Managed in Stripe as ${stripeSubscriptionId}` : 'Granted'} ·{' '}
          {licenseType.toLowerCase()}
          {expiresAt && (
            <>
              {' '}
              until <Time at={expiresAt} />
            </>
          )}
        </div>
      </div>
      {children}
    </div>
  );
}
