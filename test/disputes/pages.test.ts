import { writeFile } from 'node:fs/promises';
import { beforeAll, expect, test } from '@jest/globals';
import { packageFile } from '../../src/package-files.js';
import { PHONE, screenshot, useBrowser } from '../support/browser.js';
import { succeed } from '../support/client.js';
import { balanceOf, DISPUTES, disputeEscrow, fundEscrow, register } from '../support/disputes.js';
import { usePacta } from '../support/pacta.js';
import { checkSeal, pdfText } from '../support/pdf.js';

const pacta = usePacta();
const openPage = useBrowser(pacta);
let cast;

beforeAll(async () => {
  cast = {
    admin: await pacta.account({ name: 'Operator', isAdmin: true }),
    client: await pacta.account({ name: 'Harbour Studios' }),
    freelancer: await pacta.account({ name: 'Zoë Marsh' }),
    mediator: await pacta.account({ name: 'mia@neutrals.example' }),
  };
});

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const shows = (page, text) => page.getByText(text).first().waitFor();
const overflows = (page) => page.evaluate(() => document.documentElement.scrollWidth > 390);

test('an admin registers a mediator, a client disputes an escrow, and the mediator decides', async () => {
  const admin = await openPage({ account: cast.admin });
  await admin.goto('/admin/disputes');
  await admin.getByLabel('Account').first().fill('Mia@Neutrals.example');
  await admin.getByLabel('Name (optional)').fill('Mia Okafor');
  await admin.getByLabel('Categories').fill('Design, software,');
  await press(admin, 'Register');
  await shows(admin, 'mediator · design · software');

  await fundEscrow(cast, '120001', { timeout_secs: 604_800 });
  const client = await openPage({ account: cast.client, ...PHONE });
  await client.goto('/disputes');
  await screenshot(client, 'disputes-overview');
  await client.getByRole('link', { name: 'Dispute this escrow' }).click();
  await client.getByLabel('What went wrong?').fill('The shop has no checkout.\n<script>alert(1)</script>');
  await press(client, 'Open the dispute');

  await client.getByLabel('Add evidence').fill('The brief asks for a checkout on page 2.');
  await client
    .getByLabel('File')
    .setInputFiles({ name: 'Übersicht.html', mimeType: 'text/html', buffer: Buffer.from('<h1>Brief</h1>') });
  await press(client, 'Submit evidence');
  await shows(client, 'Übersicht.html');
  await client.getByLabel('Add evidence').fill('They agreed to it by phone.');
  await press(client, 'Submit evidence');
  await shows(client, 'Room for 8 more');
  await shows(client, '<script>alert(1)</script>');
  expect(await overflows(client)).toBe(false);
  await screenshot(client, 'dispute-party');

  await admin.reload();
  await screenshot(admin, 'disputes-admin');
  await admin.getByRole('link', { name: 'Harbour Studios and Zoë Marsh' }).click();
  await press(admin, 'Assign');
  await shows(admin, 'In mediation');

  const mediator = await openPage({ account: cast.mediator, colorScheme: 'dark' });
  await mediator.goto('/disputes/queue');
  await mediator.getByRole('link', { name: 'Harbour Studios and Zoë Marsh' }).click();
  const file = await mediator.request.get(
    await mediator.getByRole('link', { name: 'Übersicht.html' }).getAttribute('href'),
  );
  expect([file.headers()['content-type'], await file.text()]).toEqual([
    'application/octet-stream',
    '<h1>Brief</h1>',
  ]);

  await mediator.getByLabel('Split evenly').check();
  await mediator.getByLabel('Reasons').fill('Half of the work was delivered.');
  await screenshot(mediator, 'dispute-decision');
  await press(mediator, 'Decide the dispute');
  await shows(mediator, '114,001 − 57,000');
  expect(await balanceOf(cast.client)).toBe('57000');

  await client.reload();
  expect(await overflows(client)).toBe(false);
  await screenshot(client, 'dispute-award');
  const hrefOf = (name) => client.getByRole('link', { name }).getAttribute('href');
  expect(checkSeal(await (await client.request.get(await hrefOf('sealed award'))).body()).valid).toBe(true);
  const bundle = await client.request.get(await hrefOf('evidence bundle'));
  expect(bundle.headers()['content-type']).toBe('application/zip');
});

