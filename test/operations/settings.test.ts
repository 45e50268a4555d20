import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { clientAddress } from '../../src/api/operations/client-address.js';
import { Keyring } from '../../src/db/secrets/keyring.js';
import { packageFile } from '../../src/package-files.js';
import { readSettings } from '../../src/settings.js';

const read = (...path) => readFileSync(packageFile(...path), 'utf8');
const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

describe('the manual', () => {
  const documented = namesIn(read('docs', 'settings.md'), /^\| `([A-Z_]+)` \|/gm);

  test('has a row for every setting that is read', () => {
    const files = [
      'settings.ts',
      ...readdirSync(packageFile('src', 'settings')).map((name) => `settings/${name}`),
    ];
    const source = files.map((file) => read('src', file)).join('\n');
    const settings = [
      ...namesIn(source, /^ {2}([A-Z][A-Z_]+): /gm),
      ...namesIn(source, /environment\.([A-Z_]+)/g),
    ];

    expect(settings).toEqual(expect.arrayContaining(['PORT', 'PACTA_SEAL_PASSWORD', 'TEMPORAL_TLS']));
    expect(settings.filter((name) => !documented.includes(name))).toEqual([]);
  });

  test('has a row for every setting that the compose file gives Pacta', () => {
    const [shared] = read('compose.yaml').split('\nservices:');
    expect(documented).toEqual(expect.arrayContaining(namesIn(shared, /^ {4}([A-Z_]+): /gm)));
  });
});

test.each([
  ['PACTA_SECRET_KEY', 'hunter2', 'openssl rand'],
  ['PACTA_SECRET_KEY', ',', 'openssl rand'],
  ['PACTA_METRICS_TOKEN', 'hunter2', 'at least 32'],
  ['PACTA_REGISTRATION', 'sometimes', '"on" or "off"'],
  ['PACTA_TRUSTED_PROXIES', 'true', 'ranges such as'],
  ['PACTA_DRAIN_TIMEOUT', '5s', 'number of seconds'],
  ['PACTA_MODEL_PRICES', 'openai:gpt-5=1,25/10', 'prices such as'],
  ['TEMPORAL_TLS_CLIENT_KEY_PATH', 'hunter2', 'a file that Pacta can read'],
  ['TEMPORAL_TLS_SERVER_CA_CERT_DATA', 'hunter2', 'in PEM form'],
])('%s=%s is refused with the cure, and no secret is quoted', (name, value, cure) => {
  const start = () => readSettings({ [name]: value });

  expect(start).toThrow(new RegExp(`^${name} .*${cure}`));
  expect(start).not.toThrow('hunter2');
});

test('lists are read however they are spaced', () => {
  const { operations } = readSettings({
    PACTA_SECRET_KEY: ` ${'a'.repeat(32)} ,\r\n${'b'.repeat(32)},`,
    PACTA_MODEL_PRICES: 'OpenAI:gpt-5 = 1.25 / 10; local:meta/llama:8b=0/0',
  });

  expect(operations.secretKeys).toEqual(['a'.repeat(32), 'b'.repeat(32)]);
  expect(Object.fromEntries(operations.modelPrices)).toEqual({
    'openai:gpt-5': { input: 1.25, output: 10 },
    'local:meta/llama:8b': { input: 0, output: 0 },
  });
});

test('an API key switches TLS on, unless that is switched off', () => {
  const tlsOf = (environment) => Boolean(readSettings(environment).temporal.tls);
  expect([{}, { TEMPORAL_API_KEY: 'k' }, { TEMPORAL_API_KEY: 'k', TEMPORAL_TLS: 'off' }].map(tlsOf)).toEqual([
    false,
    true,
    false,
  ]);
});

test.each([
  ['a stranger’s header is ignored', '203.0.113.9', '198.51.100.1', '203.0.113.9'],
  ['a chain of proxies is walked', '::ffff:10.0.0.1', '198.51.100.1, 203.0.113.7 , 10.0.0.2', '203.0.113.7'],
  ['a port is dropped', '10.0.0.1', '203.0.113.7:4711', '203.0.113.7'],
  ['IPv6 has one spelling', 'fd00::1', '[2001:DB8:0::7]:4711', '2001:db8::7'],
  ['what is no address ends the walk', '10.0.0.1', '198.51.100.1, unknown', '10.0.0.1'],
  ['a proxy may ask for itself', '10.0.0.1', '', '10.0.0.1'],
])('behind trusted proxies, %s', (_rule, peer, header, client) => {
  const { trustedProxies } = readSettings({ PACTA_TRUSTED_PROXIES: '10.0.0.0/8, fd00::/8' }).operations;
  expect(clientAddress(peer, header, trustedProxies)).toBe(client);
});

test('a stored secret opens only with its key, in its row, and unaltered', () => {
  const [old, fresh] = ['o'.repeat(32), 'f'.repeat(32)];
  const stored = new Keyring([old]).encrypt('whsec_é', 'row');
  const altered = stored.slice(0, 20) + (stored[20] === 'A' ? 'B' : 'A') + stored.slice(21);

  expect(new Keyring([fresh, old]).decrypt(stored, 'row')).toBe('whsec_é');
  expect(new Keyring([old]).encrypt('whsec_é', 'row')).not.toBe(stored);
  expect(() => new Keyring([fresh]).decrypt(stored, 'row')).toThrow('PACTA_SECRET_KEY');
  expect(() => new Keyring([old]).decrypt(stored, 'another row')).toThrow('authenticate');
  expect(() => new Keyring([old]).decrypt(altered, 'row')).toThrow('authenticate');
});
