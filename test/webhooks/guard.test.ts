import { describe, expect, test } from '@jest/globals';
import { openCourier } from '../../src/activities/webhooks/courier.js';
import { faultOfWebhookUrl, mayDial, parseAddressRange } from '../../src/domain/webhooks/addresses.js';
import { useReceivers } from '../support/receiver.js';

const startReceiver = useReceivers();
const LOOPBACK = [parseAddressRange('127.0.0.1/32')];

describe('classifying, which dials nothing', () => {
  test.each([
    ...[
      '127.0.0.1',
      '10.1.2.3',
      '172.16.0.1',
      '192.168.1.1',
      '169.254.1.1',
      '100.64.0.1',
      '0.0.0.0',
      '224.0.0.1',
    ],
    ...[
      '::1',
      '::',
      'fc00::1',
      'fe80::1',
      '::ffff:10.0.0.1',
      '::7f00:1',
      '64:ff9b::a00:1',
      '2002:a00:1::',
      'no address',
    ],
  ])('%s is refused', (address) => {
    expect(mayDial(address, [])).toBe(false);
  });

  test.each(['93.184.216.34', '2606:2800:220:1::1'])('%s is public', (address) => {
    expect(mayDial(address, [])).toBe(true);
  });

  test('an allowed range opens itself and no more', () => {
    const allowed = [parseAddressRange('10.1.0.0/16')];
    expect(['10.1.2.3', '::ffff:10.1.2.3', '10.2.0.1'].map((address) => mayDial(address, allowed))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test.each([
    'http://localhost/',
    'http://a.localhost./',
    'http://2130706433/',
    'http://0x7f.1/',
    'http://[::1]/',
  ])('the URL %s is known to be private', (url) => expect(faultOfWebhookUrl(url, [])).toMatch(/private/));

  test.each(['ftp://example.com', 'example.com', 'https://user:secret@example.com'])(
    '%s is no webhook URL',
    (url) => {
      expect(faultOfWebhookUrl(url, [])).toMatch(/^must/);
    },
  );
});

describe('dialling', () => {
  const post = (url, allowed, timeoutMs?) =>
    openCourier(allowed, timeoutMs)({ url, headers: {}, body: '{}' });

  test.each(['127.0.0.1', 'localhost'])('%s is reached only when it is allowed', async (host) => {
    const receiver = await startReceiver();
    const url = receiver.url.replace('127.0.0.1', host);

    expect(await post(url, [])).toMatchObject({ statusCode: null, error: expect.stringMatching(/private/) });
    expect(receiver.requests).toHaveLength(0);
    expect(await post(url, LOOPBACK)).toMatchObject({ statusCode: 200 });
  });

  test('a redirect is not followed', async () => {
    const target = await startReceiver();
    const receiver = await startReceiver((response) =>
      response.writeHead(307, { Location: target.url }).end(),
    );

    expect(await post(receiver.url, LOOPBACK)).toMatchObject({
      statusCode: 307,
      error: 'Redirects are not followed',
    });
    expect(target.requests).toHaveLength(0);
  });

  test('a receiver that never answers is given up', async () => {
    const receiver = await startReceiver(() => undefined);
    expect(await post(receiver.url, LOOPBACK, 300)).toEqual({
      statusCode: null,
      error: 'No answer within 0.3 s',
    });
  });

  test('an endless answer is cut off, and its status counts', async () => {
    const receiver = await startReceiver((response) => {
      const pour = () => response.write(Buffer.alloc(65_536), (error) => error || pour());
      pour();
    });
    // Longer than the test may take, so only the limit on size can end it.
    expect(await post(receiver.url, LOOPBACK, 600_000)).toMatchObject({ statusCode: 200 });
  });
});
