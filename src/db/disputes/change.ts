import type { Account } from '../../domain/accounts.js';
import { SERVER, WORKFLOW } from '../../domain/audit.js';
import { UNCHANGED } from '../../domain/case.js';
import { decideEscalate } from '../../domain/dispute/arbitration.js';
import { DISPUTE, type Dispute, type DisputeStanding, involvedIn } from '../../domain/dispute/dispute.js';
import { disputeFault } from '../../domain/dispute/faults.js';
import { decideAssignMediator } from '../../domain/dispute/mediation.js';
import type { Outcome } from '../../domain/dispute/payout.js';
import { decideTimeOut, decideVote } from '../../domain/dispute/resolve.js';
import type { Timer } from '../../domain/dispute/schedule.js';
import { decideAppeal } from '../../domain/dispute/session.js';
import { decideTimer } from '../../domain/dispute/timers.js';
import { decidePayAward } from '../../domain/escrow/holds.js';
import { decideCallOff } from '../../domain/mediation/ending.js';
import { MEDIATION } from '../../domain/mediation/mediation.js';
import type { WorkflowCommand } from '../../domain/standing.js';
import { changeCase, type Occasion, type StoredCase } from '../cases/change.js';
import type { Database, Transaction } from '../database.js';
import { ESCROW_CONTRACT } from '../escrows/change.js';
import { apply, type Contract, type Rule } from './apply.js';
import { atDesk, atOpenDesk } from './desk.js';
import { listActiveNeutrals } from './neutrals.js';
import { readRequester } from './people.js';

export const DISPUTE_CONTRACT: Contract<Dispute> = {
  type: DISPUTE,
  audienceOf: (dispute) => involvedIn(dispute).map(({ id }) => id),
  labelOf: ({ jobId }) => ({ job_id: jobId }),
};

export interface DisputeCommand extends Occasion {
  disputeId: string;
}

export interface DisputeRequest extends DisputeCommand {
  account: Account;
}

/** Applies a rule, ends a session that is no longer awaited, and pays out a resolution. The caller holds the desk. */
export async function applyToDispute(
  transaction: Transaction,
  { disputeId, actor, at }: DisputeCommand,
  rule: Rule<Dispute>,
): Promise<StoredCase<Dispute>> {
  let wasUndecided = false;
  let wasInSession = false;
  const after = await apply(transaction, DISPUTE_CONTRACT, disputeId, { actor, at }, (dispute, version) => {
    wasUndecided = dispute.resolution === null;
    wasInSession = dispute.session?.status === 'running';
    return rule(dispute, version);
  });

  const { escrowId, resolution, session } = after.state;
  if (wasInSession && session && session.status !== 'running') {
    await changeCase(transaction, MEDIATION, session.id, { actor: SERVER, at }, (current) =>
      decideCallOff(current, at),
    );
  }
  if (wasUndecided && resolution && escrowId) {
    await apply(transaction, ESCROW_CONTRACT, escrowId, forOtherCase({ actor, at }), (escrow) =>
      decidePayAward(escrow, after.state, resolution),
    );
  }
  return after;
}

export function appealRuling(db: Database, request: DisputeRequest, reason: string): Promise<Dispute> {
  return changeDispute(db, request, async (transaction) => {
    const neutrals = await listActiveNeutrals(transaction);
    return (dispute) =>
      decideAppeal(dispute, { partyId: request.account.id, reason, neutrals, at: request.at });
  });
}

export function assignMediator(db: Database, request: DisputeRequest, mediatorId: string): Promise<Dispute> {
  return changeDispute(db, request, async (transaction) => {
    const requester = await readRequester(transaction, request.account);
    const neutrals = await listActiveNeutrals(transaction);
    return (dispute) => decideAssignMediator(dispute, { requester, mediatorId, neutrals, at: request.at });
  });
}

export function escalateDispute(
  db: Database,
  request: DisputeRequest,
  arbitratorId: string | undefined,
): Promise<Dispute> {
  return changeDispute(db, request, async (transaction) => {
    const requester = await readRequester(transaction, request.account);
    const neutrals = await listActiveNeutrals(transaction);
    return (dispute) => decideEscalate(dispute, { requester, arbitratorId, neutrals, at: request.at });
  });
}

export function castVote(
  db: Database,
  request: DisputeRequest,
  vote: { decision: Outcome; reasons: string },
): Promise<Dispute> {
  return changeDispute(db, request, async (transaction) => {
    const requester = await readRequester(transaction, request.account);
    return (dispute) => decideVote(dispute, { ...vote, requester, at: request.at });
  });
}

export function enforceDeadline(db: Database, command: DisputeCommand): Promise<Dispute> {
  return changeDispute(db, command, async () => (dispute) => decideTimeOut(dispute, command.at));
}

/** Does nothing during a pause, or once the dispute has moved past the version that the workflow knows. */
export function obeyDisputeTimer(
  db: Database,
  { id, version, at }: WorkflowCommand,
  timer: Timer,
): Promise<DisputeStanding> {
  return atDesk(db, async (transaction, { pausedAt }) => {
    const neutrals = await listActiveNeutrals(transaction);
    const after = await applyToDispute(
      transaction,
      { disputeId: id, actor: WORKFLOW, at },
      (dispute, current) =>
        current === version && !pausedAt ? decideTimer(dispute, timer, neutrals, at) : UNCHANGED,
    );
    return DISPUTE.standingOf(after.state, after.version);
  });
}

/** A workflow hears only of changes that others make, so one case's workflow is `SERVER` to another case. */
export function forOtherCase({ actor, at }: Occasion): Occasion {
  return { actor: actor.kind === 'workflow' ? SERVER : actor, at };
}

/** `prepare` reads what the rule needs while the desk is held, so that no neutral is removed in between. */
function changeDispute(
  db: Database,
  { disputeId, ...occasion }: DisputeCommand,
  prepare: (transaction: Transaction) => Promise<Rule<Dispute>>,
): Promise<Dispute> {
  return atOpenDesk(db, disputeFault, async (transaction) => {
    const rule = await prepare(transaction);
    return (await applyToDispute(transaction, { disputeId, ...forOtherCase(occasion) }, rule)).state;
  });
}
