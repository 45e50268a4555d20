import type { JSX } from 'preact';
import { z } from 'zod';
import { ensureNamedAccount } from '../../../db/accounts.js';
import { type Customer, renameCustomer, searchCustomers } from '../../../db/billing/customers.js';
import { type Tier, tierOf } from '../../../domain/mediation/tiers.js';
import { comparable } from '../../../domain/text.js';
import { emailAddress, line, optional, withDefault } from '../../http/fields.js';
import { PAGE_SIZE, Pager, pageNumber, rowsOfPage } from '../deals/parts.js';
import { page } from '../page.js';
import { Badge, Field, Time } from '../parts.js';
import { CUSTOMERS, pathOf } from './customers.js';

const list = page({
  method: 'GET',
  path: CUSTOMERS,
  audience: 'admin',
  query: z.object({ search: withDefault(line(), ''), page: pageNumber }),
  async handle({ query }, { db, settings }) {
    const customers = await searchCustomers(db, query.search, rowsOfPage(query.page));

    return {
      title: 'Customers',
      styles: ['customers.css'],
      body: (
        <div class="stack">
          <div class="row spread">
            <h1>Customers</h1>
            <a href={`${CUSTOMERS}/attestations`}>Attorney attestations</a>
          </div>
          <search>
            <form class="fields">
              <Field label="Find by name, address or id">
                <input type="search" name="search" value={query.search} />
              </Field>
              <button type="submit" class="quiet">
                Find
              </button>
            </form>
          </search>
          <Customers customers={customers.slice(0, PAGE_SIZE)} defaultTier={settings.defaultTier} />
          <Pager page={query.page} rows={customers} query={{ search: query.search }} />
          <NewCustomer />
        </div>
      ),
    };
  },
});

const create = page({
  method: 'POST',
  path: CUSTOMERS,
  audience: 'admin',
  form: z.object({ name: line(), email: optional(emailAddress) }),
  async handle({ form }, { db }) {
    const customer = await ensureNamedAccount(db, form.email ?? form.name);

    // An account that is known by its address has no better name yet, even if its owner has signed in before.
    if (comparable(customer.name) === customer.email) await renameCustomer(db, customer.id, form.name);
    return { redirect: pathOf(customer) };
  },
});

export const customerListPages = [list, create];

function Customers({ customers, defaultTier }: { customers: Customer[]; defaultTier: Tier }): JSX.Element {
  if (customers.length === 0) return <p class="empty">No customer matches.</p>;

  return (
    <div class="table">
      <table>
        <thead>
          <tr>
            <th>Name</th>
            <th>E-mail address</th>
            <th>Tier</th>
            <th>Since</th>
          </tr>
        </thead>
        <tbody>
          {customers.map((customer) => (
            <tr>
              <td>
                <a href={pathOf(customer)} dir="auto">
                  {customer.name}
                </a>{' '}
                {customer.isAdmin && <Badge>admin</Badge>}
              </td>
              <td>{customer.email}</td>
              <td>{tierOf(customer, { defaultTier })}</td>
              <td>
                <Time at={customer.createdAt} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function NewCustomer(): JSX.Element {
  return (
    <form method="post" action={CUSTOMERS} class="card stack">
      <h2>New customer</h2>
      <div class="fields">
        <Field label="Name" hint="Contracts use it where a deal names no company.">
          <input name="name" required maxLength={200} />
        </Field>
        <Field label="E-mail address" hint="Optional. It lets a person sign in to the account.">
          <input type="email" name="email" />
        </Field>
        <button type="submit">Add the customer</button>
      </div>
    </form>
  );
}
