import { z } from 'zod';
import { grantTemplate, grantTier, revokeTemplate } from '../../../db/billing/entitlements.js';
import { TIERS } from '../../../domain/mediation/tiers.js';
import { DAY, secondsAfter } from '../../../domain/time.js';
import { choice, flag, idInPath, line, optional, wholeNumber, withDefault } from '../../http/fields.js';
import { page } from '../page.js';
import { CUSTOMERS, pathOf, readCustomer, readPremiumTemplate } from './customers.js';

export const LONGEST_GRANT_DAYS = 3650;

const grant = page({
  method: 'POST',
  path: `${CUSTOMERS}/:id/templates`,
  audience: 'admin',
  params: idInPath,
  form: z.object({
    contractType: line(),
    days: optional(wholeNumber(1, LONGEST_GRANT_DAYS)),
    isTrial: withDefault(flag, false),
  }),
  async handle({ params, form: { contractType, days, isTrial }, at }, services) {
    const customer = await readCustomer(services, params.id);
    const usualType = days ? 'SUBSCRIPTION' : 'PERPETUAL';

    await grantTemplate(
      services.db,
      {
        accountId: customer.id,
        item: readPremiumTemplate(services, contractType).contractType,
        licenseType: isTrial ? 'TRIAL' : usualType,
        expiresAt: days ? secondsAfter(at, days * DAY) : null,
      },
      at,
    );
    return { redirect: pathOf(customer) };
  },
});

const revoke = page({
  method: 'POST',
  path: `${CUSTOMERS}/:id/templates/revoke`,
  audience: 'admin',
  params: idInPath,
  form: z.object({ contractType: line() }),
  async handle({ params, form }, services) {
    const customer = await readCustomer(services, params.id);
    await revokeTemplate(services.db, customer.id, form.contractType);
    return { redirect: pathOf(customer) };
  },
});

const setTier = page({
  method: 'POST',
  path: `${CUSTOMERS}/:id/tier`,
  audience: 'admin',
  params: idInPath,
  form: z.object({ tier: optional(choice(TIERS)) }),
  async handle({ params, form, at }, services) {
    const customer = await readCustomer(services, params.id);
    await grantTier(services.db, customer.id, form.tier ?? null, at);
    return { redirect: pathOf(customer) };
  },
});

export const grantPages = [grant, revoke, setTier];
