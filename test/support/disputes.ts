import { DEFAULT_CONFIG } from '../../src/domain/dispute/config.js';
import { DISPUTE } from '../../src/domain/dispute/dispute.js';
import { decideOpen } from '../../src/domain/dispute/open.js';
import { ESCROW } from '../../src/domain/escrow/escrow.js';
import { decideCreate, decideDeposit } from '../../src/domain/escrow/rules.js';
import { succeed } from './client.js';
import { inMemoryCase } from './in-memory-case.js';

export const DISPUTES = '/api/v1/disputes';
export const ESCROWS = '/api/v1/escrows';
export const LEDGER = '/api/v1/ledger';
export const NEUTRALS = '/api/v1/neutrals';

export const REASON = 'The site was delivered without its checkout.';

/** An admin, two parties, and a registered mediator and arbitrator. */
export async function castOf(pacta) {
  const admin = await pacta.account({ isAdmin: true });
  const [client, freelancer] = [await pacta.account(), await pacta.account()];
  const mediator = await register(admin, 'mediator', await pacta.account());
  const arbitrator = await register(admin, 'arbitrator', await pacta.account());
  return { admin, client, freelancer, mediator, arbitrator };
}

export async function register(admin, role, account, more = {}) {
  await succeed(admin.post(`${NEUTRALS}/${role}s`, { address: account.id, ...more }));
  return account;
}

/** Credits the client with the amount, which then goes into a new escrow. */
export async function fundEscrow({ admin, client, freelancer }, amount = '1001', more = {}) {
  await succeed(admin.post(`${LEDGER}/credits`, { account: client.id, amount, token: more.token }));
  const { id } = await succeed(
    client.post(ESCROWS, { client: client.id, freelancer: freelancer.id, amount, ...more }),
  );
  return succeed(client.post(`${ESCROWS}/${id}/deposit`));
}

/** Resolves to the dispute, with the `path` of its routes. */
export async function disputeEscrow(party, escrow, more = {}) {
  const body = { reason: REASON, dispute_amount: escrow.amount, escrow_contract: escrow.id, ...more };
  const dispute = await succeed(party.post(DISPUTES, body));
  return { ...dispute, path: `${DISPUTES}/${dispute.job_id}` };
}

export async function balanceOf(account, token = 'USD') {
  const { balances } = await succeed(account.get(`${LEDGER}/balance`));
  return balances.find((balance) => balance.token === token)?.amount ?? '0';
}

// The rest plays the rules without a server.

export const NOON = '2030-01-01T12:00:00.000Z';

export function person(id, roles = []) {
  return { id, name: id, email: `${id}@example.com`, isAdmin: id === 'admin', roles };
}

export function neutral(id, role, more = {}) {
  return { person: person(id), role, categories: [], openCases: 0, ...more };
}

export function disputeInMemory({ config = {}, ...more } = {}) {
  const opening = decideOpen({
    id: 'dispute',
    jobId: 7,
    initiator: person('client'),
    client: person('client'),
    freelancer: person('freelancer'),
    reason: REASON,
    category: null,
    amount: 1001n,
    token: 'USD',
    escrowId: null,
    origin: null,
    seed: 'seed',
    supplied: [],
    config: { ...DEFAULT_CONFIG, ...config },
    at: NOON,
    ...more,
  });
  return inMemoryCase(DISPUTE, opening);
}

/** A funded escrow. */
export function escrowInMemory({ at = NOON, ...more } = {}) {
  const opening = decideCreate({
    id: 'escrow',
    creator: person('client'),
    client: person('client'),
    freelancer: person('freelancer'),
    arbitrator: person('referee'),
    amount: 1001n,
    token: 'USD',
    timeoutSeconds: null,
    config: DEFAULT_CONFIG,
    at,
    ...more,
  });
  const escrow = inMemoryCase(ESCROW, opening);
  escrow.apply(decideDeposit(escrow.state, 'client', at));
  return escrow;
}

/** What the case's latest change moved, by holder. */
export function lastMoved(kept) {
  return Object.fromEntries(
    kept.changes.at(-1).posting.lines.map(({ holder, amount }) => [holder, Number(amount)]),
  );
}
