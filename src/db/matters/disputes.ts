import { UNCHANGED } from '../../domain/case.js';
import { DEAL } from '../../domain/deal/deal.js';
import { decideNoteDispute, refuseToDispute } from '../../domain/deal/disputing.js';
import type { Dispute } from '../../domain/dispute/dispute.js';
import { disputeFault } from '../../domain/dispute/faults.js';
import type { Person } from '../../domain/dispute/people.js';
import { ENVELOPE } from '../../domain/envelope/envelope.js';
import { unreleased } from '../../domain/escrow/escrow.js';
import { type Agreement, originOf } from '../../domain/matter/agreement.js';
import {
  type Claim,
  chooseEscrow,
  chooseRespondent,
  disputableEscrows,
  fitReason,
  refuseSecondDispute,
} from '../../domain/matter/claim.js';
import { orThrow } from '../../domain/refusal.js';
import { ensureNamedAccount } from '../accounts.js';
import { changeCase } from '../cases/change.js';
import type { Database, Transaction } from '../database.js';
import { atOpenDesk } from '../disputes/desk.js';
import { type NewDispute, openDispute } from '../disputes/open.js';
import { listOffshoots } from './agreements.js';

type Opening = Omit<NewDispute, 'reason' | 'amount'>;

/** Opens a dispute over an agreement, and over its escrow if it has one. Without one, the claimant is the client. */
export function openClaim(
  db: Database,
  agreement: Agreement,
  claim: Claim,
  opening: Opening,
): Promise<Dispute> {
  const { initiator } = opening;

  return atOpenDesk(db, disputeFault, async (transaction) => {
    const { deal, envelope } = agreement;
    // The lock makes two parties who dispute at the same moment take turns.
    if (deal)
      await changeCase(
        transaction,
        DEAL,
        deal.id,
        opening,
        (current) => refuseToDispute(current) ?? UNCHANGED,
      );
    else await changeCase(transaction, ENVELOPE, envelope.id, opening, () => UNCHANGED);

    const { escrows, disputes } = await listOffshoots(transaction, originOf(agreement));
    const own = disputableEscrows(escrows, initiator.id);
    const named =
      deal || claim.signerId === undefined
        ? undefined
        : await readRespondent(transaction, agreement, initiator, claim);
    const between = own.filter(
      ({ client, freelancer }) => !named || [client.id, freelancer.id].includes(named),
    );
    const escrow = orThrow(chooseEscrow(between, claim));

    const [clientId, freelancerId] = escrow
      ? [escrow.client.id, escrow.freelancer.id]
      : [initiator.id, named ?? (await readRespondent(transaction, agreement, initiator, claim))];
    // A dispute about no money must not keep the other party from stopping an escrow.
    if (!escrow) orThrow(refuseSecondDispute(disputes, [clientId, freelancerId]));

    return openWithin(transaction, agreement, {
      ...opening,
      reason: fitReason(claim.reason),
      amount: claim.escrowAmount || (escrow ? unreleased(escrow) : null),
      escrowId: escrow?.id,
      token: escrow?.token ?? opening.token,
      clientId,
      freelancerId,
    });
  });
}

/** Opens a dispute as part of an agreement's matter. An earlier dispute is no bar, so an escrow is never beyond reach. */
export function openWithin(db: Database, agreement: Agreement, command: NewDispute): Promise<Dispute> {
  const { deal } = agreement;
  const parties = deal?.respondent ? [deal.initiator, deal.respondent] : [];
  const contacts = Object.fromEntries(parties.map(({ accountId, email }) => [accountId, email]));

  return atOpenDesk(db, disputeFault, async (transaction) => {
    // The deal comes before the escrow in the order of locks.
    if (deal) await changeCase(transaction, DEAL, deal.id, command, () => UNCHANGED);

    const dispute = await openDispute(transaction, { ...command, contacts, origin: originOf(agreement) });
    if (deal)
      await changeCase(transaction, DEAL, deal.id, command, (current) => decideNoteDispute(current, dispute));
    return dispute;
  });
}

/** A signer who was only a guest gets an account, into which their address signs in. */
async function readRespondent(
  transaction: Transaction,
  { deal, envelope }: Agreement,
  claimant: Person,
  { signerId }: Claim,
): Promise<string> {
  if (deal) return DEAL.membersOf(deal).find((id) => id !== claimant.id) ?? claimant.id;

  const address = orThrow(chooseRespondent(envelope, claimant, signerId));
  return address === null ? envelope.sender.accountId : (await ensureNamedAccount(transaction, address)).id;
}
