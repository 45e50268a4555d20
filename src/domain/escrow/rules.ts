import { type Decision, type Opening, UNCHANGED } from '../case.js';
import type { Config } from '../dispute/config.js';
import { happened, unixSeconds } from '../dispute/events.js';
import { lettersTo, type Person, type Requester } from '../dispute/people.js';
import { isOpen } from '../envelope/envelope.js';
import {
  basisPointsOf,
  fee,
  holderOfEscrow,
  linesFrom,
  type PaidDecision,
  payment,
  spellAmount,
} from '../ledger/ledger.js';
import { type Agreement, isPartyTo, originOf } from '../matter/agreement.js';
import type { Refusal } from '../refusal.js';
import { DAY, type Instant, secondsAfter, spellInstant } from '../time.js';
import {
  type Escrow,
  escrowFault,
  isDue,
  LARGEST_ESCROW,
  payOut,
  refuseUnless,
  refuseUnlessFunded,
  timerOf,
  unreleased,
} from './escrow.js';

const LONGEST_TIMEOUT = 365 * DAY;

interface CreateEscrow
  extends Pick<Escrow, 'id' | 'client' | 'freelancer' | 'arbitrator' | 'token' | 'timeoutSeconds'> {
  creator: Pick<Requester, 'id' | 'isAdmin'>;
  agreement?: Agreement | undefined;
  amount: bigint;
  config: Config;
  at: Instant;
}

export function decideCreate({
  creator,
  agreement,
  amount,
  config,
  at,
  ...given
}: CreateEscrow): Opening<Escrow> | Refusal {
  const { client, freelancer, arbitrator, timeoutSeconds } = given;
  const parties = [client.id, freelancer.id];

  if (!creator.isAdmin && !parties.includes(creator.id)) {
    return escrowFault('Unauthorized', 'Only the client, the freelancer or an admin may create an escrow.');
  }
  if (client.id === freelancer.id) {
    return escrowFault('InvalidAddress', 'freelancer must be another account than client.', 'freelancer');
  }
  if (arbitrator && parties.includes(arbitrator.id)) {
    return escrowFault('InvalidAddress', 'arbitrator must be neither client nor freelancer.', 'arbitrator');
  }
  if (amount < 1n || amount > LARGEST_ESCROW) {
    return escrowFault('InvalidAmount', `amount must be 1 to ${LARGEST_ESCROW}.`, 'amount');
  }
  if (timeoutSeconds !== null && (timeoutSeconds < config.min_timeout || timeoutSeconds > LONGEST_TIMEOUT)) {
    const message = `timeout_secs must be ${config.min_timeout} to ${LONGEST_TIMEOUT} seconds.`;
    return escrowFault('InvalidTimeout', message, 'timeout_secs');
  }

  const misfit = agreement && refuseEscrowFor(agreement, [client, freelancer]);
  if (misfit) return misfit;

  const escrow: Escrow = {
    ...given,
    origin: agreement ? originOf(agreement) : null,
    status: 'Created',
    amount: String(amount),
    released: '0',
    feeCollected: '0',
    feeManager: config.fee_manager,
    feeBps: config.escrow_fee_bps,
    timer: null,
    milestones: [],
    holds: [],
    result: null,
    createdAt: at,
    fundedAt: null,
    releasedAt: null,
    resolvedAt: null,
  };
  const data = {
    client: client.id,
    freelancer: freelancer.id,
    amount: escrow.amount,
    token: escrow.token,
    origin: escrow.origin,
  };
  return { state: escrow, events: [happened('initiated_contract', data)] };
}

export function decideDeposit(escrow: Escrow, accountId: string, at: Instant): PaidDecision<Escrow> {
  const { id, status, client, freelancer, amount, token, timeoutSeconds } = escrow;

  const refusal = refuseUnless(escrow, 'client', accountId);
  if (refusal) return refusal;
  if (status !== 'Created') return escrowFault('InvalidStatus', 'The escrow has already been funded.');

  const timer = timeoutSeconds === null ? null : timerOf(timeoutSeconds, at);
  return {
    state: { ...escrow, status: 'Funded', fundedAt: at, timer },
    events: [happened('deposited_fund', { amount, token })],
    posting: {
      kind: 'deposit',
      reference: `escrow/${id}/deposit`,
      token,
      memo: `Deposit by ${client.name} for ${freelancer.name}`,
      lines: linesFrom(client.id, payment(holderOfEscrow(id), BigInt(amount))),
    },
  };
}

