import { z } from 'zod';
import { renameCustomer } from '../../../db/billing/customers.js';
import { listEntitlements } from '../../../db/billing/entitlements.js';
import { listKeys } from '../../../db/keys.js';
import { premiumTemplates } from '../../dealroom/catalogue.js';
import { idInPath, line } from '../../http/fields.js';
import { page } from '../page.js';
import { Field } from '../parts.js';
import { CUSTOMERS, pathOf, readCustomer } from './customers.js';
import { TemplateGrants, TierGrant } from './grant-forms.js';
import { Keys } from './keys.js';

const show = page({
  method: 'GET',
  path: `${CUSTOMERS}/:id`,
  audience: 'admin',
  params: idInPath,
  async handle({ params, at }, services) {
    const customer = await readCustomer(services, params.id);
    const keys = await listKeys(services.db, customer.id);
    const holdings = { customer, entitlements: await listEntitlements(services.db, customer.id), at };

    return {
      title: customer.name,
      styles: ['customers.css'],
      body: (
        <div class="stack">
          <h1 dir="auto">{customer.name}</h1>
          <p class="muted">
            {customer.email ?? 'No e-mail address'} · <code>{customer.id}</code>
          </p>
          <Keys customer={customer} keys={keys} />
          <TemplateGrants {...holdings} templates={premiumTemplates(services)} />
          <TierGrant {...holdings} defaultTier={services.settings.defaultTier} />
          <form method="post" action={`${pathOf(customer)}/name`} class="card fields">
            <Field label="Customer’s name">
              <input name="name" value={customer.name} required maxLength={200} />
            </Field>
            <button type="submit" class="quiet">
              Rename
            </button>
          </form>
        </div>
      ),
    };
  },
});

const rename = page({
  method: 'POST',
  path: `${CUSTOMERS}/:id/name`,
  audience: 'admin',
  params: idInPath,
  form: z.object({ name: line() }),
  async handle({ params, form }, services) {
    const customer = await readCustomer(services, params.id);
    await renameCustomer(services.db, customer.id, form.name);
    return { redirect: pathOf(customer) };
  },
});

export const customerPages = [show, rename];
