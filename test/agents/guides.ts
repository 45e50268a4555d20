import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { TOOLS } from '../../src/api/mcp/tools.js';
import { PHONE, screenshot, useBrowser } from '../support/browser.js';
import { succeed } from '../support/client.js';

const SKILLS = '/.well-known/agent-skills';

export function testGuides(pacta) {
  const openPage = useBrowser(pacta);
  const read = async (path) => (await succeed(pacta.stranger.get(path))).toString();

  test('the skill is served where `skills add` looks, names this server, and its commands run', async () => {
    const [{ name, files }] = (await succeed(pacta.stranger.get(`${SKILLS}/index.json`))).skills;
    const skill = (await Promise.all(files.map((file) => read(`${SKILLS}/${name}/${file}`)))).join('\n');
    const commands = [...skill.matchAll(/```sh\n(.*?)```/gs)].map(([, text]) => text).join('\n');
    expect(commands).toContain(`PACTA_URL:-${pacta.url}`);

    const env = { PATH: process.env.PATH, PACTA_API_KEY: (await pacta.account()).key };
    const { stdout } = await promisify(execFile)('bash', ['-e', '-o', 'pipefail', '-c', commands], { env });
    for (const words of ['"nt_', 'PENDING_RESPONDENT', '"is_your_turn"', '"completed"', '"balances"'])
      expect(stdout).toContain(words);
  });

  test('every link in llms.txt leads somewhere, and llms-full.txt has the routes and the tools', async () => {
    const links = [...(await read('/llms.txt')).matchAll(/\]\((.+?)\)/g)].map(([, url]) => url);
    expect(links).toContain(`${pacta.url}/docs/agents.md`);
    for (const url of links) expect([url, (await pacta.stranger.get(url)).status]).toEqual([url, 200]);

    const whole = await read('/llms-full.txt');
    expect(whole).toContain('`POST /api/v1/escrows` (escrows:write)');
    expect(TOOLS.filter(({ name }) => !whole.includes(`\`${name}\``))).toEqual([]);
  });

  test('/developers shows the reference without the network, and runs a request', async () => {
    const account = await pacta.account({ name: 'Reader of references' });
    const page = await openPage();
    await page.goto('/developers');

    await page.getByRole('button', { name: 'Authorize' }).click();
    await page.locator('#auth-bearer-value').fill(account.key);
    await page.getByRole('button', { name: 'Apply credentials' }).first().click();
    await page.locator('.close-modal').click();
    await screenshot(page, 'developers');

    await page.locator('[data-tag="Offer Hub"]').click();
    await page.locator('[data-path="/api/v1/me"]').click();
    await page.getByRole('button', { name: 'Try it out' }).click();
    await page.getByRole('button', { name: 'Execute' }).click();
    await page.locator('.live-responses-table').getByText(account.name).waitFor();

    const phone = await openPage({ ...PHONE, colorScheme: 'dark' });
    await phone.goto('/developers#/Servanda/createSession');
    await phone.getByText('Idempotency-Key').first().waitFor();
    await screenshot(phone, 'developers-phone');
    expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  });
}
