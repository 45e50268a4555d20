import { randomUUID } from 'node:crypto';
import { inRotation, rateOf, repeat } from '../load.js';
import { atLeast, besideFloor, interleave } from '../results.js';
import { DEALS, openDeal } from '../work/deals.js';
import { sign } from '../work/envelopes.js';
import { SESSIONS, TERM } from '../work/sessions.js';
import { copyCases, makeCustomers, settle } from '../work/stock.js';

const CLIENTS = 32;
const CUSTOMERS = 150;
const ROUNDS = 5;
const WRITES = 2000;
const READS = 10_000;
const ROUND_SECONDS = 1.5;
const WARM_UPS = 2;

// The floor is given more to do, so that its rounds last about as long as Pacta's.
const FLOOR_SHARE = 3;

export async function measureWrites(rig) {
  const { api, floor, database, customers } = await prepare(rig);
  const nextCustomer = inRotation(customers);

  // Without a mediator a session takes one post, so every write needs a case of its own.
  const needed = WRITES * (ROUNDS + WARM_UPS);
  const nextSession = inRotation(await copyCases(database, customers, 'session', 2 * needed));
  const nextEnvelope = inRotation(await copyCases(database, customers, 'envelope', needed));
  await settle(database);

  const post = (customer, id) => api.post(customer, `${SESSIONS}/${id}/messages`, TERM);
  const round = (next, write) => () => rateOf(WRITES, CLIENTS, () => write(next()), ROUND_SECONDS);

  const rates = await interleave(
    ROUNDS,
    {
      post: round(nextSession, ({ customer, id }) => post(customer, id)),
      keyed: round(nextSession, ({ customer, id }) =>
        post({ ...customer, headers: { 'idempotency-key': randomUUID() } }, id),
      ),
      floor: () =>
        rateOf(WRITES * FLOOR_SHARE, CLIENTS, () => floor.post(nextCustomer(), '/', TERM), ROUND_SECONDS),
      sign: round(nextEnvelope, ({ customer, id }) => sign(api, customer, id)),
      open: round(nextCustomer, (customer) => openDeal(api, customer, customer.playbook)),
    },
    WARM_UPS,
  );

  const common = { floor: rates.floor, unit: 'a second', target: atLeast(0.4) };
  return [
    besideFloor('Write: post a message', { ...common, pacta: rates.post }),
    besideFloor('Write: sign', { ...common, pacta: rates.sign }),
    besideFloor('Write: open a deal', { ...common, pacta: rates.open }),
    besideFloor('Write: post with an `Idempotency-Key`', {
      ...common,
      pacta: rates.keyed,
      target: undefined,
    }),
  ];
}

export async function measureReads(rig) {
  const { api, floor, database, customers } = await prepare(rig);

  const readers = await repeat(CUSTOMERS, CLIENTS, async (index) => {
    const customer = customers[index];
    const poll = await api.get(customer, `${SESSIONS}/${customer.session}/poll`);
    const note = await floor.post(customer, '/', TERM);
    return { ...customer, cursor: poll.last_message_id, note: note.id };
  });
  await settle(database);

  const nextReader = inRotation(readers);
  const round = (server, count, pathOf) => () =>
    rateOf(
      count,
      CLIENTS,
      () => {
        const reader = nextReader();
        return server.get(reader, pathOf(reader));
      },
      ROUND_SECONDS,
    );

  const rates = await interleave(
    ROUNDS,
    {
      poll: round(api, READS, ({ session, cursor }) => `${SESSIONS}/${session}/poll?after=${cursor}`),
      floor: round(floor, READS * FLOOR_SHARE, ({ note }) => `/${note}`),
      status: round(api, READS, ({ deal }) => `${DEALS}/${deal}/status`),
    },
    WARM_UPS,
  );

  const common = { floor: rates.floor, unit: 'a second', target: atLeast(0.5) };
  return [
    besideFloor('Read: poll a session', { ...common, pacta: rates.poll }),
    besideFloor('Read: a deal’s status', { ...common, pacta: rates.status }),
  ];
}

async function prepare(rig) {
  const database = await rig.database();
  const api = await rig.api({ database, temporal: await rig.stoppedTemporal() });
  const floor = await rig.server('../floors/koa.js', { database: await rig.database() });

  return { api, floor, database, customers: await makeCustomers(api, database, CUSTOMERS) };
}
