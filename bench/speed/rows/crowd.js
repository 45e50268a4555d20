import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { quantile } from '../../engine/numbers.js';
import { inRotation, keepDoing, latenciesAtPace, repeat } from '../load.js';
import { alone, atMost, besideFloor, interleave } from '../results.js';
import { DEALS } from '../work/deals.js';
import { playEnvelope } from '../work/envelopes.js';
import { copyCases, makeCustomers, settle } from '../work/stock.js';
import { holdPoll, openSocket } from '../work/waiters.js';

const WAITERS_OF_EACH_KIND = 2500;
const ROUNDS = 5;
const READS = 600;
const READ_PAUSE_MS = 2;
const WARM_UP_READS = 4000;

/** Two API processes on one database: one is idle, and the other holds the waiters and renders the PDFs. */
export async function measureCrowd(rig) {
  const backends = { database: await rig.database(), temporal: await rig.stoppedTemporal() };
  const { database } = backends;
  const idle = await rig.api(backends);
  const crowded = await rig.api(backends);

  const customers = await makeCustomers(crowded, database, 100);
  const nextCustomer = inRotation(customers);
  const nextSession = inRotation(await copyCases(database, customers, 'session', 2 * WAITERS_OF_EACH_KIND));
  await settle(database);

  const readFrom = (api) => () => {
    const customer = nextCustomer();
    return api.get(customer, `${DEALS}/${customer.deal}/status`);
  };
  for (const api of [idle, crowded]) await repeat(WARM_UP_READS, 16, readFrom(api));

  const socketKilobytes = await kilobytesPerWaiter(crowded, async () => {
    const { customer, id } = nextSession();
    const socket = await openSocket(crowded, customer, id);
    rig.atEnd(() => socket.terminate());
  });
  const pollKilobytes = await kilobytesPerWaiter(crowded, async () => {
    const { customer, id } = nextSession();
    rig.atEnd(await holdPoll(crowded, customer, id));
  });
  const connections = await countBusyConnections(database);

  const tailOf = async (api) => quantile(await latenciesAtPace(READS, READ_PAUSE_MS, readFrom(api)), 0.99);

  const tails = await interleave(ROUNDS, {
    floor: () => tailOf(idle),

    async pacta() {
      const stopRendering = keepDoing(() => playEnvelope(crowded, nextCustomer()));
      const tail = await tailOf(crowded);
      await stopRendering();
      return tail;
    },
  });

  return [
    besideFloor('Reads among PDFs and 5,000 waiters, 99th percentile', {
      ...tails,
      unit: 'ms',
      target: atMost(3),
    }),
    alone('An idle socket', { value: socketKilobytes, unit: 'KB', target: atMost(50) }),
    alone('An idle long poll', { value: pollKilobytes, unit: 'KB', target: atMost(50) }),
    alone('Held in Postgres by 5,000 waiters', {
      value: connections,
      unit: 'connections',
      target: atMost(0),
    }),
  ];
}

/** The growth of the process's resident memory. That of its live objects counts if it is more, as it is in spare heap. */
async function kilobytesPerWaiter(api, addWaiter) {
  const before = await api.memory();
  await repeat(WAITERS_OF_EACH_KIND, 16, addWaiter);
  await sleep(500);
  const after = await api.memory();

  const live = after.heapUsed + after.external - before.heapUsed - before.external;
  return Math.max(after.rss - before.rss, live) / WAITERS_OF_EACH_KIND / 1000;
}

/** The fewest of some looks, since the relay's own query comes and goes. */
async function countBusyConnections({ db }) {
  const counts = await repeat(5, 1, async () => {
    await sleep(50);
    const { rows } = await sql`
      select from pg_stat_activity
      where backend_type = 'client backend' and state <> 'idle' and pid <> pg_backend_pid()`.execute(db);
    return rows.length;
  });
  return Math.min(...counts);
}
