import type { JSX } from 'preact';
import { z } from 'zod';
import { setKeyScopes } from '../../../db/billing/customers.js';
import { type ApiKey, issueKey, revokeKey } from '../../../db/keys.js';
import {
  type Account,
  grants,
  KEY_KINDS,
  type KeyKind,
  SCOPES,
  type Scope,
} from '../../../domain/accounts.js';
import { Refused, refuse } from '../../../domain/refusal.js';
import { choice, id, idInPath, line, ticked, withDefault } from '../../http/fields.js';
import { page } from '../page.js';
import { Copyable, Field, Notice, Time } from '../parts.js';
import { CUSTOMERS, pathOf, readCustomer } from './customers.js';

const NO_SUCH_KEY = refuse(
  'not_found',
  'key_not_found',
  'The customer has no such key, or it has been revoked.',
);

const OPENS: Record<KeyKind, string> = {
  pct: 'every API',
  svd: 'mediation (Servanda)',
  drk: 'deals (Dealroom)',
  canu: 'signing (CanUSign)',
  sa: 'signing (Signer Authority)',
};

const keyInPath = z.object({ id, keyId: id });

/** With every box ticked, a key also gets the scopes of later versions. */
const scopes = ticked(choice(SCOPES))
  .refine((wanted) => wanted.length > 0, 'must have at least one box ticked')
  .transform((wanted) => (SCOPES.every((scope) => wanted.includes(scope)) ? null : [...new Set(wanted)]));

const issue = page({
  method: 'POST',
  path: `${CUSTOMERS}/:id/keys`,
  audience: 'admin',
  params: idInPath,
  form: z.object({ name: withDefault(line(100), 'API key'), kind: choice(KEY_KINDS), scopes }),
  async handle({ params, form }, services) {
    const customer = await readCustomer(services, params.id);
    const { key } = await issueKey(services.db, { ...form, accountId: customer.id });

    return {
      title: 'New key',
      body: (
        <div class="card stack">
          <h1>A new key for {customer.name}</h1>
          <Notice tone="waiting">Copy it now. Only its hash is stored, so it cannot be shown again.</Notice>
          <Copyable label="The new key" text={key} />
          <a href={pathOf(customer)}>Back to the customer</a>
        </div>
      ),
    };
  },
});

const rescope = page({
  method: 'POST',
  path: `${CUSTOMERS}/:id/keys/:keyId/scopes`,
  audience: 'admin',
  params: keyInPath,
  form: z.object({ scopes }),
  async handle({ params, form }, { db }) {
    if (!(await setKeyScopes(db, params.id, params.keyId, form.scopes))) throw new Refused(NO_SUCH_KEY);
    return { redirect: pathOf(params) };
  },
});

const revoke = page({
  method: 'POST',
  path: `${CUSTOMERS}/:id/keys/:keyId/revoke`,
  audience: 'admin',
  params: keyInPath,
  async handle({ params, at }, { db }) {
    if (!(await revokeKey(db, params.id, params.keyId, at))) throw new Refused(NO_SUCH_KEY);
    return { redirect: pathOf(params) };
  },
});

export const keyPages = [issue, rescope, revoke];

export function Keys({ customer, keys }: { customer: Account; keys: ApiKey[] }): JSX.Element {
  const path = `${pathOf(customer)}/keys`;

  return (
    <section class="card stack">
      <h2>API keys</h2>
      {keys.map((key) => (
        <Key apiKey={key} path={`${path}/${key.id}`} />
      ))}
      <form method="post" action={path} class="stack">
        <div class="fields">
          <Field label="Name of a new key">
            <input name="name" maxLength={100} placeholder="API key" />
          </Field>
          <Field label="It opens">
            <select name="kind">
              {KEY_KINDS.map((kind) => (
                <option value={kind} selected={kind === 'drk'}>
                  {kind}_: {OPENS[kind]}
                </option>
              ))}
            </select>
          </Field>
          <button type="submit">Issue a key</button>
        </div>
        <details>
          <summary>Limit its scopes</summary>
          <Scopes granted={null} />
        </details>
      </form>
    </section>
  );
}

function Key({ apiKey, path }: { apiKey: ApiKey; path: string }): JSX.Element {
  const { name, prefix, scopes, createdAt } = apiKey;

  return (
    <details class="holding">
      <summary>
        <strong dir="auto">{name}</strong> <code>{prefix}…</code>{' '}
        <span class="muted">
          {scopes?.join(', ') ?? 'every scope'} · <Time at={createdAt} />
        </span>
      </summary>
      <form method="post" action={`${path}/scopes`} class="stack">
        <Scopes granted={scopes} />
        <div class="row">
          <button type="submit" class="quiet">
            Save the scopes
          </button>
          <button type="submit" class="danger" formAction={`${path}/revoke`}>
            Revoke the key
          </button>
        </div>
      </form>
    </details>
  );
}

function Scopes({ granted }: { granted: Scope[] | null }): JSX.Element {
  return (
    <fieldset class="scopes">
      <legend class="unseen">Scopes</legend>
      {SCOPES.map((scope) => (
        <label class="choice">
          <input type="checkbox" name="scopes" value={scope} checked={grants(granted, scope)} />
          {scope}
        </label>
      ))}
    </fieldset>
  );
}
