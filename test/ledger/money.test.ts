import { isDeepStrictEqual } from 'node:util';
import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { succeed } from '../support/client.js';
import {
  balanceOf,
  castOf,
  DISPUTES,
  disputeEscrow,
  ESCROWS,
  fundEscrow,
  LEDGER,
  REASON,
} from '../support/disputes.js';
import { eventually } from '../support/eventually.js';
import { usePacta } from '../support/pacta.js';
import { OPERATIONS, outcomesOf } from './model.js';

const pacta = usePacta();
let cast;
let admin;

beforeAll(async () => {
  cast = await castOf(pacta);
  admin = cast.admin;
});

const newParties = async () => ({ admin, client: await pacta.account(), freelancer: await pacta.account() });

describe('random operations, four at a time', () => {
  const token = 'MODEL';
  const NAMES = ['ana', 'bo', 'cai'];
  const operation = fc.record({
    // Disputes take several steps to end, so their steps come up more often.
    kind: fc.constantFrom(...Object.keys(OPERATIONS), 'deposit', 'openDispute', 'resolve', 'resolve'),
    slot: fc.nat(1),
    holder: fc.constantFrom(...NAMES, 'fees'),
    side: fc.constantFrom('client', 'freelancer'),
    role: fc.constantFrom('mediator', 'arbitrator'),
    halves: fc.nat(2),
    amount: fc.integer({ min: 1, max: 700 }),
  });

  test('act as if they had come one by one, and deposits equal balances plus escrows plus fees', async () => {
    const people = { fees: { id: 'platform' } };
    for (const name of NAMES) people[name] = await pacta.account();
    const accepted = new Set();
    let model = { paidIn: 0, balances: {}, escrows: [] };
    let jobs = 0;

    /** The same people are each other's clients and freelancers, so that transactions want the same balances. */
    async function newEscrow(round) {
      const [client, freelancer] = [NAMES[round % 3], NAMES[(round + 1 + (round % 2)) % 3]];
      const [left, milestone] = [500 + round * 7, 100 + round];
      const sides = {
        client: people[client].id,
        freelancer: people[freelancer].id,
        arbitrator: cast.arbitrator.id,
      };

      const { id } = await succeed(admin.post(ESCROWS, { ...sides, amount: left, token }));
      await succeed(
        people[client].post(`${ESCROWS}/${id}/milestones`, { description: 'First part', amount: milestone }),
      );
      await succeed(people[client].post(`${ESCROWS}/${id}/milestones/1/approve`));
      await succeed(admin.post(`${LEDGER}/credits`, { account: sides.client, amount: 400, token }));
      OPERATIONS.credit(model, undefined, { holder: client, amount: 400 });
      return { id, client, freelancer, left, milestone, state: 'Created', dispute: null, turns: [] };
    }

    function send({ kind, slot, holder, side, role, halves, amount, jobId }) {
      const escrow = model.escrows[slot];
      const as = (who, step) => people[escrow[who]].post(`${ESCROWS}/${escrow.id}/${step}`);
      const claim = { job_id: jobId, reason: REASON, dispute_amount: amount, escrow_contract: escrow.id };
      const result = ['freelancer_wins', 'split', 'client_wins'][halves];
      const decision = ['FavorFreelancer', 'Split', 'FavorClient'][halves];

      return {
        credit: () => admin.post(`${LEDGER}/credits`, { account: people[holder].id, amount, token }),
        debit: () => admin.post(`${LEDGER}/debits`, { account: people[holder].id, amount, token }),
        deposit: () => as('client', 'deposit'),
        release: () => as('client', 'release'),
        takeMilestone: () => as('freelancer', 'milestones/1/release'),
        hold: () => as(side, 'dispute'),
        arbitrate: () => cast.arbitrator.post(`${ESCROWS}/${escrow.id}/resolve`, { result }),
        openDispute: () => people[escrow[side]].post(DISPUTES, claim),
        escalate: () =>
          cast.mediator.post(`${DISPUTES}/${jobId}/escalate`, { arbitrator: cast.arbitrator.id }),
        resolve: () => cast[role].post(`${DISPUTES}/${jobId}/resolve`, { decision }),
      }[kind]();
    }

    function booksOf({ paidIn, balances, escrows }) {
      return [
        ['outside', -paidIn],
        ...Object.entries(balances).map(([name, amount]) => [people[name].id, amount]),
        ...escrows.map(({ id, state, left }) => [`escrow:${id}`, state === 'Created' ? 0 : left]),
      ];
    }
    const withoutZeros = (books) => Object.fromEntries(books.filter(([, amount]) => amount !== 0));

    for (const [round, drawn] of fc
      .sample(fc.tuple(operation, operation, operation, operation), { seed: 7, numRuns: 120, unbiased: true })
      .entries()) {
      for (const slot of [0, 1]) {
        if ((model.escrows[slot]?.state ?? 'Released') === 'Released')
          model.escrows[slot] = await newEscrow(round + slot);
      }

      const operations = await Promise.all(
        drawn.map(async (each) => {
          const jobId = each.kind === 'openDispute' ? ++jobs : (model.escrows[each.slot].dispute?.jobId ?? 0);
          const { status } = await send({ ...each, jobId });
          expect(status).toBeLessThan(500);
          return { ...each, jobId, wasAccepted: status < 300 };
        }),
      );

      const rows = await pacta.query(`select holder, amount from ledger_balances where token = '${token}'`);
      const books = withoutZeros(rows.map(({ holder, amount }) => [holder, Number(amount)]));
      const states = await Promise.all(
        model.escrows.map(async ({ id }) => (await admin.get(`${ESCROWS}/${id}`)).body.state),
      );
      const fitting = outcomesOf(model, operations).find(
        (outcome) =>
          isDeepStrictEqual(withoutZeros(booksOf(outcome)), books) &&
          outcome.escrows.every(({ state }, slot) => state === states[slot]),
      );
      if (!fitting)
        throw new Error(`No order explains round ${round}: ${JSON.stringify({ model, operations, books })}`);
      model = fitting;

      for (const { kind, jobId } of operations.filter(({ wasAccepted }) => wasAccepted)) {
        accepted.add(kind);
        if (kind === 'openDispute')
          await succeed(admin.post(`${DISPUTES}/${jobId}/mediator`, { mediator: cast.mediator.id }));
      }
    }

    const totals = (await succeed(admin.get(`${LEDGER}/totals`))).totals.find((each) => each.token === token);
    expect(Number(totals.paid_in)).toBe(model.paidIn);
    expect(Number(totals.in_escrows) + Number(totals.in_accounts)).toBe(model.paidIn);
    expect(accepted).toEqual(new Set(Object.keys(OPERATIONS)));
  }, 300_000);
});

