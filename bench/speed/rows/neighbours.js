import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { SEARCH_ATTRIBUTES } from '../../../dist/workflows/search-attributes.js';
import { repeat } from '../load.js';
import { alone, atMost, besideFloor, median } from '../results.js';
import { makeAccounts } from '../work/accounts.js';
import { openConversation, timeTurns } from '../work/conversation.js';
import { createEnvelope } from '../work/envelopes.js';
import { createSession } from '../work/sessions.js';

const TURNS = 16;
const BACKLOG = 1000;
const ENDPOINTS = 20;
const ENVELOPES = 15;

// On a machine that the backlog keeps busy, a reply is slower. It must not wait for its place behind the backlog.
const SLOWEST_REPLY_MS = 500;

export async function measureNeighbours(rig) {
  const backends = { database: await rig.database(), temporal: await rig.temporal() };
  const { database } = backends;
  const api = await rig.api(backends);
  await rig.worker(backends);

  /** Times the replies to an account that has nothing to do with what `disturb` does. */
  async function repliesAfter(disturb) {
    const takeTurn = await openConversation(api, await makeAccounts(database, 2));
    await disturb?.();
    return timeTurns(TURNS, takeTurn);
  }

  const [neighbour] = await makeAccounts(database, 1);
  await repeat(4, 4, () => repliesAfter());

  const quietBefore = await repliesAfter();
  const besideBacklog = await repliesAfter(() => repeat(BACKLOG, 32, () => createSession(api, neighbour)));
  await untilAllHaveBegun(backends);
  const quietAfter = await repliesAfter();

  const besideDeadEndpoint = await repliesAfter(async () => {
    const address = await rig.listen((socket) => socket.on('error', () => undefined).unref());
    const endpointAt = (path) => ({ url: `http://${address}/${path}`, events: ['document.created'] });

    await repeat(ENDPOINTS, 1, (index) => api.post(neighbour, '/api/v1/webhooks', endpointAt(index)));
    await repeat(ENVELOPES, 1, () => createEnvelope(api, neighbour));
    await untilAllHaveBegun(backends);
  });

  const floor = [median([...quietBefore, ...quietAfter])];
  const slowest = Math.max(...besideBacklog, ...besideDeadEndpoint);

  return [
    besideFloor('Reply beside 300 deliveries to a dead endpoint, median', {
      pacta: [median(besideDeadEndpoint)],
      floor,
      unit: 'ms',
      target: atMost(1.5),
    }),
    besideFloor('Reply beside a backlog of 1,000 cases, median', {
      pacta: [median(besideBacklog)],
      floor,
      unit: 'ms',
    }),
    alone('Slowest reply beside either', { value: slowest, unit: 'ms', target: atMost(SLOWEST_REPLY_MS) }),
  ];
}

/** Waits until the outbox is empty, and every workflow that it started has taken its first step. */
async function untilAllHaveBegun({ database, temporal }) {
  const notBegun = `ExecutionStatus = 'Running' and ${SEARCH_ATTRIBUTES.phase.name} is null`;

  while ((await sql`select from outbox limit 1`.execute(database.db)).rows.length > 0) await sleep(200);
  do await sleep(1000);
  while ((await temporal.client.workflow.count(notBegun)).count > 0);
}
