import { expect, test } from '@jest/globals';
import { afterTry, queuedDelivery } from '../../src/domain/webhooks/delivery.js';
import { DIALECTS } from '../../src/domain/webhooks/dialects.js';
import { useTimeSkipping } from '../support/time-skipping.js';

const temporal = useTimeSkipping();
const NOON = '2030-01-01T12:00:00.000Z';
const FAILURE = { statusCode: 500, error: null };

/** The seconds after the first try at which the workflow makes each try, when all fail. */
async function secondsOfTries(dialect) {
  let delivery = queuedDelivery('delivery', 'account', await temporal.now());
  const times = [];

  const postWebhook = async ({ at }) => {
    times.push(Date.parse(at));
    delivery = afterTry(delivery, FAILURE, { dialect, at, chance: 0 });
    return delivery;
  };
  expect(await temporal.run('webhook', delivery, { postWebhook })).toMatchObject({ phase: 'failed' });
  return times.map((time) => (time - times[0]) / 1000);
}

test('a standard delivery gets eight tries over a day', async () => {
  const seconds = await secondsOfTries('standard');

  expect(seconds).toHaveLength(8);
  expect(Math.round(seconds.at(-1) / 3600)).toBe(24);
});

test('a Dealroom delivery is retried three times, backing off from two seconds', async () => {
  const seconds = await secondsOfTries('dealroom');

  expect(seconds).toHaveLength(4);
  for (const [index, least] of [0, 2, 6, 14].entries()) expect(seconds[index]).toBeGreaterThanOrEqual(least);
});

test.each([
  [undefined, 0, '2030-01-01T12:00:03.000Z'],
  [undefined, 1, '2030-01-01T12:00:03.300Z'],
  ['120', 0, '2030-01-01T12:02:00.000Z'],
  ['Tue, 01 Jan 2030 13:00:00 GMT', 0, '2030-01-01T13:00:00.000Z'],
  ['99999999', 0, '2030-01-02T00:00:00.000Z'],
  ['soon', 0, '2030-01-01T12:00:03.000Z'],
])('with Retry-After %s and chance %d the next try is at %s', (retryAfter, chance, dueAt) => {
  const delivery = queuedDelivery('delivery', 'account', NOON);
  expect(
    afterTry(delivery, { ...FAILURE, retryAfter }, { dialect: 'standard', at: NOON, chance }).dueAt,
  ).toBe(dueAt);
});

test('a CanUSign signature matches the protocol’s check value', () => {
  const headers = DIALECTS.canusign.headers(
    { id: 'del_1', event: 'contract.signed', body: '{"id":"del_1"}' },
    'whsec_test',
    NOON,
  );
  expect(headers['X-CanUSign-Signature']).toBe(
    'sha256=024adcfabb8112945f4e067e2d6f59354c92106401014e1430d23138fedb6b73',
  );
});
