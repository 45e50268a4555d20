import { afterAll, afterEach, describe, expect, test } from '@jest/globals';
import { findAccount } from '../../src/db/accounts.js';
import { grantTier } from '../../src/db/billing/entitlements.js';
import { screenshot, useBrowser } from '../support/browser.js';
import { succeed } from '../support/client.js';
import { AGENT, openDeal, storePlaybook } from '../support/deals.js';
import { usePacta } from '../support/pacta.js';
import { StripeStandIn } from './stripe-stand-in.js';

const stripe = new StripeStandIn();
const pacta = usePacta(async () => ({ ...(await stripe.open()), PACTA_CURRENCY: 'EUR' }));
const openPage = useBrowser(pacta);
const SKILL = 'DATA_LICENSE';

afterAll(() => stripe.close());
afterEach(() => {
  stripe.isDown = false;
});

const deliver = (event) => pacta.stranger.post(...event);
const tell = (subscription) => succeed(deliver(stripe.event('customer.subscription.updated', subscription)));
const subscribe = (client, body = { skillIds: [SKILL] }) => client.post(`${AGENT}/subscribe`, body);
const statusesOf = async (client) =>
  (await succeed(client.get(`${AGENT}/subscriptions`))).subscriptions.map(({ status }) => status);

async function payingCustomer() {
  const customer = await pacta.account({ kind: 'drk' });
  return { customer, subscription: stripe.pay((await succeed(subscribe(customer))).checkoutUrl) };
}

describe('premium templates', () => {
  test('Checkout sells each skill monthly, and grants nothing before it is paid', async () => {
    const customer = await pacta.account({ kind: 'drk' });
    const body = {
      skillIds: ['data_license', SKILL, 'SOFTWARE_LICENSE'],
      returnUrl: 'https://agent.example/paid',
    };
    const { checkoutUrl, skills } = await succeed(subscribe(customer, body));

    expect(skills).toMatchObject(
      [SKILL, 'SOFTWARE_LICENSE'].map((skillId) => ({ skillId, priceAmount: 900, priceCurrency: 'eur' })),
    );
    expect(stripe.sessions.get(checkoutUrl)).toMatchObject({
      mode: 'subscription',
      success_url: body.returnUrl,
      'line_items[1][price_data][unit_amount]': '900',
      'line_items[1][price_data][currency]': 'eur',
      'line_items[1][price_data][recurring][interval]': 'month',
    });
    expect(await statusesOf(customer)).toEqual([]);

    const { id } = stripe.pay(checkoutUrl);
    await succeed(
      deliver(stripe.event('checkout.session.completed', { object: 'checkout.session', subscription: id })),
    );
    expect(await statusesOf(customer)).toEqual(['ACTIVE', 'ACTIVE']);
    expect((await succeed(customer.get(`${AGENT}/templates`))).templates).toHaveLength(7);
    expect((await subscribe(customer)).status).toBe(400);
  });

  test('a request for nothing, for no premium skill or with a bad address is refused', async () => {
    const customer = await pacta.account();

    expect(await subscribe(customer, {})).toMatchObject({
      status: 400,
      body: { availableSkills: [{ skillId: SKILL }, {}] },
    });
    expect((await subscribe(customer, { skillIds: ['NDA'] })).status).toBe(404);
    expect((await subscribe(customer, { skillIds: [SKILL], returnUrl: 'javascript:alert(1)' })).status).toBe(
      400,
    );
  });

  test('only the initiator needs the subscription, and only to open', async () => {
    const { customer, subscription } = await payingCustomer();
    await tell(subscription);
    const playbookId = await storePlaybook(customer, { contractType: SKILL });
    const { negotiationToken } = await openDeal(customer, { playbookId });

    subscription.status = 'past_due';
    await tell(subscription);
    expect(await statusesOf(customer)).toEqual(['SUSPENDED']);
    const again = { playbookId, dealName: 'Again', initiatorEmail: 'a@example.com' };
    expect(await customer.post(`${AGENT}/negotiate`, again)).toMatchObject({
      status: 403,
      body: { reason: expect.stringContaining('/subscribe') },
    });

    const respondent = await pacta.account();
    const { template } = await succeed(respondent.post(`${AGENT}/negotiate/preview`, { negotiationToken }));
    const entries = template.clauses.map(({ clauseId, options }) => ({
      clauseId,
      preferredOptionId: options[0].code,
    }));
    const { playbook } = await succeed(
      respondent.post(`${AGENT}/playbooks`, {
        name: 'Data',
        contractType: SKILL,
        governingLaw: 'SPAIN',
        entries,
      }),
    );
    const join = { negotiationToken, playbookId: playbook.id, respondentEmail: 'b@example.com' };
    expect((await succeed(respondent.post(`${AGENT}/negotiate/join`, join))).status).toBe('AGREED');
  });
});

