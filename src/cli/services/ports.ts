import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { hasCode } from './files.js';

export const LOOPBACK = '127.0.0.1';

const ANY_PORT = 0;

/** The preferred port if it is free now, or else any free one. Another program may still get there first. */
export async function findFreePort(preferred = ANY_PORT): Promise<number> {
  const probe = createServer((visitor) => visitor.destroy()).listen(preferred, LOOPBACK);
  try {
    await once(probe, 'listening');
  } catch (error) {
    if (preferred !== ANY_PORT && hasCode(error, 'EADDRINUSE', 'EACCES')) return findFreePort();
    throw error;
  }

  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
