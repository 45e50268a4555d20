/** What a party asks for when it disputes an agreement, and against whom. */
import { refuseToDispute } from '../deal/disputing.js';
import { type Dispute, isParty } from '../dispute/dispute.js';
import type { Person } from '../dispute/people.js';
import { type Envelope, type Signer, signersAt } from '../envelope/envelope.js';
import { type Escrow, unreleased } from '../escrow/escrow.js';
import { type Refusal, refuse } from '../refusal.js';
import { comparable } from '../text.js';
import { type Agreement, isPartyTo } from './agreement.js';

const SHORTEST_REASON_BYTES = 10;
const LONGEST_REASON_BYTES = 500;

export interface Claim {
  reason?: string | undefined;
  /** With an escrow, all that it holds unless stated. Zero claims no money, and leaves any escrow alone. */
  escrowAmount?: bigint | undefined;
  escrowId?: string | undefined;
  /** On an envelope with several other signers, the one against whom the claim is. */
  signerId?: string | undefined;
}

/** Why the account cannot dispute the agreement, if it cannot. */
export function refuseClaimant(agreement: Agreement, claimant: Person): Refusal | undefined {
  const { deal, envelope } = agreement;

  if (!isPartyTo(agreement, claimant)) {
    return refuse('forbidden', 'not_a_party', 'Only the two accounts that made the deal can dispute it.');
  }
  if (deal) return refuseToDispute(deal);
  if (envelope.status === 'completed') return undefined;
  return refuse(
    'conflict',
    'not_completed',
    `Only a completed envelope can be disputed. This one is ${envelope.status}.`,
  );
}

/** An envelope may have many signers, so each pair of them may dispute it, one dispute at a time. */
export function refuseSecondDispute(disputes: Dispute[], partyIds: string[]): Refusal | undefined {
  const running = disputes.find((each) => !each.resolution && partyIds.every((id) => isParty(each, id)));
  return (
    running && refuse('conflict', 'dispute_running', `Dispute ${running.jobId} between you is still running.`)
  );
}

/** The claimant's escrows that hold money and are before no dispute. */
export function disputableEscrows(escrows: Escrow[], claimantId: string): Escrow[] {
  return escrows.filter(
    ({ client, freelancer, status, holds }) =>
      [client.id, freelancer.id].includes(claimantId) &&
      (status === 'Funded' || (status === 'Disputed' && !holds.at(-1)?.dispute)),
  );
}

export function chooseEscrow(
  escrows: Escrow[],
  { escrowId, escrowAmount }: Claim,
): Escrow | undefined | Refusal {
  if (escrowAmount === 0n) return undefined;

  const [escrow, rival] = escrows.filter(({ id }) => escrowId === undefined || id === escrowId);
  if (escrowId !== undefined && !escrow) {
    return refuse(
      'invalid',
      'unknown_escrow',
      'escrowId names no funded escrow of yours for this agreement.',
      'escrowId',
    );
  }
  if (rival) {
    const message = `escrowId must name one of this agreement’s escrows: ${escrows.map(({ id }) => id).join(', ')}.`;
    return refuse('invalid', 'several_escrows', message, 'escrowId');
  }
  if (escrow && escrowAmount !== undefined && escrowAmount > unreleased(escrow)) {
    const message = `escrowAmount is more than the ${unreleased(escrow)} that the escrow still holds.`;
    return refuse('invalid', 'amount_too_large', message, 'escrowAmount');
  }
  return escrow;
}

export function otherSigners(envelope: Envelope, claimant: Person): Signer[] {
  const own = signersAt(envelope, claimant.email);
  return envelope.signers.filter((signer) => !own.includes(signer));
}

/** The address of the signer against whom the claim is. Null stands for the sender, where nobody else signed. */
export function chooseRespondent(
  envelope: Envelope,
  claimant: Person,
  signerId: string | undefined,
): string | null | Refusal {
  const others = otherSigners(envelope, claimant);
  const complain = (message: string): Refusal => refuse('invalid', 'unknown_respondent', message, 'signerId');

  if (others.length === 0) {
    return envelope.sender.accountId === claimant.id
      ? complain('Nobody but you has signed this envelope.')
      : null;
  }

  const [signer, rival] = others.filter(({ id }) => signerId === undefined || id === signerId);
  if (!signer || rival)
    return complain(`signerId must name the other party: ${others.map(({ id }) => id).join(' or ')}.`);

  const address = signer.mailbox ?? signer.copyTo;
  if (address && comparable(address) !== claimant.email) return address;
  return complain(
    `${signer.name} left no e-mail address of their own, and so cannot be called to a dispute.`,
  );
}

/** A reason of any length, in the bytes that a dispute takes. The whole of a long one becomes evidence. */
export function fitReason(reason = 'A party alleges a breach, and has given no reason.'): string {
  const bytes = Buffer.from(reason);
  if (bytes.length < SHORTEST_REASON_BYTES) return `The claim: ${reason}`;
  if (bytes.length <= LONGEST_REASON_BYTES) return reason;

  // As a stream, the decoder holds back a character that the cut has split.
  const start = bytes.subarray(0, LONGEST_REASON_BYTES - Buffer.byteLength('…'));
  return `${new TextDecoder().decode(start, { stream: true })}…`;
}
