import type { JSX } from 'preact';
import { type ApiKey, listKeys } from '../../../../db/keys.js';
import { findMirId } from '../../../../db/signing/mir-links.js';
import { type Endpoint, listEndpoints } from '../../../../db/webhooks/endpoints.js';
import { type Account, KEY_KINDS, type KeyKind } from '../../../../domain/accounts.js';
import { DEAL_EVENTS } from '../../../../domain/deal/events.js';
import { CONTRACT_EVENTS } from '../../../../domain/envelope/events.js';
import type { DialectName } from '../../../../domain/webhooks/dialects.js';
import { ALL_EVENTS } from '../../../../domain/webhooks/events.js';
import type { Services } from '../../../services.js';
import type { View } from '../../page.js';
import { Badge, Copyable, Field, Notice, Time } from '../../parts.js';
import { PostButton } from '../post-button.js';

export const DIALECT_NAMES = ['standard', 'canusign', 'dealroom'] as const satisfies DialectName[];

export const WEBHOOK_FORMATS: Record<DialectName, { label: string; events: readonly string[] }> = {
  standard: { label: 'Standard Webhooks', events: ALL_EVENTS },
  canusign: { label: 'CanUSign', events: CONTRACT_EVENTS },
  dealroom: { label: 'Dealroom', events: DEAL_EVENTS },
};

const KEY_LABELS: Record<KeyKind, string> = {
  pct: 'Every API',
  svd: 'Servanda',
  drk: 'Dealroom',
  canu: 'CanUSign',
  sa: 'SignerAuthority',
};

/** Something that is shown once, straight after it is made. */
export interface Secret {
  label: string;
  text: string;
}

export async function viewAccount(
  { db, settings }: Services,
  account: Account,
  secret?: Secret,
): Promise<View> {
  const webhooks = [];
  for (const dialect of DIALECT_NAMES) {
    const endpoints = await listEndpoints(db, { accountId: account.id, dialect });
    webhooks.push(...endpoints.map((endpoint) => ({ ...endpoint, dialect })));
  }

  const body = (
    <div class="stack">
      <div class="row spread">
        <h1>Account</h1>
        <PostButton action="/sign-out">Sign out</PostButton>
      </div>
      <p class="muted">Signed in as {account.email ?? account.name}</p>
      {secret && (
        <Notice tone="good">
          <p>{secret.label}. Copy it now, since it is never shown again.</p>
          <Copyable {...secret} />
        </Notice>
      )}
      <Keys keys={await listKeys(db, account.id)} />
      <Webhooks webhooks={webhooks} />
      <Reputation isOffered={settings.signing.mir !== undefined} mirId={await findMirId(db, account.id)} />
      <a href="/account/data">Export or erase your data</a>
    </div>
  );
  return { title: 'Account', body, styles: ['account.css'] };
}

function Keys({ keys }: { keys: ApiKey[] }): JSX.Element {
  return (
    <section class="card stack" id="keys">
      <h2>API keys</h2>
      <ul class="entries">
        {keys.map(({ id, name, prefix, createdAt }) => (
          <li class="row spread">
            <div>
              <strong>{name}</strong>
              <p class="muted">
                <code>{prefix}…</code> · <Time at={createdAt} />
              </p>
            </div>
            <PostButton action={`/account/keys/${id}/revoke`} look="danger small">
              Revoke <span class="unseen">{name}</span>
            </PostButton>
          </li>
        ))}
      </ul>
      <form method="post" action="/account/keys" class="new-key">
        <Field label="Name">
          <input name="name" maxLength={200} required />
        </Field>
        <Field label="Opens">
          <select name="kind">
            {KEY_KINDS.map((kind) => (
              <option value={kind}>{`${KEY_LABELS[kind]} (${kind}_)`}</option>
            ))}
          </select>
        </Field>
        <button type="submit">Make a key</button>
      </form>
    </section>
  );
}

function Webhooks({ webhooks }: { webhooks: (Endpoint & { dialect: DialectName })[] }): JSX.Element {
  return (
    <section class="card stack" id="webhooks">
      <h2>Webhooks</h2>
      <ul class="entries">
        {webhooks.map(({ id, url, events, isActive, dialect }) => (
          <li class="row spread">
            <div>
              <a href={`/account/webhooks/${dialect}/${id}`}>{url}</a>
              <p class="muted">{`${WEBHOOK_FORMATS[dialect].label} · ${events.join(', ')}`}</p>
            </div>
            <Badge tone={isActive ? 'good' : 'plain'}>{isActive ? 'Active' : 'Disabled'}</Badge>
          </li>
        ))}
      </ul>
      <div>{DIALECT_NAMES.map(newWebhookForm)}</div>
    </section>
  );
}

function newWebhookForm(dialect: DialectName): JSX.Element {
  const { label, events } = WEBHOOK_FORMATS[dialect];

  return (
    <details>
      <summary>Add one in the {label} format</summary>
      <form method="post" action={`/account/webhooks/${dialect}`} class="stack">
        <Field label="URL">
          <input type="url" name="url" placeholder="https://" required />
        </Field>
        <fieldset class="events">
          <legend>Events</legend>
          {events.map((event) => (
            <label class="choice">
              <input type="checkbox" name="events" value={event} />
              {event}
            </label>
          ))}
        </fieldset>
        <button type="submit">Add the webhook</button>
      </form>
    </details>
  );
}

function Reputation({ isOffered, mirId }: { isOffered: boolean; mirId: string | undefined }): JSX.Element {
  return (
    <section class="card stack" id="mir">
      <h2>My Internet Reputation</h2>
      <p class="muted">
        While your account is linked, each completed document that you signed by your own link is reported to
        MIR under a random id. MIR learns no name, address or title.
      </p>
      {mirId && <Copyable label="Your id at MIR" text={mirId} />}
      {mirId && <PostButton action="/account/mir/unlink">Unlink</PostButton>}
      {!mirId && isOffered && <PostButton action="/account/mir/link">Link MIR</PostButton>}
      {!isOffered && <Notice>This server’s operator has not connected it to MIR.</Notice>}
    </section>
  );
}
