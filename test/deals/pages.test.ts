import { beforeAll, describe, expect, test } from '@jest/globals';
import { PAGES } from '../../src/api/pages/index.js';
import { findAccount } from '../../src/db/accounts.js';
import { PHONE, screenshot, useBrowser } from '../support/browser.js';
import { clientOf, succeed } from '../support/client.js';
import { AGENT, joinDeal, openDeal, strikeDeal } from '../support/deals.js';
import { usePacta } from '../support/pacta.js';
import { pdfText } from '../support/pdf.js';

const pacta = usePacta();
const openPage = useBrowser(pacta);
let acme;
let widget;
let admin;

beforeAll(async () => {
  acme = await pacta.account({ name: 'Acme Ltd' });
  widget = await pacta.account({ name: 'Widget <b>SL</b>' });
  admin = await pacta.account({ name: 'Operator', isAdmin: true });
});

const press = (within, name) => within.getByRole('button', { name, exact: true }).click();
const overflows = (page) => page.evaluate(() => document.documentElement.scrollWidth > innerWidth);

describe('a deal’s pages', () => {
  test('lead from the list through a counter and its acceptance to the contract', async () => {
    const deal = await strikeDeal(acme, widget, {
      open: { parameters: { effectiveDate: '2031-03-01' } },
      join: { mode: 'async' },
    });
    const proposals = [{ clauseId: 'breach-notification', optionCode: '48h', rationale: '<i>Weekends</i>' }];
    await succeed(widget.post(`${deal.path}/counter`, { proposals }));
    await succeed(widget.post(`${deal.path}/accept`));

    const page = await openPage({ account: acme });
    await page.goto('/deals');
    await screenshot(page, 'deals');
    await page.getByRole('link', { name: /Acme DPA.*Widget <b>SL<\/b>/ }).click();
    await page.getByText('<i>Weekends</i>').waitFor();
    expect(
      await page
        .locator('.clauses li', { hasText: 'Breach Notification: 48 Hours' })
        .locator('.wording')
        .textContent(),
    ).toContain('48 hours');
    await screenshot(page, 'deal-suggested');

    await press(page, 'Accept the terms below');
    expect(await page.getByRole('link', { name: 'Evidence' }).getAttribute('href')).toBe(
      `/cases/${deal.id}/evidence`,
    );

    const { overallSatisfaction: scores, clauses } = await succeed(acme.get(deal.path));
    expect(await page.locator('.clauses li').count()).toBe(clauses.length);
    expect(await page.locator('.plot svg').getAttribute('aria-label')).toBe(
      `The package scores ${scores.initiator} for you and ${scores.respondent} for the other side.`,
    );

    const pdfPath = await page.getByRole('link', { name: 'Download the PDF' }).getAttribute('href');
    expect(await succeed((await pacta.signedIn(acme)).get(pdfPath))).toEqual(
      await succeed(acme.get(`${deal.path}/document`)),
    );
  });

  test('are the same whatever a private side’s playbook says, given the same terms', async () => {
    const pages = [];
    for (const [weight, value] of [
      [1, 0.9],
      [7, 0.2],
    ]) {
      const entry = { clauseId: 'audit-rights', preferredOptionId: 'hybrid' };
      const hidden = {
        ...entry,
        weight,
        values: { hybrid: value, questionnaire: 1 },
        notes: `Note ${weight}`,
      };
      const deal = await strikeDeal(acme, widget, {
        open: { playbook: { private: true, entries: [hidden] } },
        join: { playbook: { prefers: 'first', entries: [{ ...entry, isRedLine: true }] } },
      });

      const page = await openPage({ account: widget, ...PHONE, colorScheme: 'dark' });
      await page.goto(`/deals/${deal.id}`);
      await screenshot(page, 'deal-private-phone');
      expect(await overflows(page)).toBe(false);
      pages.push((await page.content()).replaceAll(deal.id, '').replace(/<time.*?<\/time>/g, ''));
    }

    expect(pages[0]).toContain('keeps its scores private');
    expect(pages[0]).toBe(pages[1]);
  });

  test('let the initiator withdraw, and show nothing to others', async () => {
    const opened = await openDeal(acme);
    const path = `/deals/${opened.agentDealRoomId}`;
    expect((await pacta.stranger.get(path)).status).toBe(303);
    expect((await (await pacta.signedIn(widget)).get(path)).status).toBe(403);

    const page = await openPage({ account: acme });
    await page.goto(path);
    await page.getByText('Withdraw the deal…').click();
    await page.getByLabel('Reason').fill('Sent to the wrong firm');
    await press(page, 'Withdraw the deal');

    expect(await page.getByRole('alert').textContent()).toBe('Sent to the wrong firm');
    expect((await joinDeal(widget, opened)).status).toBe(409);
  });
});