describe('Stripe’s events', () => {
  test('count for nothing unless they are freshly signed with our secret', async () => {
    const { customer, subscription } = await payingCustomer();
    const eventWith = (options?) => stripe.event('customer.subscription.created', subscription, options);
    const [path, body, headers] = eventWith();

    for (const event of [
      [path, body],
      [path, `${body} `, headers],
      eventWith({ secret: 'whsec_other' }),
      eventWith({ signedAt: 1 }),
    ]) {
      expect((await deliver(event)).status).toBe(400);
    }
    expect(await statusesOf(customer)).toEqual([]);
  });

  test('may repeat, and an old one cannot revive a cancelled subscription', async () => {
    const { customer, subscription } = await payingCustomer();
    const created = stripe.event('customer.subscription.created', subscription);
    await Promise.all([created, created, created].map((event) => succeed(deliver(event))));
    expect(await statusesOf(customer)).toEqual(['ACTIVE']);

    subscription.status = 'canceled';
    await succeed(deliver(stripe.event('customer.subscription.deleted', subscription)));
    await succeed(deliver(created));
    expect(await statusesOf(customer)).toEqual(['EXPIRED']);
  });

  test('leave the newer state when Stripe’s answers overtake each other', async () => {
    const { customer, subscription } = await payingCustomer();
    const isHeld = new Promise((held) => {
      stripe.delay = () => new Promise(held);
    });
    const slow = tell(subscription);
    const release = await isHeld;

    stripe.delay = async () => {};
    subscription.status = 'canceled';
    await tell(subscription);
    release();
    await slow;

    expect(await statusesOf(customer)).toEqual(['EXPIRED']);
  });

  test('fail while Stripe is down, so that Stripe sends them again', async () => {
    const { customer, subscription } = await payingCustomer();
    const event = stripe.event('customer.subscription.created', subscription);

    stripe.isDown = true;
    const refused = await deliver(event);
    expect(refused.status).toBe(502);
    expect(refused.body.error).not.toContain('sk_');

    stripe.isDown = false;
    await succeed(deliver(event));
    expect(await statusesOf(customer)).toEqual(['ACTIVE']);
  });

  test('about anything that is not ours are acknowledged', async () => {
    const { customer, subscription } = await payingCustomer();
    subscription.metadata.pacta_account = 'of another server';

    expect(await tell(subscription)).toEqual({ received: true });
    expect((await deliver(stripe.event('charge.succeeded', { object: 'charge' }))).status).toBe(200);
    expect(await statusesOf(customer)).toEqual([]);
  });
});

describe('mediation tiers', () => {
  const tierOf = async (account) => (await findAccount(pacta.db, account.id)).tier;

  async function buy(account, tier) {
    const { headers } = await pacta.stranger.post(`/billing/upgrade/${account.id}/${tier}`);
    const subscription = stripe.pay(headers.get('Refresh').replace('0; url=', ''));
    await tell(subscription);
    return subscription;
  }

  test('an owner who is not signed in is led from the link to Checkout', async () => {
    const bot = await pacta.account({ name: 'Ledger bot' });
    const page = await openPage();
    await page.goto(`/billing/upgrade/${bot.id}/plus`);
    await screenshot(page, 'billing-upgrade');

    await page.getByRole('button', { name: 'Subscribe for €19.00 a month' }).click();
    await page.getByRole('heading', { name: 'Checkout' }).waitFor();
    await tell(stripe.pay(page.url()));

    expect(await tierOf(bot)).toBe('plus');
    expect((await pacta.stranger.post(`/billing/upgrade/${bot.id}/plus`)).status).toBe(409);
    expect((await pacta.stranger.get('/billing/upgrade/nobody/plus')).status).toBe(404);
  });

  test('a higher tier ends the subscription to the lower, and its own end goes back to the default', async () => {
    const bot = await pacta.account();
    const plus = await buy(bot, 'plus');
    const pro = await buy(bot, 'pro');
    expect([await tierOf(bot), plus.status, pro.status]).toEqual(['pro', 'canceled', 'active']);

    pro.status = 'canceled';
    await tell(pro);
    expect(await tierOf(bot)).toBeNull();
  });

  test('an admin’s grant outlasts a subscription', async () => {
    const bot = await pacta.account();
    await grantTier(pacta.db, bot.id, 'plus', new Date().toISOString());
    const pro = await buy(bot, 'pro');

    pro.status = 'unpaid';
    await tell(pro);
    expect(await tierOf(bot)).toBe('plus');
  });
});