export function decideRelease(escrow: Escrow, accountId: string, at: Instant): PaidDecision<Escrow> {
  const stranger = refuseUnless(escrow, 'client', accountId);
  if (stranger) return stranger;
  // A release that beats an overdue timer must not cost the freelancer a fee that the timer would not.
  if (isDue(escrow, at)) return decideAutoRelease(escrow, at);

  return refuseUnlessFunded(escrow, at) ?? release(escrow, 'released_fund', escrow.feeBps, at);
}

export function decideAutoRelease(escrow: Escrow, at: Instant): PaidDecision<Escrow> {
  return isDue(escrow, at) ? release(escrow, 'auto_released', 0, at) : UNCHANGED;
}

export function decideRemindClient(escrow: Escrow, at: Instant): PaidDecision<Escrow> {
  const { timer, client, freelancer, token } = escrow;
  if (!timer?.remindAt || isDue(escrow, at)) return decideAutoRelease(escrow, at);

  return {
    state: { ...escrow, timer: { ...timer, remindAt: null } },
    events: [happened('reminder_sent', { release_timestamp: unixSeconds(timer.releaseAt) })],
    letters: lettersTo([client], {
      subject: `Your escrow will soon be released to ${freelancer.name}`,
      paragraphs: [
        `${spellAmount(unreleased(escrow), token)} go to ${freelancer.name} on ${spellInstant(timer.releaseAt)}.`,
        'If all is well, there is nothing to do. If not, open a dispute before then.',
      ],
      link: { label: 'See your escrows', path: '/disputes' },
    }),
  };
}

/** Gives an escrow back the time that a pause took. */
export function decideExtendEscrow(escrow: Escrow, seconds: number): Decision<Escrow> {
  if (!escrow.timer) return UNCHANGED;

  const remindAt = escrow.timer.remindAt && secondsAfter(escrow.timer.remindAt, seconds);
  const releaseAt = secondsAfter(escrow.timer.releaseAt, seconds);
  return {
    state: { ...escrow, timer: { remindAt, releaseAt } },
    events: [happened('deadline_extended', { seconds, release_timestamp: unixSeconds(releaseAt) })],
  };
}

function refuseEscrowFor(agreement: Agreement, parties: Person[]): Refusal | undefined {
  const { deal, envelope } = agreement;
  const field = deal ? 'deal_id' : 'envelope_id';

  if (!parties.every((party) => isPartyTo(agreement, party))) return noSuchAgreement(field);

  const isInForce = deal ? deal.status === 'AGREED' : isOpen(envelope) || envelope.status === 'completed';
  if (isInForce) return undefined;
  return escrowFault(
    'InvalidStatus',
    `${field} names an agreement whose status is ${(deal ?? envelope).status}.`,
    field,
  );
}

/** The same answer for an agreement of others as for none, so that an id reveals nothing. */
export function noSuchAgreement(field: string): Refusal {
  return escrowFault(
    'InvalidAgreement',
    `${field} names no agreement to which client and freelancer are both parties.`,
    field,
  );
}

function release(
  escrow: Escrow,
  event: 'released_fund' | 'auto_released',
  feeBps: number,
  at: Instant,
): PaidDecision<Escrow> {
  const { id, client, freelancer, feeManager, token } = escrow;
  const amount = unreleased(escrow);
  const charged = basisPointsOf(amount, feeBps);
  const occasion = { reference: `escrow/${id}/release`, memo: `Release of the escrow of ${client.name}`, at };

  return {
    ...payOut(escrow, occasion, payment(freelancer.id, amount - charged), fee(feeManager, charged)),
    events: [
      happened(event, {
        amount: String(amount),
        fee: String(charged),
        net_amount: String(amount - charged),
        token,
      }),
    ],
  };
}
