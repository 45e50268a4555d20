import type { JSX } from 'preact';
import { z } from 'zod';
import { resendDelivery } from '../../../../db/webhooks/deliveries.js';
import { type LoggedDelivery, listDeliveries } from '../../../../db/webhooks/delivery-log.js';
import {
  type EndpointChanges,
  insertEndpoint,
  mintEndpointSecret,
  readEndpoint,
  updateEndpoint,
} from '../../../../db/webhooks/endpoints.js';
import { Refused, refuse } from '../../../../domain/refusal.js';
import { choice, id, line, paging, ticked } from '../../../http/fields.js';
import { checkEvents, checkUrl, webhookUrl } from '../../../webhooks/subscription.js';
import { page } from '../../page.js';
import { Badge, Time, type Tone } from '../../parts.js';
import { PostButton } from '../post-button.js';
import { DIALECT_NAMES, viewAccount, WEBHOOK_FORMATS } from './view.js';

const DELIVERIES_ON_A_PAGE = 25;
const TONES: Record<LoggedDelivery['standing']['phase'], Tone> = {
  pending: 'waiting',
  delivered: 'good',
  failed: 'bad',
  cancelled: 'plain',
};

const webhook = z.object({ dialect: choice(DIALECT_NAMES), id });

const add = page({
  method: 'POST',
  path: '/account/webhooks/:dialect',
  audience: 'signed-in',
  params: webhook.pick({ dialect: true }),
  form: z.object({ url: webhookUrl, events: ticked(line()) }),
  async handle({ account, params: { dialect }, form }, services) {
    const url = checkUrl(form.url, services.settings);
    const events = checkEvents(form.events, WEBHOOK_FORMATS[dialect].events);

    const { secret } = await insertEndpoint(services.db, { accountId: account.id, dialect }, { url, events });
    return viewAccount(services, account, { label: 'The webhook’s secret', text: secret });
  },
});

const show = page({
  method: 'GET',
  path: '/account/webhooks/:dialect/:id',
  audience: 'signed-in',
  params: webhook,
  query: z.object(paging(DELIVERIES_ON_A_PAGE)),
  async handle({ account, params: { dialect, id }, query }, { db }) {
    const { url, events, isActive } = await readEndpoint(db, { accountId: account.id, dialect }, id);
    const deliveries = await listDeliveries(db, id, query);
    const path = pathOf({ dialect, id });

    const body = (
      <div class="stack">
        <h1>Webhook</h1>
        <p>
          <code>{url}</code>{' '}
          <Badge tone={isActive ? 'good' : 'plain'}>{isActive ? 'Active' : 'Disabled'}</Badge>
        </p>
        <p class="muted">{`${WEBHOOK_FORMATS[dialect].label} · ${events.join(', ')}`}</p>
        <div class="row">
          <PostButton action={`${path}/${isActive ? 'disable' : 'enable'}`}>
            {isActive ? 'Disable' : 'Enable'}
          </PostButton>
          <PostButton action={`${path}/rotate`}>Replace the secret</PostButton>
          <PostButton action={`${path}/delete`} look="danger small">
            Delete
          </PostButton>
        </div>

        <h2>Deliveries</h2>
        {deliveries.length === 0 && <p class="empty">No deliveries.</p>}
        {deliveries.map((delivery) => (
          <Delivery delivery={delivery} resendPath={isActive && `${path}/deliveries/${delivery.id}`} />
        ))}
        {deliveries.length === query.limit && (
          <a href={`${path}?offset=${query.offset + query.limit}`}>Older</a>
        )}
      </div>
    );
    return { title: 'Webhook', body, styles: ['account.css'] };
  },
});

const change = page({
  method: 'POST',
  path: '/account/webhooks/:dialect/:id/:action',
  audience: 'signed-in',
  params: webhook.extend({ action: choice(['enable', 'disable', 'rotate', 'delete']) }),
  async handle({ account, params, at }, services) {
    const { dialect, id, action } = params;
    const changes: Record<typeof action, EndpointChanges> = {
      enable: { isActive: true },
      disable: { isActive: false },
      rotate: { secret: mintEndpointSecret() },
      delete: { deletedAt: at },
    };
    const { secret } = await updateEndpoint(
      services.db,
      { accountId: account.id, dialect },
      id,
      changes[action],
    );

    if (action === 'rotate')
      return viewAccount(services, account, { label: 'The webhook’s new secret', text: secret });
    return { redirect: action === 'delete' ? '/account#webhooks' : pathOf(params) };
  },
});

const resend = page({
  method: 'POST',
  path: '/account/webhooks/:dialect/:id/deliveries/:deliveryId',
  audience: 'signed-in',
  params: webhook.extend({ deliveryId: id }),
  async handle({ account, params, at }, { db }) {
    const endpoint = await readEndpoint(db, { accountId: account.id, dialect: params.dialect }, params.id);
    if (!endpoint.isActive)
      throw new Refused(refuse('conflict', 'webhook_disabled', 'Enable the webhook first.'));

    await resendDelivery(db, endpoint.id, params.deliveryId, at);
    return { redirect: pathOf(params) };
  },
});

export const webhookPages = [add, show, change, resend];

function pathOf({ dialect, id }: z.output<typeof webhook>): string {
  return `/account/webhooks/${dialect}/${id}`;
}

function Delivery({
  delivery,
  resendPath,
}: {
  delivery: LoggedDelivery;
  resendPath: string | false;
}): JSX.Element {
  const { event, body, standing, tries, createdAt } = delivery;

  return (
    <article class="card stack">
      <div class="row spread">
        <h3>{event}</h3>
        <Badge tone={TONES[standing.phase]}>{standing.phase}</Badge>
      </div>
      <ol class="tries muted">
        {tries.map(({ at, statusCode, error, durationMs }) => (
          <li>
            <Time at={at} />: {[statusCode, error].filter(Boolean).join(' ')}, after {durationMs} ms
          </li>
        ))}
      </ol>
      <details>
        <summary>
          What was sent, from <Time at={createdAt} />
        </summary>
        <code>{body}</code>
      </details>
      {resendPath && <PostButton action={resendPath}>Send again</PostButton>}
    </article>
  );
}
