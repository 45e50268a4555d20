import { randomUUID } from 'node:crypto';
import type { Account } from '../../domain/accounts.js';
import { WORKFLOW } from '../../domain/audit.js';
import { UNCHANGED } from '../../domain/case.js';
import { ESCROW, type Escrow, type EscrowStanding, escrowFault } from '../../domain/escrow/escrow.js';
import { decideCreate, noSuchAgreement } from '../../domain/escrow/rules.js';
import type { PaidDecision } from '../../domain/ledger/ledger.js';
import type { Origin } from '../../domain/matter/origin.js';
import { orThrow } from '../../domain/refusal.js';
import type { WorkflowCommand } from '../../domain/standing.js';
import type { Instant } from '../../domain/time.js';
import type { Occasion } from '../cases/change.js';
import type { Database } from '../database.js';
import { apply, begin, type Contract, type Rule } from '../disputes/apply.js';
import { atDesk, atOpenDesk } from '../disputes/desk.js';
import { readPerson } from '../disputes/people.js';
import { findAgreement } from '../matters/agreements.js';

export const ESCROW_CONTRACT: Contract<Escrow> = {
  type: ESCROW,
  audienceOf: ESCROW.membersOf,
  labelOf: ({ id }) => ({ escrow_id: id }),
};

interface NewEscrow extends Occasion, Pick<Escrow, 'token' | 'timeoutSeconds'> {
  creator: Account;
  clientId: string;
  freelancerId: string;
  arbitratorId: string | undefined;
  origin?: Origin | undefined;
  amount: bigint;
}

export function createEscrow(db: Database, command: NewEscrow): Promise<Escrow> {
  const { clientId, freelancerId, arbitratorId, origin, actor, ...given } = command;

  return atOpenDesk(db, escrowFault, async (transaction, { config }) => {
    const agreement =
      origin && orThrow((await findAgreement(transaction, origin)) ?? noSuchAgreement(`${origin.kind}_id`));
    const opening = decideCreate({
      ...given,
      agreement,
      id: randomUUID(),
      client: await readPerson(transaction, clientId, 'client', escrowFault),
      freelancer: await readPerson(transaction, freelancerId, 'freelancer', escrowFault),
      arbitrator: arbitratorId
        ? await readPerson(transaction, arbitratorId, 'arbitrator', escrowFault)
        : null,
      config,
    });
    return begin(transaction, ESCROW_CONTRACT, { actor, at: command.at }, orThrow(opening));
  });
}

export function changeEscrow(
  db: Database,
  id: string,
  occasion: Occasion,
  rule: Rule<Escrow>,
): Promise<Escrow> {
  return atOpenDesk(
    db,
    escrowFault,
    async (transaction) => (await apply(transaction, ESCROW_CONTRACT, id, occasion, rule)).state,
  );
}

/** Does nothing during a pause, or once the escrow has moved past the version that the workflow knows. */
export function obeyEscrowTimer(
  db: Database,
  { id, version, at }: WorkflowCommand,
  rule: (escrow: Escrow, at: Instant) => PaidDecision<Escrow>,
): Promise<EscrowStanding> {
  return atDesk(db, async (transaction, { pausedAt }) => {
    const after = await apply(transaction, ESCROW_CONTRACT, id, { actor: WORKFLOW, at }, (escrow, current) =>
      current === version && !pausedAt ? rule(escrow, at) : UNCHANGED,
    );
    return ESCROW.standingOf(after.state, after.version);
  });
}