describe('the database itself', () => {
  const entry = (reference, lines) => `
    with entry as (
      insert into ledger_entries (kind, reference, token, memo, at)
      values ('credit', '${reference}', 'RAW', '', now()) returning id)
    insert into ledger_lines (entry_id, holder, amount, purpose)
    select id, holder, amount, 'payment' from entry, (values ${lines}) as line (holder, amount)`;

  test('refuses an unbalanced entry, an overdraft, a second payout and any rewriting', async () => {
    await pacta.query(entry('first', "('outside', -5), ('ana', 5)"));

    for (const [statement, words] of [
      [entry('lopsided', "('outside', -5), ('ana', 6)"), 'does not balance'],
      [entry('overdrawn', "('ana', -6), ('bo', 6)"), 'no_overdraft'],
      [entry('first', "('outside', -5), ('ana', 5)"), 'posted_once'],
      ["update ledger_balances set amount = 9 where holder = 'ana'", 'only by a line'],
      ["insert into ledger_balances values ('cai', 'RAW', 9)", 'only by a line'],
      ['update ledger_lines set amount = 1', 'append-only'],
      ['delete from ledger_entries', 'append-only'],
    ]) {
      await expect(pacta.query(statement)).rejects.toThrow(words);
    }
    expect(await pacta.query("select amount from ledger_balances where holder = 'ana'")).toEqual([
      { amount: '5' },
    ]);
  });
});

describe('an account', () => {
  test('keeps amounts beyond a float exactly, for each token, with a statement', async () => {
    const owner = await pacta.account();
    await succeed(
      admin.post(`${LEDGER}/credits`, { account: owner.id, amount: '9007199254740993001', token: ' usdc' }),
    );
    await succeed(
      admin.post(`${LEDGER}/debits`, { account: owner.id, amount: 1, token: 'USDC', memo: 'Withdrawal' }),
    );

    expect((await admin.post(`${LEDGER}/debits`, { account: owner.id, amount: 1 })).body.error).toBe(
      'InsufficientFunds',
    );
    expect(await succeed(owner.get(`${LEDGER}/balance`))).toEqual({
      balances: [{ token: 'USDC', amount: '9007199254740993000' }],
    });
    expect((await succeed(owner.get(`${LEDGER}/statements`))).lines).toMatchObject([
      { kind: 'debit', memo: 'Withdrawal', amount: '-1', balance_after: '9007199254740993000' },
      { kind: 'credit', balance_after: '9007199254740993001' },
    ]);
  });

  test('is credited once for a payment that is reported three times', async () => {
    const owner = await pacta.account();
    const report = () =>
      admin.post(`${LEDGER}/credits`, { account: owner.id, amount: '70', reference: 'pi_1' });

    expect((await Promise.all([report(), report(), report()])).map(({ status }) => status).sort()).toEqual([
      201, 409, 409,
    ]);
    expect(await balanceOf(owner)).toBe('70');
  });

  test('is all that an admin can debit: never an escrow', async () => {
    const { id } = await fundEscrow(await newParties());
    expect((await admin.post(`${LEDGER}/debits`, { account: `escrow:${id}`, amount: '1' })).body.error).toBe(
      'InvalidAddress',
    );
  });
});

test('timers that fall due around a crash pay exactly once', async () => {
  const [patient, quarrelling] = [await newParties(), await newParties()];
  await succeed(admin.put(`${DISPUTES}/config`, { min_timeout: 1, default_timeout: 3 }));
  const released = await fundEscrow(patient, '900', { timeout_secs: 3 });
  const split = await fundEscrow(quarrelling);
  const dispute = await disputeEscrow(quarrelling.client, split);

  await pacta.stop('SIGKILL');
  await pacta.start();

  for (const workflow of [`escrow/${released.id}`, `escrow/${split.id}`, `dispute/${dispute.id}`])
    await pacta.storyOf(workflow);
  await eventually(async () => {
    const owners = [patient.freelancer, quarrelling.client, quarrelling.freelancer];
    expect(await Promise.all(owners.map((owner) => balanceOf(owner)))).toEqual(['900', '500', '501']);
  });
});
