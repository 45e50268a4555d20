import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import { readSettings } from '../../src/settings.js';
import { clientOf } from '../support/client.js';
import { freePort, spawnPacta } from '../support/command.js';
import { AGENT } from '../support/deals.js';
import { usePacta } from '../support/pacta.js';
import { childrenOf, isAlive } from '../support/processes.js';

const pacta = usePacta();
const otherHome = await mkdtemp(join(tmpdir(), 'pacta-test-'));
afterAll(() => rm(otherHome, { recursive: true, force: true }));

const linksIn = (text) => text.match(/http:\S+/g);

describe('beside a running server', () => {
  test('the first start prints its URLs and an admin link, which a scanner cannot spend and a person only once', async () => {
    const [api, temporalUi, link] = linksIn(pacta.process.output.stdout);
    expect([api, (await fetch(temporalUi)).status]).toEqual([pacta.url, 200]);
    expect((await pacta.stranger.get(link)).status).toBe(200);

    const { headers } = await pacta.stranger.post(link);
    const admin = clientOf(pacta.url, undefined, { Cookie: headers.get('Set-Cookie').split(';')[0] });

    expect((await admin.get('/admin/mail')).status).toBe(200);
    expect((await pacta.stranger.post(link)).status).toBe(404);
  });

  test('it is healthy and ready', async () => {
    expect((await pacta.stranger.get('/healthz')).status).toBe(200);
    expect(await pacta.stranger.get('/readyz')).toMatchObject({ status: 200, body: { status: 'ready' } });
  });

  test('keys create prints the key alone, with its scopes', async () => {
    const { code, stdout } = await pacta.run(
      'keys',
      'create',
      '--account',
      'Acme',
      '--kind',
      'DRK',
      '--scopes',
      'templates:read, negotiate',
    );
    expect([code, stdout]).toEqual([0, expect.stringMatching(/^drk_[0-9a-f]{48}\n$/)]);

    const customer = clientOf(pacta.url, stdout.trim());
    expect([
      (await customer.get(`${AGENT}/templates`)).status,
      (await customer.get(`${AGENT}/deals`)).status,
    ]).toEqual([200, 403]);
  });

  test('keys create names a scope that does not exist', async () => {
    expect(
      await pacta.run('keys', 'create', '--account', 'Acme', '--kind', 'drk', '--scopes', 'all'),
    ).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('--scopes cannot be "all"'),
    });
  });

  test('the demo plays its stories, and every link that it prints opens', async () => {
    const { code, stdout, stderr } = await pacta.run('demo');
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/AGREED.*signs: completed.*audit trail verify.*The ruling:/s);

    const links = linksIn(stdout);
    const { headers } = await pacta.stranger.post(links.pop());
    const reader = clientOf(pacta.url, undefined, { Cookie: headers.get('Set-Cookie').split(';')[0] });

    expect(links.length).toBeGreaterThanOrEqual(8);
    for (const link of links) expect([link, (await reader.get(link)).status]).toEqual([link, 200]);
    expect(await pacta.query("select from api_keys where name = 'Demo' and revoked_at is null")).toEqual([]);
  });

  test('a second start on the home, and a start on the port, each say why not', async () => {
    const sameHome = await spawnPacta(['start'], { ...pacta.env, PORT: String(await freePort()) }).ended;
    const samePort = await spawnPacta(['start'], { ...pacta.env, PACTA_HOME: otherHome }).ended;

    expect(sameHome).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^Pacta is already running on .*PACTA_HOME/),
    });
    expect(samePort).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^Port \d+ .* is already in use.*PORT/),
    });
    expect((await pacta.stranger.get('/readyz')).status).toBe(200);
  });
});

describe('stopping', () => {
  test('Ctrl-C ends every child, and keys can still be made', async () => {
    const children = childrenOf(pacta.process.child.pid);
    expect(children.length).toBeGreaterThan(2);

    expect((await pacta.stop('SIGINT')).code).toBe(0);
    expect(children.filter(isAlive)).toEqual([]);

    expect((await pacta.run('demo')).stderr).toContain('No Pacta is running');
    expect((await pacta.run('keys', 'create', '--account', 'Acme', '--kind', 'pct')).stdout).toMatch(/^pct_/);
  });
});

test.each([
  [{ PORT: 'eighty' }, 'PORT must be a number'],
  [{ PACTA_RATE_LIMITS: 'maybe' }, 'PACTA_RATE_LIMITS must be "on" or "off"'],
  [{ PACTA_WEBHOOK_ALLOW: '10.0.0.0/8, intranet' }, '"intranet" is none'],
  [{ PACTA_PUBLIC_URL: 'pacta.example.com' }, 'PACTA_PUBLIC_URL must be a URL'],
])('the setting %j is refused by name', (environment, words) => {
  expect(() => readSettings(environment)).toThrow(words);
});
