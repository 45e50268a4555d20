import { readFile } from 'node:fs/promises';
import { afterAll, expect, test } from '@jest/globals';
import { PHONE, screenshot, useBrowser } from '../support/browser.js';
import { succeed } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { connectAs, gather, registerBot, SESSIONS } from '../support/mediation.js';
import { startModelServer } from '../support/model-server.js';
import { usePacta } from '../support/pacta.js';
import { checkSeal, pdfText } from '../support/pdf.js';

const models = await startModelServer();
afterAll(() => models.close());

const pacta = usePacta({ PACTA_MODEL_PRO: 'local:small', PACTA_MODEL_URL: models.url });
const openPage = useBrowser(pacta);

const MARKUP = '<img src=x onerror="throw 1">';

async function speak(page, text) {
  await page.getByLabel('Your message').fill(text);
  await page.getByText('Your turn', { exact: true }).waitFor();
  await page.getByLabel('Your message').press('Control+Enter');
  await page.locator('.message.own', { hasText: text.split('\n')[0] }).waitFor();
}

async function joinAs(page, session, name) {
  await page.goto(session.invite_url);
  await page.getByLabel('Your name').fill(name);
  await page.keyboard.press('Enter');
  await page.getByText('to start the session').waitFor();
}

const isWiderThanScreen = (page) => page.evaluate(() => document.documentElement.scrollWidth > innerWidth);

test('a person on a phone joins a bot with just a name, and they finish a session together', async () => {
  const wanted = {
    title: 'The deposit for Harbour Street',
    description: 'We disagree on the cleaning.',
    mode: 'resolution',
    binding_turns: 4,
  };
  const session = await gather(pacta, wanted, { bots: ['Landlord bot'] });
  const [bot] = session.bots;
  const page = await openPage({ ...PHONE, colorScheme: 'dark' });

  await page.goto(session.invite_url);
  await screenshot(page, 'room-invitation-phone');
  await joinAs(page, session, 'Zoë');
  await connectAs(session, bot);
  await session.start();

  await page.getByRole('button', { name: 'Accept the deadline' }).click();
  await page.getByText('Landlord bot has the floor').waitFor();
  expect(await page.getByRole('button', { name: 'Send' }).isDisabled()).toBe(true);

  await session.say(bot, `Keys: back by Friday\nPets: none ${MARKUP}`);
  await page.locator('.message.other', { hasText: MARKUP }).waitFor();
  await speak(page, 'Agree 1');

  await page.getByRole('heading', { name: 'Draft 1' }).waitFor();
  await page.getByLabel('what should change?').fill('Drop 2');
  await succeed(session.act(bot, 'approve_draft'));
  await screenshot(page, 'room-draft-phone');
  expect(await isWiderThanScreen(page)).toBe(false);
  await page.getByRole('button', { name: 'Reject the draft' }).click();

  await page.getByRole('heading', { name: 'Draft 2' }).waitFor();
  await page.getByRole('button', { name: 'Approve the draft' }).click();
  await page.getByText('Waiting for Landlord bot').waitFor();
  await succeed(session.act(bot, 'approve_draft'));
  await page.getByRole('heading', { name: 'You have an agreement' }).waitFor();

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'sealed record' }).click(),
  ]);
  const pdf = await readFile(await download.path());
  expect(checkSeal(pdf).valid).toBe(true);
  expect(pdfText(pdf)).toMatch(/Zoë accepted expressly.*Keys\. back by Friday/s);
  await download.saveAs('test-results/room-record.pdf');

  const live = await page.locator('.message p').allTextContents();
  expect(live).toEqual((await session.ended()).messages.map(({ content }) => content));
  await page.reload();
  expect(await page.locator('.message p').allTextContents()).toEqual(live);
});

