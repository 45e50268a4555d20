import { expect, test } from '@jest/globals';
import { findFreePort } from '../../src/cli/services/ports.js';
import { startStandIn } from './support/stand-in.js';

test('the preferred port is chosen while it is free', async () => {
  const free = await findFreePort();

  expect(await findFreePort(free)).toBe(free);
});

test('another port is chosen when the preferred one is taken', async () => {
  const { port: taken } = await startStandIn();

  expect(await findFreePort(taken)).not.toBe(taken);
});