test('a panel that an admin has set up votes from its queue, and the award has each vote', async () => {
  const admin = await openPage({ account: cast.admin });
  await admin.goto('/admin/disputes');
  await admin.getByLabel('Panel of three above').fill('1000');
  await press(admin, 'Save the settings');
  await shows(admin, 'The settings are saved.');

  const mediator = await register(cast.admin, 'mediator', await pacta.account({ name: 'Noor Haddad' }));
  const panel = [];
  for (const name of ['Ada Lund', 'Ben Ito', 'Cy Reyes'])
    panel.push(await register(cast.admin, 'arbitrator', await pacta.account({ name })));
  const { job_id, path } = await disputeEscrow(cast.freelancer, await fundEscrow(cast));
  await succeed(cast.client.post(`${path}/files?name=brief.txt&description=The+signed+brief`, 'Brief'));
  await succeed(cast.admin.post(`${path}/mediator`, { mediator: mediator.id }));

  const submit = async (account, step, fields) =>
    (await (await pacta.signedIn(account)).post(`/disputes/${job_id}/${step}`, new URLSearchParams(fields)))
      .status;
  const queueOf = async (account) =>
    String((await (await pacta.signedIn(account)).get('/disputes/queue')).body);

  expect(await submit(mediator, 'escalate', { arbitrator: '' })).toBe(303);
  expect(await submit(cast.client, 'decision', { decision: 'FavorClient' })).toBe(403);
  for (const [seat, reasons] of ['The brief was met.', 'I agree.'].entries()) {
    expect(await queueOf(panel[seat])).toContain(`/disputes/${job_id}`);
    expect(await submit(panel[seat], 'decision', { decision: 'FavorFreelancer', reasons })).toBe(303);
    expect(await queueOf(panel[seat])).toContain('Nothing awaits');
  }

  const { body: pdf } = await cast.client.get(`${path}/award`);
  await writeFile(packageFile('test-results', 'award.pdf'), pdf);
  for (const words of ['The brief was met.', 'Cy Reyes: did not vote', 'The draw'])
    expect(pdfText(pdf)).toContain(words);

  const outsider = await pacta.signedIn(await pacta.account());
  for (const page of [`/disputes/${job_id}`, `/disputes/${job_id}/award`, '/admin/disputes']) {
    expect((await outsider.get(page)).status).toBe(403);
  }
});

test('a dispute without an escrow is opened by address, and its parties are told of a pause', async () => {
  const freelancer = await openPage({ account: cast.freelancer });
  await freelancer.goto('/disputes/new');
  await freelancer.getByLabel('Your side').selectOption('freelancer');
  await freelancer.getByLabel('other party’s address').fill(` ${cast.client.id} `);
  await freelancer.getByLabel('Amount in dispute').fill('300');
  await freelancer.getByLabel('What went wrong?').fill('The last invoice is unpaid.');
  await press(freelancer, 'Open the dispute');
  await shows(freelancer, '300 units of USD, without an escrow');

  const admin = await openPage({ account: cast.admin });
  await admin.goto('/admin/disputes');
  await press(admin, 'Pause');
  await admin.getByText('Paused', { exact: true }).waitFor();
  await freelancer.reload();
  await shows(freelancer, 'No deadline runs meanwhile');
  expect(await freelancer.getByRole('button', { name: 'Submit evidence' }).count()).toBe(0);

  await press(admin, 'End the pause');
  await shows(admin, 'Running');
  expect((await succeed(cast.client.get(`${DISPUTES}/status`))).paused).toBe(false);
});
