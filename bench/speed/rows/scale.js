import { inRotation, millisecondsOf, repeat } from '../load.js';
import { atMost, besideFloor, interleave, median } from '../results.js';
import { DEALS } from '../work/deals.js';
import { ENVELOPES, sign } from '../work/envelopes.js';
import { SESSIONS, TERM } from '../work/sessions.js';
import { copyCases, makeCustomers, settle } from '../work/stock.js';

const KINDS = ['session', 'envelope', 'deal'];
const CUSTOMERS = 10;
const OTHER_CUSTOMERS = 100;
const ROUNDS = 5;
const CALLS = 50;

export async function measureScale(rig) {
  const temporal = await rig.stoppedTemporal();
  const small = await stockedServer(rig, temporal, 0);
  const large = await stockedServer(rig, temporal, 99_000);
  const results = [];

  for (const work of Object.keys(small)) {
    const round = (calls) => async () => median(await repeat(CALLS, 1, () => millisecondsOf(calls[work])));
    const latencies = await interleave(ROUNDS, { pacta: round(large), floor: round(small) });

    results.push(
      besideFloor(`With 100,000 cases: ${work}`, { ...latencies, unit: 'ms', target: atMost(1.5) }),
    );
  }
  return results;
}

/** A server on which ten customers have 1,000 cases between them, and others have the rest. Resolves to their calls. */
async function stockedServer(rig, temporal, othersCases) {
  const database = await rig.database();
  const api = await rig.api({ database, temporal });
  const customers = await makeCustomers(api, database, CUSTOMERS);
  const others = await makeCustomers(api, database, othersCases > 0 ? OTHER_CUSTOMERS : 0);

  const [sessions, envelopes] = await Promise.all(
    KINDS.map(async (kind) => {
      await copyCases(database, others, kind, othersCases / KINDS.length - others.length);
      return copyCases(database, customers, kind, Math.ceil(1000 / KINDS.length) - CUSTOMERS);
    }),
  );
  await settle(database);

  const each = (items, call) => {
    const next = inRotation(items);
    return () => call(next());
  };

  return {
    'list sessions': each(customers, (customer) => api.get(customer, SESSIONS)),
    'list envelopes': each(customers, (customer) => api.get(customer, ENVELOPES)),
    'list deals': each(customers, (customer) => api.get(customer, DEALS)),
    poll: each(sessions, ({ customer, id }) => api.get(customer, `${SESSIONS}/${id}/poll`)),
    post: each(sessions, ({ customer, id }) => api.post(customer, `${SESSIONS}/${id}/messages`, TERM)),
    sign: each(envelopes, ({ customer, id }) => sign(api, customer, id)),
  };
}