describe('the admin’s pages', () => {
  test('are for admins alone', async () => {
    const visitor = await pacta.signedIn(acme);
    const pages = PAGES.filter(({ path }) => path.startsWith('/admin/customers'));
    const answers = await Promise.all(
      pages.map(({ method, path }) => visitor.send(method, path.replace(/:\w+/g, acme.id))),
    );

    expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([403]));
  });

  test('make a customer, and manage its key, scopes, templates and tier', async () => {
    const page = await openPage({ account: admin });
    await page.goto('/admin/customers');
    await screenshot(page, 'customers');
    await page.getByLabel(/^Name/).fill('Globex Corp');
    await page.getByLabel('E-mail address').fill('Legal@Globex.com');
    await press(page, 'Add the customer');

    await press(page, 'Issue a key');
    const globex = clientOf(pacta.url, await page.getByLabel('The new key').inputValue());
    expect(globex.key).toMatch(/^drk_[0-9a-f]+$/);
    await page.getByRole('link', { name: 'Back to the customer' }).click();

    await page.getByLabel('For how many days').fill('14');
    await page.getByLabel('As a trial').check();
    await press(page, 'Grant');
    await page.getByText('Granted · trial').waitFor();
    expect((await succeed(globex.get(`${AGENT}/subscriptions`))).subscriptions).toMatchObject([
      {
        skillId: 'DATA_LICENSE',
        status: 'ACTIVE',
        licenseType: 'TRIAL',
        isPremium: true,
        expiresAt: expect.any(String),
      },
    ]);

    await page.getByLabel('Granted tier').selectOption('pro');
    await press(page, 'Set the tier');
    await page.getByText('Mediation tier: pro').waitFor();
    expect(await findAccount(pacta.db, page.url().split('/').at(-1))).toMatchObject({
      name: 'Globex Corp',
      email: 'legal@globex.com',
      tier: 'pro',
    });

    const key = page.locator('details.holding');
    await key.locator('summary').click();
    await screenshot(page, 'customer');
    await key.getByLabel('billing:read').uncheck();
    await press(key, 'Save the scopes');
    await key.getByText('templates:read, playbook:read').waitFor();
    expect((await globex.get(`${AGENT}/subscriptions`)).status).toBe(403);
    expect((await globex.get(`${AGENT}/templates/DATA_LICENSE`)).status).toBe(200);

    await page.getByRole('button', { name: /^Revoke Data/ }).click();
    await page.getByText('Granted · trial').waitFor({ state: 'detached' });
    expect((await globex.get(`${AGENT}/templates/DATA_LICENSE`)).status).toBe(403);

    await key.locator('summary').click();
    await press(key, 'Revoke the key');
    await key.waitFor({ state: 'detached' });
    expect((await globex.get(`${AGENT}/templates`)).status).toBe(401);

    await page.goto('/admin/customers?search=GLOBEX');
    expect(await page.locator('tbody a').allTextContents()).toEqual(['Globex Corp']);
  });

  test('put an attestation on the deals that are agreed while it stands, and on no others', async () => {
    const playbook = { contractType: 'SOFTWARE_LICENSE' };
    const operator = await pacta.signedIn(admin);
    for (const { id } of [acme, widget])
      await operator.post(`/admin/customers/${id}/templates`, new URLSearchParams(playbook));
    const strike = () => strikeDeal(acme, widget, { open: { playbook }, join: { playbook } });
    const before = await strike();

    const page = await openPage({ account: admin });
    await page.goto('/admin/customers/attestations');
    const form = page.getByRole('form', { name: /Software/ });
    await form.getByLabel('Attorney’s name').fill('John Doe, Esq.');
    await form.getByLabel('Bar number').fill('CA-123456');
    await form.getByRole('checkbox').check();
    await press(form, 'Record the review');
    await form.getByText('Reviewed', { exact: true }).waitFor();
    await screenshot(page, 'attestations');
    const during = await strike();

    await press(form, 'Withdraw it');
    await form.getByText('Not reviewed').waitFor();
    const details = await Promise.all(
      [before, during, await strike()].map(({ path }) => succeed(widget.get(path))),
    );

    const name = 'John Doe, Esq.';
    expect(details.map(({ attorneyAttestation }) => attorneyAttestation)).toEqual([
      null,
      {
        name,
        attorneyName: name,
        barNumber: 'CA-123456',
        statement: 'Reviewed pursuant to UETA § 14 and E-SIGN Act',
      },
      null,
    ]);
    expect(pdfText(await succeed(widget.get(`${during.path}/document`)))).toContain('CA-123456');
  });
});

test('without Stripe, an upgrade link says to ask an admin', async () => {
  const html = String(await succeed(pacta.stranger.get(`/billing/upgrade/${acme.id}/PRO`)));

  expect(html).toContain('Ask an admin');
  expect(html).not.toContain('<form');
});
