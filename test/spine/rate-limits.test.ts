import { expect, test } from '@jest/globals';
import { countRequest } from '../../src/db/rate-limits.js';
import { clientOf } from '../support/client.js';
import { AGENT } from '../support/deals.js';
import { eventually } from '../support/eventually.js';
import { usePacta } from '../support/pacta.js';

const pacta = usePacta({ PACTA_RATE_LIMITS: 'on' });

test('one allowance holds across two API processes', async () => {
  const customer = await pacta.account({ kind: 'drk' });
  const doors = [customer, clientOf(await pacta.addApi(), customer.key)];

  const answers = await Promise.all(
    Array.from({ length: 110 }, (_, index) => doors[index % 2].post(`${AGENT}/negotiate`, {})),
  );
  const refused = answers.filter(({ status }) => status === 429);

  expect(refused).toHaveLength(10);
  expect(refused[0].body).toEqual({ error: 'Rate limit exceeded' });
  expect(Number(refused[0].headers.get('Retry-After'))).toBeGreaterThan(3000);

  expect((await customer.get(`${AGENT}/deals`)).status).toBe(200);
  expect((await (await pacta.account({ kind: 'drk' })).post(`${AGENT}/negotiate`, {})).status).toBe(400);
});

test('a place comes free when its request leaves the window', async () => {
  const limit = { group: 'test', requests: 1, windowSeconds: 2 };
  const first = await countRequest(pacta.db, limit, 'somebody');

  await eventually(async () =>
    expect((await countRequest(pacta.db, limit, 'somebody')).isAllowed).toBe(true),
  );
  expect(new Date().toISOString() >= first.resetAt).toBe(true);
});
