import { createHmac, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const SECRET_KEY = 'sk_test_stand_in';
const WEBHOOK_SECRET = 'whsec_stand_in';
const MONTH_SECONDS = 30 * 86_400;

/** The part of Stripe that Pacta uses, after Stripe's API reference: form-encoded requests, JSON answers, signed events. */
export class StripeStandIn {
  sessions = new Map();
  subscriptions = new Map();
  isDown = false;
  /** Awaited between reading a subscription and answering with it. */
  delay = async () => {};
  #server = createServer((request, response) => this.#serve(request, response));

  /** Resolves to the settings that point Pacta here. */
  async open() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${this.#server.address().port}`;
    return { STRIPE_SECRET_KEY: SECRET_KEY, STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET, STRIPE_API_URL: this.url };
  }

  close() {
    this.#server.close().closeAllConnections();
  }

  /** What a payer does on the Checkout page. Returns the new subscription, which a test may then change. */
  pay(checkoutUrl) {
    const metadata = Object.entries(this.sessions.get(checkoutUrl)).flatMap(([key, value]) => {
      const name = /^subscription_data\[metadata]\[(.+)]$/.exec(key)?.[1];
      return name ? [[name, value]] : [];
    });
    const item = { object: 'subscription_item', current_period_end: nowInSeconds() + MONTH_SECONDS };
    const subscription = {
      id: `sub_${randomUUID()}`,
      object: 'subscription',
      status: 'active',
      ended_at: null,
      metadata: Object.fromEntries(metadata),
      items: { object: 'list', data: [item] },
    };
    this.subscriptions.set(subscription.id, subscription);
    return subscription;
  }

  /** An event with the object as it stands now, as the arguments of a POST. */
  event(type, object, { secret = WEBHOOK_SECRET, signedAt = nowInSeconds() } = {}) {
    const body = JSON.stringify(
      { id: `evt_${randomUUID()}`, object: 'event', type, data: { object } },
      null,
      2,
    );
    const signature = createHmac('sha256', secret).update(`${signedAt}.${body}`).digest('hex');
    return ['/api/v1/billing/stripe', body, { 'Stripe-Signature': `t=${signedAt},v1=${signature}` }];
  }

  async #serve(request, response) {
    if (request.url.startsWith('/pay/'))
      return response.writeHead(200, { 'Content-Type': 'text/html' }).end('<h1>Checkout</h1>');

    const [status, body] = await this.#answer(
      request,
      Object.fromEntries(new URLSearchParams(await text(request))),
    );
    response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
  }

  async #answer({ method, url, headers }, form) {
    if (this.isDown) return [500, { error: { type: 'api_error', message: `Down for ${SECRET_KEY}` } }];
    if (headers.authorization !== `Bearer ${SECRET_KEY}`) return refusal(401, 'Invalid API Key provided');
    if (method === 'POST' && url === '/v1/checkout/sessions') return this.#createSession(form);

    const subscription = this.subscriptions.get(/^\/v1\/subscriptions\/([^/?]+)/.exec(url)?.[1]);
    if (!subscription) return refusal(404, 'No such subscription');
    if (method === 'DELETE') {
      if (subscription.status === 'canceled') return refusal(404, 'No such subscription');
      Object.assign(subscription, { status: 'canceled', ended_at: nowInSeconds() });
    }

    const asRead = structuredClone(subscription);
    await this.delay();
    return [200, asRead];
  }

  #createSession(form) {
    const price = ['[currency]', '[unit_amount]', '[recurring][interval]', '[product_data][name]'];
    const required = [
      'mode',
      'success_url',
      'line_items[0][quantity]',
      ...price.map((key) => `line_items[0][price_data]${key}`),
    ];
    const missing = required.find((key) => !form[key]);
    if (missing) return refusal(400, `Missing required param: ${missing}.`);

    const id = `cs_test_${randomUUID()}`;
    const url = `${this.url}/pay/${id}#fid`;
    this.sessions.set(url, form);
    return [200, { id, object: 'checkout.session', mode: form.mode, status: 'open', url }];
  }
}

function refusal(status, message) {
  return [status, { error: { type: 'invalid_request_error', message } }];
}

function nowInSeconds() {
  return Math.floor(Date.now() / 1000);
}