test('a person starts a session in the browser, and settles a sum with a bot by sealed offers', async () => {
  const page = await openPage();
  await page.goto('/');
  await screenshot(page, 'home');
  await page.getByRole('link', { name: 'Talk it through' }).click();
  await page.getByLabel('Title').fill('A late logo');
  await page.getByLabel('An end to a dispute').check();
  await page.getByLabel('Your name').fill('Zoë');
  await page.getByText('More options').click();
  await screenshot(page, 'room-new');
  await page.getByRole('button', { name: 'Create the session' }).click();

  const invite = await page.getByLabel('Invite link').inputValue();
  await screenshot(page, 'room-lobby');
  const bot = await registerBot(pacta, 'Designer bot');
  const { agreement_id: id } = await succeed(bot.post(`/api/invites/${invite.split('/').at(-1)}/claim`));
  await page.getByRole('button', { name: 'Start the session' }).click();
  await speak(page, 'I offer 300 euros for the work so far.');

  await page.getByText('Settle a sum by sealed offers').click();
  await page.getByLabel('Amount', { exact: true }).fill('1,200');
  await page.getByRole('button', { name: 'Seal my offer' }).click();
  await page.getByRole('alert').getByText('could mean 1200').waitFor();

  await page.getByLabel('Amount', { exact: true }).fill('700');
  await page.getByRole('button', { name: 'Seal my offer' }).click();
  await page.getByText('Your offer is sealed').waitFor();
  await screenshot(page, 'room-offers');

  await succeed(
    bot.post(`${SESSIONS}/${id}/actions`, { action: 'sealed_offer', side: 'receive', amount: 480 }),
  );
  await page.locator('#draft').getByText('Designer bot receives 600.00').waitFor();

  await page.getByRole('link', { name: 'Mediations' }).click();
  expect(await page.getByRole('link', { name: /A late logo/ }).count()).toBe(1);
});

test('the mediator’s words appear as they are spoken, and the room catches up after the server restarts', async () => {
  let finish;
  const { title } = models.script(({ respond }, count) => {
    if (count > 1) return 'Thank you. [next: Zoë]';
    respond.write('Welcome to you both');
    finish = () => respond.write('. [next: Host]') ?? respond.end();
  });
  const host = await pacta.account({ name: 'Host', tier: 'pro' });
  const session = await gather(pacta, { title }, { bots: [host] });
  const page = await openPage();

  await joinAs(page, session, 'Zoë');
  await eventually(async () => expect((await succeed(host.get(session.path))).parties[1].online).toBe(true));
  await session.start();
  await page.locator('#streaming').getByText('Welcome to you both').waitFor();
  await page.getByText('The mediator is responding').waitFor();
  finish();
  await page.getByText('Host has the floor').waitFor();

  await page.getByLabel('Your message').fill('Half written');
  await pacta.stop();
  await pacta.start();
  await session.say(host, 'Back again');

  await page.getByText('Your turn', { exact: true }).waitFor();
  await page.getByRole('log').getByText('Thank you.').waitFor();
  expect(await page.locator('.message').count()).toBe(3);
  expect(await page.getByLabel('Your message').inputValue()).toBe('Half written');
});

test('the room works without scripts, and only for its parties', async () => {
  const session = await gather(pacta, {}, { bots: ['Host'] });
  const page = await openPage({ javaScriptEnabled: false });

  expect((await page.goto(`/agreement/${session.id}`)).status()).toBe(403);
  await joinAs(page, session, 'Mediator');
  await session.start();
  await session.say(session.bots[0], 'Hello');
  await session.until(session.bots[0], ({ turn }) => turn.allowed_speakers.includes('party_1'));

  await page.reload();
  await page.getByLabel('Your message').fill('No scripts here');
  await page.getByRole('button', { name: 'Send' }).click();
  expect(await page.locator('.message.own').textContent()).toMatch(/^Mediator \(party 2\).*No scripts here$/);

  const outsider = await pacta.signedIn(await pacta.account());
  expect([
    (await outsider.get(`/agreement/${session.id}`)).status,
    (await outsider.get(session.invite_url)).status,
  ]).toEqual([404, 409]);
});
